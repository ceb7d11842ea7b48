/* Averages three readings of a red print, judges it against a box, and gives its 555 code, its
 * strength, its Munsell color and its density. The spectra are made up. */
#include "or_exit.h"

enum { BANDS = 16, READINGS = 3 }; /* 400 to 700 nm at 20 nm */

static const double standard[BANDS] = {.060, .056, .052, .050, .048, .047, .048, .055,
                                       .080, .190, .420, .580, .640, .665, .680, .690};
static const double readings[READINGS][BANDS] = {
    {.058, .054, .050, .048, .046, .045, .046, .053, .077, .185, .413, .574, .635, .660, .676, .686},
    {.059, .054, .051, .048, .047, .045, .047, .053, .078, .186, .415, .576, .637, .662, .677, .688},
    {.058, .055, .050, .049, .046, .046, .046, .054, .077, .184, .412, .573, .634, .660, .675, .685}};

static uint64_t storage[TRISTIM_WEIGHTS_WORDS(BANDS)];

static const tristim_weights *build(tristim_illuminant illuminant, tristim_observer observer) {
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = illuminant, config.observer = observer;
    config.grid = tristim_grid_regular(400, 20, BANDS);
    const tristim_weights *weights;
    or_exit(tristim_weights_build(&config, storage, sizeof storage, &weights));
    return weights;
}

static void judge(void) {
    const tristim_weights *weights = build(tristim_illuminant_d65(), tristim_observer_cie1964());
    tristim_lab aim, lab;
    or_exit(tristim_measure_lab(weights, standard, BANDS, &aim));

    tristim_average average = {0};
    for (int reading = 0; reading < READINGS; reading++) {
        or_exit(tristim_measure_lab(weights, readings[reading], BANDS, &lab));
        or_exit(tristim_average_add(&average, &lab));
    }
    printf("L* %.2f, with a standard deviation of %.2f\n", average.mean.l, average.deviation.l);

    /* It may be 1.0 lighter but only 0.5 darker. Past 80 % of a limit there is a warning. */
    const tristim_tolerance box = {TRISTIM_BOUNDARY_BOX, TRISTIM_AXES_LAB, {-0.5, -0.8, -0.8}, {1.0, 0.8, 0.8}, 0.8};
    tristim_inspection inspection;
    or_exit(tristim_inspect(&box, &aim, &average.mean, &inspection));
    printf("%.0f %% of the tolerance: %s\n", 100 * inspection.used,
           inspection.outcome == TRISTIM_OUTCOME_FAIL ? "FAIL" : "pass");

    const tristim_shade_boxes boxes = {TRISTIM_AXES_LCH, {0.5, 0.5, 0.3}};
    tristim_shade shade;
    or_exit(tristim_sort_555(&boxes, &aim, &average.mean, &shade));
    printf("Shade %u\n", (unsigned)shade.code);

    const tristim_saunderson matte = {0, 0};
    tristim_strength strength;
    or_exit(tristim_measure_strength(weights, &matte, standard, readings[0], BANDS, &strength));
    printf("Strength %.1f %% at %.0f nm\n", strength.swl, strength.wavelength);
}

static void name_the_color(void) {
    const tristim_weights *weights = build(tristim_illuminant_c(), tristim_observer_cie1931());
    tristim_munsell munsell;
    or_exit(tristim_measure_munsell(weights, standard, BANDS, &munsell));
    puts(munsell.notation);
}

static void read_the_inks(void) {
    const tristim_grid grid = tristim_grid_regular(400, 20, BANDS);
    const tristim_weights *status_t;
    tristim_density density;
    or_exit(tristim_weights_build_density(&grid, TRISTIM_DENSITY_STATUS_T, storage, sizeof storage, &status_t));
    or_exit(tristim_measure_density(status_t, standard, BANDS, &density));
    printf("Cyan %.2f  magenta %.2f  yellow %.2f\n", density.red, density.green, density.blue);
}

int main(void) {
    judge();
    name_the_color();
    read_the_inks();
    return 0;
}
