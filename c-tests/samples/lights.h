/* Lights: color rendering, action spectra and ANSI bins. */
#pragma once
#include "colors.h"
#include "sensors.h"

static uint64_t action_tables[2][TRISTIM_WEIGHTS_WORDS(BANDS)], calibrated_action[TRISTIM_WEIGHTS_WORDS(BANDS)];
static tristim_reading action_reading;
/* Its bands lie between the knots of the rendering samples, and beyond both ends. */
static uint64_t pixel_tables[2][TRISTIM_WEIGHTS_WORDS(BANDS)];
static tristim_observer cone_observers[2];

static void make_light_samples(void) {
    const tristim_weights *built, *other;
    OK(tristim_weights_build_action(&grids[0], TRISTIM_ACTION_MELANOPIC, action_tables[0], sizeof action_tables[0], &built));
    OK(tristim_weights_convert(built, TRISTIM_NUMBER_F32, action_tables[1], sizeof action_tables[1], &other));
    OK(tristim_weights_calibrate(built, &sensors[2], calibrated_action, sizeof calibrated_action, &other));
    OK(tristim_sensor_read_u16(other, short_counts, BANDS, &action_reading));

    double pixels[BANDS];
    for (int band = 0; band < BANDS; band++) pixels[band] = (5990 + 250 * band - band * band) / 16.0;
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.method = TRISTIM_METHOD_LIGHT, config.observer = observers[0], config.grid = tristim_grid_listed(pixels, BANDS);
    OK(tristim_weights_build(&config, pixel_tables[0], sizeof pixel_tables[0], &built));
    OK(tristim_weights_convert(built, TRISTIM_NUMBER_F32, pixel_tables[1], sizeof pixel_tables[1], &other));

    cone_observers[0] = tristim_observer_cie2015_2(), cone_observers[1] = tristim_observer_cie2015_10();
}

INPUT("const tristim_weights *", EACH(action_tables), EACH(pixel_tables))
INPUT("const tristim_reading *", action_reading)
INPUT("const tristim_observer *", EACH(cone_observers))
OPTION("uint32_t action", tristim_action)
OPTION("uint32_t center", 0, 4000)
