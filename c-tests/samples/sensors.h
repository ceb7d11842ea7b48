/* Calibrated sensors, profiles and training. */
#pragma once
#include "readings.h"

enum { TILES = 8 };

static tristim_sensor sensors[3] = {TRISTIM_SENSOR_INIT, TRISTIM_SENSOR_INIT, TRISTIM_SENSOR_INIT};
static const float tile_certificate[] = {0.91f, 0.95f, 0.97f, 0.96f}, detector_linearity[] = {0.98f, 1e-6f, -2e-11f};
static uint8_t pixel_mask[BANDS] = {[12] = 1};
static uint16_t short_counts[BANDS];
static const tristim_counts counts_in_each_width[2] = {{short_counts, NULL}, {NULL, reading_counts}};
/* For objects, for objects with a detector that is not linear, for lights and for brightness. */
static uint64_t calibrated_tables[4][TRISTIM_WEIGHTS_WORDS(BANDS)];
static tristim_reading sensor_readings[4], started_readings[2];

static double tile_readings[TILES * BANDS], tile_references[TILES * BANDS];
static tristim_xyz tile_colors[TILES];
static tristim_tiles tile_set;
static uint64_t profiles[2][TRISTIM_WEIGHTS_WORDS(BANDS)];
static table_in_each_type profiled_table;

static void make_sensor_samples(void) {
    for (int band = 0; band < BANDS; band++) short_counts[band] = (uint16_t)reading_counts[band];
    sensors[0].bands = BANDS, sensors[0].dark.u32 = dark_counts, sensors[0].saturation = 65535;
    sensors[2] = sensors[0];
    sensors[0].reference.u32 = white_counts, sensors[0].certificate = (tristim_curve){tile_certificate, 4, 400, 100};
    sensors[1] = sensors[0];
    sensors[1].mask = pixel_mask, sensors[1].linearity = detector_linearity, sensors[1].linearity_count = 3;
    sensors[2].response = (tristim_curve){spectra_f32[1], BANDS, 0, 0}, sensors[2].exposure = 250;

    const uint64_t *const sources[] = {d65_2_table[0], d65_10_table[0], light_table[0], brightness_table[0]};
    for (int which = 0; which < 4; which++) {
        const tristim_weights *calibrated;
        OK(tristim_weights_calibrate((const tristim_weights *)sources[which], &sensors[which % 3], calibrated_tables[which],
                                     sizeof calibrated_tables[which], &calibrated));
        OK(tristim_sensor_read_u16(calibrated, short_counts, BANDS, &sensor_readings[which]));
        if (which < 2) OK(tristim_reading_start(calibrated, &started_readings[which]));
    }
}

static void make_profile_samples(void) {
    /* In 1024ths, at the first and the last band: a black, a white, and ramps. */
    static const int ends[TILES][2] = {{30, 30}, {900, 900}, {40, 800}, {800, 40}, {300, 300}, {60, 350}, {400, 80}, {500, 850}};
    const tristim_weights *weights = (const tristim_weights *)d65_2_table[0], *profiled, *converted;
    for (int tile = 0; tile < TILES; tile++) {
        for (int band = 0; band < BANDS; band++) {
            const int level = ends[tile][0] + (ends[tile][1] - ends[tile][0]) * band / (BANDS - 1);
            tile_references[tile * BANDS + band] = level / 1024.0;
            tile_readings[tile * BANDS + band] = (12 * 16 + 15 * level + level * (1024 - level) / 1024) / 16384.0;
        }
        OK(tristim_measure_xyz(weights, &tile_references[tile * BANDS], BANDS, &tile_colors[tile]));
    }
    tile_set = (tristim_tiles){TILES, BANDS, tile_readings, tile_references, grids[0]};
    double workspace[TILES * TRISTIM_WORKSPACE_PER_TILE];
    const tristim_profile *profile;
    for (uint32_t model = TRISTIM_MODEL_BEST; model <= TRISTIM_MODEL_LINEAR; model++) {
        OK(tristim_profile_fit(weights, &tile_set, model, workspace, sizeof workspace, profiles[model], sizeof profiles[model], &profile));
    }
    OK(tristim_weights_with_profile(weights, profile, profiled_table[0], sizeof profiled_table[0], &profiled));
    for (uint32_t number = TRISTIM_NUMBER_F32; number <= TRISTIM_NUMBER_Q15; number++) {
        OK(tristim_weights_convert(profiled, number, profiled_table[number], sizeof profiled_table[number], &converted));
    }
}

INPUT("const tristim_weights *", EACH(profiled_table), EACH(calibrated_tables))
INPUT("const tristim_weights *calibrated", EACH(calibrated_tables))
INPUT("const tristim_sensor *", EACH(sensors))
INPUT("const uint16_t *counts", short_counts)
INPUT("const tristim_counts *", EACH(counts_in_each_width))
INPUT("const tristim_reading *", EACH(sensor_readings))
UPDATED("tristim_reading_add: tristim_reading *", EACH(started_readings))
FIXED("tristim_reading_add: uint32_t count", 20000)
/* Only the library sets these fields. */
IGNORED("tristim_reading")

INPUT("tristim_profile_fit tristim_weights_train: const tristim_weights *", d65_2_table[0])
INPUT("const tristim_tiles *", tile_set)
OPTION("uint32_t model", tristim_model)
INPUT("const tristim_profile *", EACH(profiles))
INPUT("tristim_profile_open: const void *bytes", EACH(profiles))
UPDATED("tristim_profile_apply: double *spectrum", EACH(spectra))
UPDATED("tristim_profile_apply_f32: float *spectrum", EACH(spectra_f32))
INPUT("tristim_weights_train: const double *readings", tile_readings)
INPUT("tristim_weights_train: const tristim_xyz *references", tile_colors)
LENGTH("size_t tile_count", TILES)
