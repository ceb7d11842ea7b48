/* Judges a batch of white plastic against its standard: differences, yellowness, whiteness,
 * metamerism, and the statement for the report. The two spectra are made up. */
#include "or_exit.h"

enum { BANDS = 16 }; /* 400 to 700 nm at 20 nm */

static const double standard[BANDS] = {.52, .78, .82, .84, .85, .86, .865, .87,
                                       .872, .874, .875, .876, .877, .878, .879, .88};
static const double sample[BANDS] = {.50, .76, .805, .83, .85, .865, .868, .868,
                                     .869, .872, .877, .881, .884, .886, .887, .888};

static const tristim_weights *build(tristim_illuminant illuminant, uint64_t *storage, size_t size) {
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = illuminant;
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(400, 20, BANDS);
    const tristim_weights *weights;
    or_exit(tristim_weights_build(&config, storage, size, &weights));
    return weights;
}

static tristim_pair measure_pair(const tristim_weights *weights) {
    tristim_pair pair;
    or_exit(tristim_measure_xyz(weights, standard, BANDS, &pair.standard));
    or_exit(tristim_measure_xyz(weights, sample, BANDS, &pair.sample));
    or_exit(tristim_weights_white(weights, &pair.white));
    return pair;
}

int main(void) {
    static uint64_t storage[2][TRISTIM_WEIGHTS_WORDS(BANDS)];
    const tristim_weights *daylight = build(tristim_illuminant_d65(), storage[0], sizeof storage[0]);
    const tristim_weights *shop = build(tristim_illuminant_fl11(), storage[1], sizeof storage[1]);

    tristim_lab standard_lab, sample_lab;
    tristim_difference parts;
    or_exit(tristim_measure_lab(daylight, standard, BANDS, &standard_lab));
    or_exit(tristim_measure_lab(daylight, sample, BANDS, &sample_lab));
    or_exit(tristim_delta_lab(&standard_lab, &sample_lab, &parts));
    printf("dE*ab %.2f  dL* %.2f  dC* %.2f  dH* %.2f\n", parts.de, parts.dl, parts.dc, parts.dh);

    const tristim_metric cmc = {TRISTIM_FORMULA_CMC, 2, 1, 0};
    const tristim_pair in_daylight = measure_pair(daylight), in_shop = measure_pair(shop);
    tristim_verdict verdict;
    or_exit(tristim_judge(&cmc, &in_daylight, 1.5, &verdict));
    printf("CMC(2:1) %.2f: %s\n", verdict.delta_e, verdict.passed ? "pass" : "FAIL");

    const tristim_metric cielab = {TRISTIM_FORMULA_CIELAB, 0, 0, 0};
    double metamerism;
    or_exit(tristim_metamerism_index(&cielab, &in_daylight, &in_shop,
                                     TRISTIM_METAMERISM_MULTIPLICATIVE, &metamerism));
    printf("Metamerism index, D65 to FL11: %.2f\n", metamerism);

    tristim_yellowness yellowness;
    tristim_whiteness whiteness;
    or_exit(tristim_measure_yellowness(daylight, sample, BANDS, &yellowness));
    or_exit(tristim_measure_whiteness(daylight, sample, BANDS, &whiteness));
    printf("YI %.2f  WI %.1f  tint %.2f\n", yellowness.index, whiteness.index, whiteness.tint);
    print_flags(yellowness.flags | whiteness.flags);

    char statement[1200];
    size_t length;
    or_exit(tristim_weights_report(daylight, "di:8", "white tile", TRISTIM_BANDPASS_NONE, statement,
                                   sizeof statement, &length));
    puts(statement);
    return 0;
}
