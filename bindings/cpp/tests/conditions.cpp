// Tests grids, observers, illuminants and passbands, by the CIE's chromaticities and by arithmetic.
#include "check.hpp"

namespace {

bool has_white(const tristim_illuminant &illuminant, double x, double y, double tolerance = 1e-4) {
    const Xyz white = *Table<81>::build(config(illuminant, observer_cie1931(), grid_regular(380, 5, 81)))->white();
    const double sum = white.x + white.y + white.z;
    return near(white.x / sum, x, tolerance) && near(white.y / sum, y, tolerance);
}

// The chromaticities are those of CIE 15.
void names_illuminants() {
    CHECK(has_white(illuminant_a(), 0.44758, 0.40745) && has_white(illuminant_d50(), 0.34567, 0.35851));
    CHECK(has_white(illuminant_fl2(), 0.3721, 0.3751) && has_white(illuminant_fl11(), 0.3805, 0.3769));
    CHECK(has_white(illuminant_hp1(), 0.5330, 0.4150) && has_white(illuminant_led_b3(), 0.3756, 0.3723));
    CHECK(has_white(illuminant_planckian(2855.5), 0.44758, 0.40745));
    CHECK(has_white(illuminant_daylight(6504), 0.31272, 0.32903));
    std::size_t count = 0;
    while (illuminant_name(count)) CHECK(illuminant_named(illuminant_name(count++)));
    CHECK(count >= 50);
}

void takes_custom_data() {
    const auto wide = grid_regular(360, 1, 471);
    const std::vector<double> ones(471, 1), twos(471, 2), threes(471, 3);
    CHECK(has_white(*illuminant_custom(wide, ones), 1 / 3.0, 1 / 3.0));
    const auto observer = *observer_custom(wide, ones, twos, threes);
    CHECK(near(*Table<bands>::build(config(illuminant_a(), observer, grid()))->white(), {50, 100, 150}, 1e-9));

    const Span<const double> few(ones.data(), 470);
    REFUSED(illuminant_custom(wide, few), WRONG_LENGTH);
    REFUSED(observer_custom(wide, few, ones, ones), WRONG_LENGTH);
    REFUSED(observer_custom(wide, ones, few, ones), WRONG_LENGTH);
    REFUSED(observer_custom(wide, ones, ones, few), WRONG_LENGTH);

    double descending[bands];
    auto reversed = ramp<double>();
    for (unsigned band = 0; band < bands; band++) {
        descending[band] = 700 - 10 * band;
        reversed[band] = ramp<double>()[bands - 1 - band];
    }
    const auto listed = config(illuminant_d65(), observer_cie1964(), grid_listed(descending));
    CHECK(near(*Table<bands>::build(listed)->xyz(reversed), ramp_xyz));
}

// A triangle of width w adds w^2 / 6 to the mean of a square, and so a known offset to the ramp.
void matches_passbands() {
    const double width = 20;
    auto reading = ramp<double>();
    for (double &value : reading) value += 0.7 / 90000 * width * width / 6;
    const auto curve_grid = grid_regular(380, 10, 35);
    std::vector<double> widths(bands, width), curves(bands * 35);
    for (std::size_t band = 0; band < bands; band++) {
        curves[36 * band + 1] = curves[36 * band + 3] = 0.5, curves[36 * band + 2] = 1;
    }
    const tristim_matching all[] = {shaped_passbands(TRISTIM_PASSBAND_TRIANGLE, width),
                                    *shaped_passbands(TRISTIM_PASSBAND_TRIANGLE, grid(), widths),
                                    *measured_passbands(grid(), curve_grid, curves)};
    for (const tristim_matching &passbands : all) {
        // Unmatched weights are 0.052 too high in Y.
        CHECK(near(*Table<any_bands>::build_matched(daylight(), passbands)->xyz(reading), ramp_xyz, 0.01));
    }
    CHECK(shaped_passbands(TRISTIM_PASSBAND_TRAPEZOID, width, 0.25).top == 0.25);

    std::vector<std::uint64_t> workspace(*weights_workspace_size(daylight(), all[0]) / 8);
    CHECK(Table<bands>::build_matched(daylight(), all[0], workspace));
    REFUSED(Table<bands>::build_matched(daylight(), all[0], {workspace.data(), workspace.size() - 1}), SMALL_WORKSPACE);
    REFUSED(Table<any_bands>::build_matched(daylight(), shaped_passbands(TRISTIM_PASSBAND_GAUSSIAN, -1)), BAD_PASSBAND);
    REFUSED(shaped_passbands(TRISTIM_PASSBAND_TRIANGLE, grid(), curves), WRONG_LENGTH);
    REFUSED(measured_passbands(grid(), grid(), curves), WRONG_LENGTH);
}

static_assert(std::is_convertible_v<std::vector<double> &, Lasting<double>>);
static_assert(std::is_convertible_v<Span<double>, Lasting<double>>);
static_assert(!std::is_convertible_v<std::vector<double>, Lasting<double>>);
static_assert(!std::is_convertible_v<const std::array<double, 3>, Lasting<double>>);

}  // namespace

int main() {
    names_illuminants();
    takes_custom_data();
    matches_passbands();
    return failures != 0;
}
