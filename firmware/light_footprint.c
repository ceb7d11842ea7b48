/* Light meters, linked as the jobs of footprint.c are. */
#include "light_tables.h"
#include <tristim.h>

enum { BANDS = 81, ACTIONS = 7 };

typedef struct {
    tristim_xyz_f32 xyz;
    tristim_cct_f32 cct;
    tristim_dominant_f32 dominant;
    tristim_ansi_bin_f32 bin;
    tristim_peak_f32 peak;
    tristim_cri_f32 cri;
    tristim_tm30_f32 tm30;
    tristim_weighted_light_f32 weighted_lights[ACTIONS];
} display;

static int lux_and_cct(const tristim_weights *weights, const float *power, display *shown) {
    return tristim_measure_xyz_f32(weights, power, BANDS, &shown->xyz) || tristim_xyz_to_cct_f32(&shown->xyz, &shown->cct);
}

static int quality(const tristim_weights *weights, const float *power, display *shown) {
    const tristim_observer observer = tristim_observer_cie1931();
    const tristim_xyz_f32 white = {1, 1, 1};
    return lux_and_cct(weights, power, shown) ||
           tristim_xyz_to_dominant_f32(&shown->xyz, &white, &observer, &shown->dominant) ||
           tristim_xyz_to_ansi_bin_f32(&shown->xyz, 0, &shown->bin) ||
           tristim_measure_peak_f32(weights, power, BANDS, &shown->peak) ||
           tristim_measure_cri_f32(weights, power, BANDS, &shown->cri) ||
           tristim_measure_tm30_f32(weights, power, BANDS, &shown->tm30);
}

int simple_meter(const float *power, display *shown) {
    const tristim_weights *weights;
    return tristim_weights_open(light, sizeof light, &weights) || lux_and_cct(weights, power, shown);
}

int full_meter(const float *power, display *shown) {
    static const uint64_t *const tables[ACTIONS] = {melanopic, s_cone, m_cone, l_cone, rhodopic, scotopic, ppfd};
    const tristim_weights *weights;
    for (int action = 0; action < ACTIONS; action++) {
        if (tristim_weights_open(tables[action], sizeof melanopic, &weights) ||
            tristim_measure_weighted_light_f32(weights, power, BANDS, &shown->weighted_lights[action])) return 1;
    }
    return tristim_weights_open(light, sizeof light, &weights) || quality(weights, power, shown);
}

int building_meter(const float *power, uint64_t storage[2][TRISTIM_WEIGHTS_WORDS(BANDS)], display *shown) {
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.method = TRISTIM_METHOD_LIGHT;
    config.observer = tristim_observer_cie1931();
    config.grid = tristim_grid_regular(380, 5, BANDS);
    const tristim_weights *weights;
    for (uint32_t action = 0; action < ACTIONS; action++) {
        if (tristim_weights_build_action(&config.grid, action, storage[0], sizeof storage[0], &weights) ||
            tristim_weights_convert(weights, TRISTIM_NUMBER_F32, storage[1], sizeof storage[1], &weights) ||
            tristim_measure_weighted_light_f32(weights, power, BANDS, &shown->weighted_lights[action])) return 1;
    }
    return tristim_weights_build(&config, storage[0], sizeof storage[0], &weights) ||
           tristim_weights_convert(weights, TRISTIM_NUMBER_F32, storage[1], sizeof storage[1], &weights) ||
           quality(weights, power, shown);
}
