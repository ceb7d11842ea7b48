// Tests the scales and tolerances, by published examples, worked values and laws.
#include "check.hpp"

#define EXPECT(actual, expected) CHECK(near(actual, expected, 1e-3))

int main() {
    const auto table = *Table<31>::build(config(illuminant_c(), observer_cie1931(), grid()));
    const tristim_viewing c_2 = *table.viewing(), d65_10 = TRISTIM_VIEWING_D65_10;
    EXPECT(table.munsell(flat<double>(1))->value, 10);
    EXPECT(table.to_f32()->munsell(flat<float>(1))->value, 10);
    EXPECT(munsell_from_text("5R 4/14")->x, 0.5734);
    const auto red = *munsell_from_numbers(5, 4, 14);
    EXPECT(xyz_to_munsell(*xy_to_xyz(Xy{red.x, red.y}, red.luminance), c_2)->chroma, 14);

    const auto status_t = *Table<31>::build_density(grid(), TRISTIM_DENSITY_STATUS_T);
    EXPECT(status_t.density(flat<double>(0.01))->green, 2);
    EXPECT(status_t.to_f32()->density(flat<float>(0.1))->red, 1);
    EXPECT(tone_murray_davies(0.07, 0.55, 1.45)->value, 69.796);
    EXPECT(tone_sctv({95, 1, -4}, {72, -16, -27}, {55, -37, -50}, TRISTIM_VIEWING_D50_2)->value, 56.928);

    EXPECT(reflectance_to_ks({0.04, 0.6}, 0.3)->value, 0.2792);
    EXPECT(table.strength(flat<double>(0.5), flat<double>(*ks_to_reflectance({}, 0.3)))->wsum, 120);
    EXPECT(table.solution_strength(flat<double>(0.5), flat<double>(0.25))->swl, 200);
    EXPECT(table.strength(flat<double>(0.5), std::array<double, 3>{}).status(), TRISTIM_ERROR_WRONG_LENGTH);
    REFUSED(table.solution_strength(flat<double, 3>(0.5), flat<double>(0.5)), WRONG_LENGTH);
    EXPECT(gray_scale_staining({92, 0, 2}, {86, 8, -1}, d65_10)->rating, 3.274);
    EXPECT(gray_scale_change({35, 10, -45}, {37, 6, -38}, d65_10)->rating, 3.061);
    EXPECT(xyz_to_blackness({5.27, 5.55, 6.10}, d65_10)->my, 125.571);
    EXPECT(lab_to_din99o({50, 10, 10})->a, 12.215);
    EXPECT(xyz_to_berger_xyz_whiteness({10, 20, 30}, d65_10)->value, 20 + 34.48 * 3 - 39.04);
    EXPECT(xyz_to_hunter_lab_whiteness({98.074, 100, 118.232}, c_2)->value, 100);

    const tristim_pt_co_standard standards[] = {{0, 0}, {50, 2.5}};
    EXPECT(yellowness_to_pt_co(standards, 1)->value, 20);
    EXPECT(haze_from_readings({100, 91, 0.2, 4})->haze, 4.196);
    EXPECT(xyz_to_gardner({39, 42, 19}, c_2)->value, 6.479);
    EXPECT(spectrum_to_beer_color(grid(), flat<double>(0.01))->srm, 25.4);

    const Tolerance box = {TRISTIM_BOUNDARY_BOX, TRISTIM_AXES_LAB, {-0.5, -1, -1}, {1, 1, 1}, 0.8};
    EXPECT(inspect(box, {50, 0, 0}, {49.4, 0, 0})->outcome, TRISTIM_OUTCOME_FAIL);
    EXPECT(sort_555({TRISTIM_AXES_LAB, {0.5, 0.5, 0.5}}, {50, 0, 0}, {50.5, 0, -1})->code, 653);
    AverageF average{};
    for (const float l : {49.0f, 50.0f, 51.0f}) EXPECT(average_add(average, {l, 0, 0}).status(), TRISTIM_OK);
    EXPECT(average.deviation.l, 1);
    return failures != 0;
}
