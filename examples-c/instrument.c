/* A spectrophotometer's firmware, in float: raw counts, E2729 correction, L*a*b*, YI, WI, and pass
 * or fail. The detector is simulated. `make firmware` runs this on every emulated core. */
#include "or_exit.h"

enum { BANDS = 31, SATURATION = 65000 }; /* 400 to 700 nm at 10 nm, from a 16-bit converter */

typedef enum { SHUTTER_CLOSED, WHITE_TILE, GOOD_SHEET, YELLOWED_SHEET, GLINT } specimen;

static uint32_t dark[BANDS], white[BANDS];
static float certified[BANDS];
static const tristim_calibration calibration = {dark, white, SATURATION, 1000};
static const tristim_weights *weights;

/* Stands in for the driver. */
static void read_detector(specimen in_port, uint32_t counts[BANDS]) {
    for (uint32_t band = 0; band < BANDS; band++) {
        uint32_t blue = band < 12 ? (12 - band) * (12 - band) : 0;
        uint32_t per_mille[] = {0, 980, 880 - blue, 875 - 2 * blue, band == 15 ? 2000 : 880};
        uint32_t count = 500 + 3 * band + (20000 + 1200 * band) * per_mille[in_port] / 1000;
        counts[band] = count < 65535 ? count : 65535;
    }
}

/* A table exported as C source would need only tristim_weights_open here, and far less flash. */
static void power_on(void) {
    or_exit(tristim_self_test_f32());

    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(400, 10, BANDS);
    static uint64_t built[TRISTIM_WEIGHTS_WORDS(BANDS)], kept[TRISTIM_WEIGHTS_WORDS(BANDS)];
    const tristim_weights *in_double;
    or_exit(tristim_weights_build(&config, built, sizeof built, &in_double));
    or_exit(tristim_weights_convert(in_double, TRISTIM_NUMBER_F32, kept, sizeof kept, &weights));

    read_detector(SHUTTER_CLOSED, dark);
    read_detector(WHITE_TILE, white);
    for (int band = 0; band < BANDS; band++) certified[band] = 0.98f; /* from the tile's certificate */
}

static void report_bad_bands(const uint32_t counts[BANDS]) {
    uint8_t states[BANDS];
    size_t bad_bands;
    or_exit(tristim_counts_check(&calibration, counts, BANDS, states, &bad_bands));
    for (int band = 0; band < BANDS; band++) {
        if (states[band] == TRISTIM_BAND_GOOD) continue;
        printf("%d nm is %s\n", 400 + 10 * band, states[band] == TRISTIM_BAND_DEAD ? "dead" : "saturated");
    }
}

static void judge(specimen in_port) {
    uint32_t counts[BANDS];
    float factors[BANDS];
    read_detector(in_port, counts);
    tristim_status status = tristim_counts_to_factors_f32(&calibration, certified, counts, BANDS, factors);
    if (status == TRISTIM_ERROR_SATURATED_BAND || status == TRISTIM_ERROR_DEAD_BAND) {
        report_bad_bands(counts);
        return;
    }
    or_exit(status);
    or_exit(tristim_bandpass_correct_f32(TRISTIM_BANDPASS_E2729, factors, BANDS));

    tristim_lab_f32 lab;
    tristim_yellowness_f32 yellowness;
    tristim_whiteness_f32 whiteness;
    or_exit(tristim_measure_lab_f32(weights, factors, BANDS, &lab));
    or_exit(tristim_measure_yellowness_f32(weights, factors, BANDS, &yellowness));
    or_exit(tristim_measure_whiteness_f32(weights, factors, BANDS, &whiteness));

    static const tristim_lab_f32 standard = {95.0f, -1.2f, 3.5f};
    static const tristim_metric_f32 metric = {TRISTIM_FORMULA_CIEDE2000, 0, 0, 0};
    float delta_e;
    or_exit(tristim_delta_e_f32(&metric, &standard, &lab, &delta_e));
    printf("L* %.2f  a* %.2f  b* %.2f  YI %.2f  WI %.1f  dE00 %.2f: %s\n", lab.l, lab.a, lab.b,
           yellowness.index, whiteness.index, delta_e, delta_e <= 1.0f ? "pass" : "FAIL");
    print_flags(yellowness.flags | whiteness.flags);
}

int main(void) {
    power_on();
    judge(GOOD_SHEET);
    judge(YELLOWED_SHEET);
    judge(GLINT);
    return 0;
}
