// Tests the batches of spectra and of colors, against worked values and the CIE's formulas.
#include "check.hpp"

namespace {

template <class Real>
void batches(View<Real> table) {
    constexpr std::size_t count = 40;
    std::vector<Real> planes;
    for (const Real value : ramp<Real>()) planes.insert(planes.end(), count, value);
    planes[7] = std::numeric_limits<Real>::infinity();
    const auto layout = layout_planes(bands, count);

    std::vector<decltype(*table.white())> xyz(count);
    CHECK(*table.batch_xyz(layout, planes, xyz) == 1);
    CHECK(std::isnan(xyz[7].y) && near(xyz[0], ramp_xyz) && near(xyz[count - 1], ramp_xyz));
    decltype(*table.lab(planes)) lab[count];
    CHECK(*table.batch_lab(layout, planes, lab) == 1);
    CHECK(near(lab[count - 1].l, 116 * std::cbrt(ramp_xyz[1] / 100) - 16));
    CHECK(table.batch_lab(layout, planes, {lab, count - 1}).status() == TRISTIM_ERROR_SMALL_BUFFER);
}

void takes_camera_values(View<float> table) {
    const auto values = flat<std::uint16_t, 2 * bands>(2000);
    XyzF xyz[2];
    LabF lab[2];
    CHECK(*table.batch_xyz(layout_rows(bands, 2), values, 4000, xyz) == 0 && near(xyz[1].y, 50));
    CHECK(*table.batch_lab(layout_rows(bands, 2), values, 4000, lab) == 0 && near(lab[1].l, gray_lightness));
}

void takes_batches_of_colors() {
    const Lab standard[] = {{50, 0, 0}}, samples[] = {{50, 3, 4}, {62, 5, 0}};
    const double axes[] = {50, 3, 4};
    const Xyz white[] = {{95, 100, 108}};
    double differences[2], polar[3];
    tristim_srgb swatch[1];
    CHECK(*batch_delta_e(metric(TRISTIM_FORMULA_CIELAB), standard, samples, differences) == 0 && near(differences[1], 13));
    CHECK(*batch_convert(TRISTIM_CONVERSION_LAB_TO_LCH, axes, polar) == 0 && near(polar[1], 5));
    CHECK(*batch_srgb(white, swatch, white[0]) == 0 && near(swatch[0].g, 1));
    CHECK(batch_convert(TRISTIM_CONVERSION_XYZ_TO_LAB, axes, polar).status() == TRISTIM_ERROR_BAD_WHITE);
    CHECK(batch_convert(TRISTIM_CONVERSION_LAB_TO_LCH, axes, differences).status() == TRISTIM_ERROR_WRONG_LENGTH);
}


void converts_arrays_of_colors() {
    const Xyz white = {95, 100, 108};
    const std::vector<Xyz> colors = {white, {95 * 0.216, 12.5, 108 * 0.064}};  // cube roots of 0.6, 0.5 and 0.4
    std::vector<Lab> lab(2), lab_again(2);
    std::vector<Luv> luv(2), luv_again(2);
    std::vector<Lch> lch(2);
    Xyz xyz[2];
    tristim_hunter_lab hunter[2];
    tristim_din99 din99[2];
    CHECK(*batch_xyz_to_lab(colors, lab, white) == 0 && near(lab[1], {42, 50, 20}));
    CHECK(*batch_lab_to_xyz(lab, xyz, white) == 0 && near(xyz[1], {20.52, 12.5, 6.912}));
    CHECK(*batch_lab_to_lch(lab, lch) == 0 && near(lch[1].c, std::hypot(50, 20)));
    CHECK(*batch_lch_to_lab(lch, lab_again) == 0 && near(lab_again[1], {42, 50, 20}));
    const double u = 13 * 42 * (4 * 20.52 / (20.52 + 187.5 + 20.736) - 4 * 95.0 / (95 + 1500 + 324));
    CHECK(*batch_xyz_to_luv(colors, luv, white) == 0 && near(luv[1].u, u));
    CHECK(*batch_luv_to_lch(luv, lch) == 0 && *batch_lch_to_luv(lch, luv_again) == 0 && near(luv_again[1].u, u));
    CHECK(*batch_xyz_to_hunter_lab(colors, hunter, white) == 0 && near(hunter[1].l, 10 * std::sqrt(12.5)));
    CHECK(*batch_lab_to_din99(lab, din99) == 0 && near(din99[1].l, 105.51 * std::log(1 + 0.0158 * 42), 1e-3));
    CHECK(*batch_lab_to_din99o(lab, din99) == 0 && near(din99[1].l, 303.67 * std::log(1 + 0.0039 * 42), 1e-3));

    lab[0].a = std::numeric_limits<double>::quiet_NaN();
    CHECK(*batch_lab_to_lch(lab, lch) == 1 && std::isnan(lch[0].l) && near(lch[1].l, 42));
    double difference[1];
    tristim_srgb swatch[1];
    REFUSED(batch_lab_to_xyz(lab, {xyz, 1}, white), WRONG_LENGTH);
    REFUSED(batch_delta_e(metric(TRISTIM_FORMULA_CIELAB), lab, lab, difference), WRONG_LENGTH);
    REFUSED(batch_srgb(colors, swatch, white), WRONG_LENGTH);
}

void lays_out_images() {
    const tristim_layout rows = layout_rows(3, 5), planes = layout_planes(3, 5), lines = layout_lines(3, 5, 2);
    CHECK(rows.band_stride == 1 && rows.spectrum_stride == 3 && rows.count == 5);
    CHECK(planes.band_stride == 5 && planes.spectrum_stride == 1 && planes.bands == 3);
    CHECK(lines.band_stride == 5 && lines.line_stride == 15 && lines.lines == 2);
    CHECK(std::strlen(kernel_name()) > 0);
}

}  // namespace

int main() {
    const auto table = *Table<bands>::build(daylight());
    const auto narrow = *table.to_f32();
    batches(table.view());
    batches(narrow.view());
    takes_camera_values(narrow.view());
    takes_batches_of_colors();
    converts_arrays_of_colors();
    lays_out_images();
    return failures != 0;
}
