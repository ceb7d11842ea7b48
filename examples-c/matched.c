/* Weights matched to a miniature spectrometer whose passbands are 25 nm wide, and the uncertainty
 * of a color measured with them. The reading is made up. */
#include "or_exit.h"

enum { BANDS = 36 }; /* 380 to 730 nm at 10 nm */

int main(void) {
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(380, 10, BANDS);
    tristim_matching matching = TRISTIM_MATCHING_INIT;
    matching.passband = TRISTIM_PASSBAND_GAUSSIAN;
    matching.width = 25;

    static uint64_t workspace[TRISTIM_WORKSPACE_WORDS], storage[TRISTIM_WEIGHTS_WORDS(BANDS)];
    const tristim_weights *weights;
    or_exit(tristim_weights_build_matched(&config, &matching, workspace, sizeof workspace, storage,
                                          sizeof storage, &weights));
    tristim_info info = TRISTIM_INFO_INIT;
    or_exit(tristim_weights_info(weights, &info));
    printf("Noise gain %.2f\n", info.noise_gain);
    print_flags(info.flags);

    double reading[BANDS]; /* as it comes: matched weights need no bandpass correction */
    for (int band = 0; band < BANDS; band++) reading[band] = 0.1 + 0.5 / (1 + (band - 14) * (band - 14) / 20.0);

    const double noise = 0.001;
    const tristim_error_sources sources = {&noise, 1, 0.003, 0.2}; /* scale 0.3 %, shift 0.2 nm */
    tristim_lab lab;
    tristim_uncertainty u;
    or_exit(tristim_measure_lab(weights, reading, BANDS, &lab));
    or_exit(tristim_measure_uncertainty(weights, reading, BANDS, &sources, &u));
    printf("L* %.2f +- %.2f  a* %.2f +- %.2f  b* %.2f +- %.2f\n", lab.l, u.lab.l, lab.a, u.lab.a, lab.b, u.lab.b);
    return 0;
}
