/* A light meter's firmware: from a pixel array's counts to lux, CCT, CRI, TM-30 and melanopic light.
 * It builds its tables at power-on, and then works in float. The sensor and the lamp are made up. */
#include "or_exit.h"

enum { PIXELS = 128, DARK = 1000 };

/* The factory's calibration: each pixel's wavelength, and its counts for 1 W/(m2 nm) in 1 ms. */
static double wavelengths[PIXELS];
static float response[PIXELS];
static const float milliseconds = 20;

static uint16_t dark[PIXELS], counts[PIXELS];
static uint64_t scratch[TRISTIM_WEIGHTS_WORDS(PIXELS)], storage[3][TRISTIM_WEIGHTS_WORDS(PIXELS)];
static const tristim_weights *for_light, *for_melanopic, *for_ppfd;

static float hump(double nm, double center, double width) {
    const double spread = 1 + (nm - center) * (nm - center) / (4 * width * width);
    return (float)(1 / (spread * spread * spread * spread));
}

/* Stands in for the hardware, under a blue LED with a phosphor. */
static void read_sensor(void) {
    for (int pixel = 0; pixel < PIXELS; pixel++) {
        const double nm = wavelengths[pixel] = 372 + 3.6 * pixel - 0.0025 * pixel * pixel;
        const float power = 0.0068f * hump(nm, 450, 13) + 0.0050f * hump(nm, 525, 45) + 0.0075f * hump(nm, 610, 55);
        response[pixel] = 250000 * hump(nm, 600, 280);
        dark[pixel] = DARK;
        counts[pixel] = (uint16_t)(DARK + power * response[pixel] * milliseconds);
    }
}

static tristim_sensor described(void) {
    tristim_sensor sensor = TRISTIM_SENSOR_INIT;
    sensor.bands = PIXELS;
    sensor.dark.u16 = dark;
    sensor.response.values = response, sensor.response.count = PIXELS;
    sensor.exposure = milliseconds;
    return sensor;
}

/* A weighted sum is linear, so the calibration goes into its table, and the table takes counts. */
static const tristim_weights *table_for_counts(uint32_t action, const tristim_grid *grid, uint64_t *into) {
    const tristim_sensor sensor = described();
    const tristim_weights *built, *calibrated;
    or_exit(tristim_weights_build_action(grid, action, scratch, sizeof scratch, &built));
    or_exit(tristim_weights_calibrate(built, &sensor, into, sizeof storage[0], &calibrated));
    return calibrated;
}

static void build_tables(void) {
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.method = TRISTIM_METHOD_LIGHT;
    config.observer = tristim_observer_cie1931();
    config.grid = tristim_grid_listed(wavelengths, PIXELS);
    const tristim_weights *built;
    or_exit(tristim_weights_build(&config, scratch, sizeof scratch, &built));
    or_exit(tristim_weights_convert(built, TRISTIM_NUMBER_F32, storage[0], sizeof storage[0], &for_light));
    for_melanopic = table_for_counts(TRISTIM_ACTION_MELANOPIC, &config.grid, storage[1]);
    for_ppfd = table_for_counts(TRISTIM_ACTION_PPFD, &config.grid, storage[2]);
}

static tristim_weighted_light_f32 weighted_by(const tristim_weights *calibrated) {
    tristim_reading reading;
    tristim_weighted_light_f32 light;
    or_exit(tristim_sensor_read_u16(calibrated, counts, PIXELS, &reading));
    or_exit(tristim_reading_weighted_light_f32(&reading, &light));
    return light;
}

int main(void) {
    read_sensor();
    build_tables();

    const tristim_weighted_light_f32 melanopic = weighted_by(for_melanopic), photons = weighted_by(for_ppfd);

    /* Color rendering is not linear, so it takes the spectrum. */
    static float power[PIXELS];
    const tristim_sensor sensor = described();
    const tristim_counts reading = {counts, NULL};
    tristim_flags bridged;
    or_exit(tristim_counts_to_spectrum_f32(for_light, &sensor, &reading, PIXELS, power, &bridged));

    tristim_xyz_f32 xyz;
    tristim_cct_f32 cct;
    tristim_ansi_bin_f32 bin;
    tristim_cri_f32 cri;
    tristim_tm30_f32 tm30;
    tristim_peak_f32 peak;
    or_exit(tristim_measure_xyz_f32(for_light, power, PIXELS, &xyz));
    or_exit(tristim_xyz_to_cct_f32(&xyz, &cct));
    or_exit(tristim_xyz_to_ansi_bin_f32(&xyz, 0, &bin));
    or_exit(tristim_measure_cri_f32(for_light, power, PIXELS, &cri));
    or_exit(tristim_measure_tm30_f32(for_light, power, PIXELS, &tm30));
    or_exit(tristim_measure_peak_f32(for_light, power, PIXELS, &peak));

    printf("%.1f lx, CCT %.0f K, Duv %.4f\n", xyz.y, cct.kelvin, cct.duv);
    printf("ANSI bin %u K, %.1f steps from the center of %u K\n", (unsigned)bin.nominal, bin.steps, (unsigned)bin.center);
    printf("Ra %.1f, R9 %.1f, Rf %.1f, Rg %.1f\n", cri.ra, cri.ri[8], tm30.rf, tm30.rg);
    printf("Melanopic EDI %.1f lx, DER %.3f; PPFD %.2f umol/(m2 s)\n", melanopic.edi, melanopic.der, photons.weighted);
    printf("Peak at %.1f nm, %.1f nm wide\n", peak.wavelength, peak.fwhm);
    print_flags(bridged | cct.flags | cri.flags | tm30.flags | peak.flags | melanopic.flags | photons.flags);
    return 0;
}
