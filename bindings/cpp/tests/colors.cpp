// Tests measuring, color spaces and differences, by laws, worked values and Sharma's CIEDE2000 data.
#include "check.hpp"

namespace {

template <class Real>
void measures(View<Real> table) {
    CHECK(near(*table.xyz(ramp<Real>()), ramp_xyz));
    CHECK(near(*table.white(), white_xyz));
    CHECK(near(*table.lab(flat<Real>(0.5)), {gray_lightness, 0, 0}));
    CHECK(*table.check_level(ramp<Real>()) == 0);
    CHECK(near(table.yellowness(ramp<Real>())->index, 100 * (1.3013 * ramp_xyz[0] - 1.1498 * ramp_xyz[2]) / ramp_xyz[1], 5e-3));
    CHECK(near(table.whiteness(flat<Real>(1))->index, 100, 0.1));
    CHECK(near(table.older_indices(flat<Real>(0.5))->wi_taube, 50));
    CHECK(near(table.uncertainty(flat<Real>(0.5), {nullptr, 0, Real(0.01), 0})->xyz.y, 0.5));

    auto spectrum = ramp<Real>();
    CHECK(table.xyz({spectrum.data(), bands - 1}).status() == TRISTIM_ERROR_WRONG_LENGTH);
    CHECK(table.brightness(spectrum).status() == TRISTIM_ERROR_WRONG_TABLE_KIND);
    spectrum[3] = std::numeric_limits<Real>::quiet_NaN();
    CHECK(table.lab(spectrum).status() == TRISTIM_ERROR_NOT_FINITE);
    CHECK(table.pair(ramp<Real>(), spectrum).status() == TRISTIM_ERROR_NOT_FINITE);
}

template <class Real>
void converts(View<Real> table) {
    const auto xyz = *table.xyz(ramp<Real>()), white = *table.white();
    const auto lab = *xyz_to_lab(xyz, white);
    const auto luv = *xyz_to_luv(xyz, white);
    const auto [x, y, z] = ramp_xyz;
    CHECK(near(lab.l, 116 * std::cbrt(y / 100) - 16));
    CHECK(near(xyz_to_xy(xyz, white)->x, x / (x + y + z)));
    CHECK(near(xyz_to_uv(xyz, white)->v, 9 * y / (x + 15 * y + 3 * z)));
    CHECK(near(xyz_to_hunter_lab(xyz, white)->l, 10 * std::sqrt(y)));
    CHECK(near(xyz_to_relative(xyz)->y, 100));
    CHECK(near(lab_to_din99(*table.lab(flat<Real>(1)))->l, 100, 5e-3));
    CHECK(near(*lab_to_xyz(*lch_to_lab(*lab_to_lch(lab)), white), ramp_xyz));
    CHECK(near(*luv_to_xyz(*lch_to_luv(*luv_to_lch(luv)), white), ramp_xyz));
    CHECK(near(*xy_to_xyz(*xyz_to_xy(xyz, white), xyz.y), ramp_xyz));
    CHECK(near(*uv_to_xyz(*xyz_to_uv(xyz, white), xyz.y), ramp_xyz));

    const decltype(xyz) paper = {Real(83.65), Real(88.78), Real(92.08)};
    CHECK(near(xyz_to_yellowness(paper, TRISTIM_VIEWING_D65_10)->index, 3.36, 0.005));
    CHECK(near(xyz_to_whiteness(paper, TRISTIM_VIEWING_D65_10)->index, 78.9, 0.05));
    CHECK(near(xyz_to_older_indices(paper, TRISTIM_VIEWING_C_2)->wi_e313_73, 3.388 * 92.08 - 3 * 88.78));
    CHECK(near(*opacity(Real(72), Real(80)), 90));
}

template <class Real>
void compares(View<Real> table) {
    using Color = decltype(*table.lab(ramp<Real>()));
    const Color standard = {50, Real(-0.001), Real(2.49)}, sample = {50, Real(0.0011), Real(-2.49)};
    CHECK(near(*delta_e(metric<Real>(TRISTIM_FORMULA_CIEDE2000), standard, sample), 4.7461, 1e-4));
    CHECK(near(*delta_e_ab(standard, sample), 4.98));
    CHECK(near(delta_lab(standard, sample)->db, -4.98));

    // Grays differ in lightness alone, and by the same in any light.
    const auto grays = *table.pair(flat<Real>(1), flat<Real>(0.5));
    const auto cielab = metric<Real>(TRISTIM_FORMULA_CIELAB);
    CHECK(near(grays.standard.y, 100) && near(grays.sample.y, 50));
    CHECK(near(*delta_e_xyz(metric<Real>(TRISTIM_FORMULA_CIE94, 2), grays), (100 - gray_lightness) / 2));
    CHECK(judge(cielab, grays, 24)->passed && !judge(cielab, grays, 23)->passed);
    CHECK(near(*metamerism_index(cielab, grays, grays), 0));
    const auto match = *table.pair(flat<Real>(1), flat<Real>(1));
    CHECK(near(*metamerism_index(cielab, match, grays, TRISTIM_METAMERISM_ADDITIVE), 100 - gray_lightness));
}

template <class Real>
void works_in(View<Real> table) {
    measures(table);
    converts(table);
    compares(table);
}

}  // namespace

int main() {
    const auto table = *Table<bands>::build(daylight());
    const auto narrow = *table.to_f32();
    works_in(table.view());
    works_in(narrow.view());
    return failures != 0;
}
