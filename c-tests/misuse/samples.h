/* A sound value for each kind of input. scripts/misuse_calls.py finds them by name. */
#include "../check.h"

enum { BANDS = 31, SPECTRA = 5 };

#define IN_BOTH_TYPES(type, ...)                       \
    static const tristim_##type sample_##type = __VA_ARGS__; \
    static const tristim_##type##_f32 sample_##type##_f32 = __VA_ARGS__

IN_BOTH_TYPES(xyz, {80, 85, 90});
IN_BOTH_TYPES(xy, {0.3, 0.4});
IN_BOTH_TYPES(uv, {0.2, 0.5});
IN_BOTH_TYPES(lab, {50, 20, -30});
IN_BOTH_TYPES(luv, {50, 20, -30});
IN_BOTH_TYPES(lch, {50, 20, 200});
IN_BOTH_TYPES(metric, {TRISTIM_FORMULA_CIEDE2000, 1, 1, 1});
IN_BOTH_TYPES(pair, {{20, 30, 40}, {22, 29, 41}, {95, 100, 108}});
IN_BOTH_TYPES(error_sources, {NULL, 0, 0.01, 0.1});

static const char sample_text[] = "D65";
static const tristim_info sample_info = TRISTIM_INFO_INIT;
static tristim_matching sample_matching = TRISTIM_MATCHING_INIT;
static tristim_config sample_config;
static tristim_observer sample_observer;
static tristim_layout sample_layout;
static double sample_double[SPECTRA * BANDS];
static float sample_float[SPECTRA * BANDS];
static uint16_t sample_uint16_t[SPECTRA * BANDS];
static uint32_t sample_uint32_t[BANDS], dark_counts[BANDS];
static const tristim_calibration sample_calibration = {dark_counts, sample_uint32_t, 0, 0};
static table sample_table, sample_table_f32, sample_table_q15;
static table sample_blue_table, sample_blue_table_f32, sample_blue_table_q15;
static tristim_accumulator sample_empty_accumulator, sample_empty_accumulator_f32, sample_empty_accumulator_q15;
static tristim_accumulator sample_full_accumulator, sample_full_accumulator_f32, sample_full_accumulator_q15;

static void make_samples(void) {
    sample_config = d65_config(400, 10, BANDS);
    sample_observer = sample_config.observer = tristim_observer_cie1931();
    sample_matching.passband = TRISTIM_PASSBAND_TRAPEZOID, sample_matching.width = 10;
    sample_layout = tristim_layout_rows(BANDS, SPECTRA);
    for (size_t index = 0; index < SPECTRA * BANDS; index++) {
        sample_uint32_t[index % BANDS] = sample_uint16_t[index] = (uint16_t)(20000 + 50 * index);
        sample_double[index] = sample_float[index] = sample_uint16_t[index] / 32768.0f;
    }

    tristim_config blue = sample_config;
    blue.method = TRISTIM_METHOD_BRIGHTNESS;
    convert(build(blue, &sample_blue_table), TRISTIM_NUMBER_F32, &sample_blue_table_f32);
    convert(sample_blue_table.weights, TRISTIM_NUMBER_Q15, &sample_blue_table_q15);
    OK(tristim_accumulator_start(build(sample_config, &sample_table), &sample_empty_accumulator));
    OK(tristim_accumulator_start(convert(sample_table.weights, TRISTIM_NUMBER_F32, &sample_table_f32), &sample_empty_accumulator_f32));
    OK(tristim_accumulator_start(convert(sample_table.weights, TRISTIM_NUMBER_Q15, &sample_table_q15), &sample_empty_accumulator_q15));
    sample_full_accumulator = sample_empty_accumulator;
    sample_full_accumulator_f32 = sample_empty_accumulator_f32;
    sample_full_accumulator_q15 = sample_empty_accumulator_q15;
    for (size_t band = 0; band < BANDS; band++) {
        OK(tristim_accumulator_add(&sample_full_accumulator, sample_double[band]));
        OK(tristim_accumulator_add_f32(&sample_full_accumulator_f32, sample_float[band]));
        OK(tristim_accumulator_add_q15(&sample_full_accumulator_q15, sample_uint16_t[band]));
    }
}
