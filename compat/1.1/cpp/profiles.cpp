// Tests profiles and training, on an instrument with a known offset and gain.
#include "check.hpp"

namespace {

template <std::size_t Bands>
void removes_an_offset_and_a_gain() {
    const auto table = *Table<Bands>::build(daylight());
    const double ends[][2] = {{.03, .03}, {.9, .9}, {.04, .8}, {.8, .04}, {.3, .3}, {.06, .35}, {.4, .08}, {.5, .85}};
    std::vector<double> readings, references, workspace((bands + 1) * (bands + 6));
    std::vector<Xyz> colors;
    for (const auto &[first, last] : ends) {
        for (unsigned band = 0; band < bands; band++) {
            references.push_back(first + (last - first) * band / 30);
            readings.push_back(0.012 + 0.94 * references.back());
        }
        colors.push_back(*table.xyz({&references[references.size() - bands], bands}));
    }
    const tristim_tiles tiles = *paired_tiles(readings, references, grid());
    const auto fitted = *Profile<Bands>::fit(table.view(), tiles, workspace, TRISTIM_MODEL_LINEAR);
    const auto profile = *Profile<Bands>::open(fitted.handle(), *fitted.stored_size(), table.view());
    CHECK(Profile<3>::open(fitted.handle(), *fitted.stored_size(), table.view()).status() == TRISTIM_ERROR_SMALL_BUFFER);
    auto gray = flat<double>(0.482);
    tristim_fit_report report{};
    CHECK(near(table.with_profile(profile)->xyz(gray)->y, 50, 0.01));
    CHECK(near(table.train(readings, colors, workspace, report)->xyz(gray)->y, 50, 0.01) && report.tiles == 8);
    auto single = flat<float>(0.482);
    CHECK(profile.apply(gray) && profile.apply(single) && near(gray[9], 0.5) && near(single[9], 0.5));
    CHECK(profile.report()->after < 0.01f);

    REFUSED(paired_tiles({readings.data(), 8 * bands - 1}, references, grid()), WRONG_LENGTH);
    REFUSED(paired_tiles({readings.data(), 7 * bands}, {references.data(), 7 * bands + 1}, grid()), WRONG_LENGTH);
    REFUSED(paired_tiles(readings, references, grid_regular(400, 10, 0)), WRONG_LENGTH);
    REFUSED(Profile<Bands>::fit(table.view(), *paired_tiles({readings.data(), 8 * 30}, references, grid()), workspace), WRONG_LENGTH);
    REFUSED(table.train({readings.data(), 8 * bands - 1}, colors, workspace, report), WRONG_LENGTH);
    REFUSED(profile.apply(Span<double>(gray.data(), 30)), WRONG_LENGTH);
    REFUSED(Profile<Bands>().apply(gray), BAD_PROFILE);
    if constexpr (Bands == any_bands) {
        gray.fill(0.482);
        CHECK(near(table.train(readings, colors, report)->xyz(gray)->y, 50, 0.01));
        CHECK(Profile<Bands>::fit(table.view(), tiles)->apply(gray) && near(gray[9], 0.5));
    }
}

}  // namespace

int main() {
    removes_an_offset_and_a_gain<bands>();
    removes_an_offset_and_a_gain<any_bands>();
    return failures != 0;
}
