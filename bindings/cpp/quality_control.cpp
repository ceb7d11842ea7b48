// Judges lots of blue paint against their standard, in daylight and in a shop's light.
// The spectra are made up.
#include <array>
#include <cstdio>
#include <cstdlib>

#include "tristim.hpp"

namespace {

constexpr std::size_t bands = 16;  // 400 to 700 nm at 20 nm
constexpr double tolerance = 1.0;  // in CMC(2:1)
using Spectrum = std::array<double, bands>;

struct Lot {
    const char *name;
    Spectrum reflectance;
};

constexpr Spectrum standard = {.30, .42, .48, .47, .41, .32, .23, .16, .12, .10, .09, .09, .09, .10, .11, .13};
constexpr Lot lots[] = {
    {"A-101", {.30, .42, .48, .47, .41, .32, .23, .16, .12, .10, .09, .09, .10, .11, .12, .14}},
    {"A-102", {.28, .39, .45, .46, .43, .35, .25, .17, .12, .10, .09, .09, .09, .10, .11, .13}},
};

template <class T>
T or_exit(const tristim::Result<T> &result) {
    if (!result.ok()) {
        std::fprintf(stderr, "tristim: %s\n", result.message());
        std::exit(2);
    }
    return *result;
}

tristim::Table<bands> table_for(const tristim_illuminant &illuminant) {
    const auto config = tristim::config(illuminant, tristim::observer_cie1964(), tristim::grid_regular(400, 20, bands));
    return or_exit(tristim::Table<bands>::build(config));
}

}  // namespace

int main() {
    const auto daylight = table_for(tristim::illuminant_d65());
    const auto shop = table_for(tristim::illuminant_fl11());
    const auto cmc = tristim::metric(TRISTIM_FORMULA_CMC, 2, 1);
    const auto cielab = tristim::metric(TRISTIM_FORMULA_CIELAB);

    for (const Lot &lot : lots) {
        const auto lab = or_exit(daylight.lab(lot.reflectance));
        const auto in_daylight = or_exit(daylight.pair(standard, lot.reflectance));
        const auto in_shop = or_exit(shop.pair(standard, lot.reflectance));
        const auto verdict = or_exit(tristim::judge(cmc, in_daylight, tolerance));
        const double metamerism = or_exit(tristim::metamerism_index(cielab, in_daylight, in_shop));
        std::printf("%s  L* %.2f  a* %.2f  b* %.2f  metamerism %.2f  CMC %.2f  %s\n", lot.name, lab.l, lab.a,
                    lab.b, metamerism, verdict.delta_e, verdict.passed ? "pass" : "FAIL");
    }

    char statement[1200];
    or_exit(daylight.report(statement, "di:8", "opaque"));
    std::puts(statement);
}
