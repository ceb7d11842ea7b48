// Tests calibration, on simulated counts whose factors or powers follow by arithmetic.
#include "check.hpp"

namespace {

template <std::size_t Bands>
void calibrates_a_sensor(const Table<bands> &table) {
    std::array<std::uint16_t, bands> dark, white, counts;
    dark.fill(1000), white.fill(46000), counts.fill(26000);
    const auto certificate = flat<float>(0.9);
    tristim_sensor sensor = *sensor_by_tile(dark, white, sensor_curve(certificate));
    SensorTable<Bands> storage;
    const auto narrow = *table.to_f32();
    CHECK(storage.calibrate(narrow.view(), sensor));
    const SensorView calibrated = *storage.calibrate(table.view(), sensor);
    CHECK(near(*calibrated.read(counts)->lab(), {gray_lightness, 0, 0}));
    CHECK(near(from_q16(*calibrated.read(counts)->lab<Q15>()), {gray_lightness, 0, 0}, 0.01));
    CHECK(near(from_q16(*calibrated.read(counts)->xyz<Q15>())[1], 50, 0.01));
    REFUSED(calibrated.read(flat<std::uint16_t, bands - 1>(26000)), WRONG_LENGTH);
    REFUSED(sensor_by_tile(dark, Span<const std::uint16_t>(white.data(), 30), sensor.certificate), WRONG_LENGTH);
    REFUSED(storage.calibrate(table.view(), *sensor_by_tile(dark, white, sensor_curve({certificate.data(), 30}))), WRONG_LENGTH);
    REFUSED(View<>::open(calibrated.handle(), *calibrated.stored_size()), TAKES_COUNTS);
    char source[20000];
    CHECK(calibrated.to_c(source, "unit_7") && std::strstr(source, "unit_7["));
    Lab labs[1];
    Xyz xyzs[1];
    CHECK(*calibrated.batch_lab(layout_rows(bands, 1), counts, labs) == 0 && near(labs[0].l, gray_lightness));
    CHECK(*calibrated.batch_xyz(layout_rows(bands, 1), counts, xyzs) == 0 && near(xyzs[0].y, 50));
    Reading by_band = *calibrated.start();
    for (const auto count : counts) CHECK(by_band.add(count));
    CHECK(near(by_band.xyz<float>()->y, 50) && by_band.brightness().status() == TRISTIM_ERROR_WRONG_TABLE_KIND);

    tristim_xyz_f32 single_white;
    tristim_xyz_q16 whole_white;
    CHECK(tristim_weights_white_f32(calibrated.handle(), &single_white) == TRISTIM_OK && near(single_white.x, table.white()->x));
    CHECK(tristim_weights_white_q15(calibrated.handle(), &whole_white) == TRISTIM_OK && near(whole_white.z / 65536.0, table.white()->z));

    sensor.saturation = 40000;
    CHECK(storage.calibrate(table.view(), sensor).status() == TRISTIM_ERROR_SATURATED_BAND);
    CHECK(SensorView::open(calibrated.handle(), *calibrated.stored_size())->info()->saturation == 65535);
    CHECK(SensorView::open(table.handle(), *table.stored_size()).status() == TRISTIM_ERROR_NOT_CALIBRATED);
}


// A flat light of 1 W/(m2 nm) has 165000 / 119.6266 umol/(m2 s) of photons from 400 to 700 nm.
void counts_photons() {
    const auto ppfd = *Table<81>::build_action(grid_regular(380, 5, 81), TRISTIM_ACTION_PPFD);
    const auto dark = flat<std::uint32_t, 81>(100), counts = flat<std::uint32_t, 81>(5100);
    const float response[] = {500, 500}, power[] = {4, 4};
    SensorTable<81> meter;
    const auto by_response = sensor_by_response(dark, 10, sensor_curve(response, 380, 400));
    CHECK(near(meter.calibrate(ppfd.view(), by_response)->read(counts)->weighted_light()->weighted, 1379.29, 0.01));
    double spectrum[81], too_short[80];
    CHECK(*counts_to_spectrum(ppfd.view(), by_response, counts, spectrum) == 0 && near(spectrum[80], 1));
    REFUSED(counts_to_spectrum(ppfd.view(), by_response, counts, too_short), WRONG_LENGTH);

    // The lamp gives 500 counts for each unit of power and exposure too.
    const auto lamp_dark = flat<std::uint32_t, 81>(300), lamp = flat<std::uint32_t, 81>(100300);
    const auto by_lamp = *sensor_by_lamp(dark, 10, lamp_dark, lamp, 50, sensor_curve(power, 380, 400));
    CHECK(near(meter.calibrate(ppfd.view(), by_lamp)->read(counts)->weighted_light<float>()->weighted, 1379.29, 0.01));
    const std::uint32_t few[3] = {};
    REFUSED(sensor_by_lamp(dark, 10, few, lamp, 50, by_lamp.certificate), WRONG_LENGTH);
    REFUSED(sensor_by_lamp(dark, 10, lamp_dark, few, 50, by_lamp.certificate), WRONG_LENGTH);
}

void reads_density_and_brightness() {
    const auto dark = flat<std::uint16_t>(1000), white = flat<std::uint16_t>(46000), counts = flat<std::uint16_t>(1500);
    const auto certificate = flat<float>(0.9);
    const auto sensor = *sensor_by_tile(dark, white, sensor_curve(certificate));
    const auto status_t = *Table<bands>::build_density(grid(), TRISTIM_DENSITY_STATUS_T);
    const auto paper = *Table<bands>::build(brightness_config(grid()));
    SensorTable<bands> storage;
    const Reading one_percent = *storage.calibrate(status_t.view(), sensor)->read(counts);
    CHECK(near(one_percent.density()->red, 2) && near(one_percent.density<float>()->blue, 2));
    CHECK(near(*storage.calibrate(paper.view(), sensor)->read(counts)->brightness(), 1));
}

static_assert(std::is_convertible_v<std::vector<std::uint16_t> &, SensorCounts>);
static_assert(!std::is_convertible_v<std::vector<std::uint16_t>, SensorCounts>);
static_assert(!std::is_convertible_v<std::vector<int> &, SensorCounts>);

}  // namespace

int main() {
    const auto table = *Table<bands>::build(daylight());
    calibrates_a_sensor<bands>(table);
    calibrates_a_sensor<any_bands>(table);
    counts_photons();
    reads_density_and_brightness();
    return failures != 0;
}
