/* Finds a sensor's wavelengths and passband from its scan of a mercury lamp, builds weights that
 * match them, and resamples the scan for display. The scan is made up. */
#include "or_exit.h"
#include <math.h>

enum { PIXELS = 256, BANDS = 81 };

static double counts[PIXELS], dark[PIXELS], wavelengths[PIXELS];

/* The pixels really lie at 342, 344, ... nm, and are 10 nm wide. */
static void scan_the_lamp(void) {
    const double lines[] = {365.25, 404.98, 435.83, 546.07, 578.01};
    for (int pixel = 0; pixel < PIXELS; pixel++) {
        counts[pixel] = dark[pixel] = 900;
        for (int line = 0; line < 5; line++) counts[pixel] += 30000 * exp2(-pow((342 + 2 * pixel - lines[line]) / 5, 2));
    }
}

int main(void) {
    scan_the_lamp();

    const tristim_grid rough = tristim_grid_regular(335, 2.02, PIXELS);
    static uint64_t workspace[TRISTIM_WORKSPACE_WORDS];
    tristim_wavelength_scale scale;
    or_exit(tristim_wavelengths_fit(TRISTIM_LAMP_HG, &rough, counts, dark, PIXELS, 65535,
                                    workspace, sizeof workspace, &scale));
    or_exit(tristim_wavelengths_list(&scale, wavelengths, PIXELS));

    tristim_config config = TRISTIM_CONFIG_INIT;
    config.grid = tristim_grid_listed(wavelengths, PIXELS);
    tristim_matching matching = TRISTIM_MATCHING_INIT;
    matching.passband = TRISTIM_PASSBAND_GAUSSIAN;
    matching.width = scale.width;

    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    static uint64_t storage[TRISTIM_WEIGHTS_WORDS(PIXELS)];
    const tristim_weights *weights;
    or_exit(tristim_weights_build_matched(&config, &matching, workspace, sizeof workspace, storage,
                                          sizeof storage, &weights));
    printf("The first pixel is at %.0f nm, and %.0f nm wide\n", wavelengths[0], scale.width);
    print_flags(scale.flags);

    double spectrum[PIXELS], at_5_nm[BANDS];
    for (int pixel = 0; pixel < PIXELS; pixel++) spectrum[pixel] = counts[pixel] - dark[pixel];
    or_exit(tristim_resample(wavelengths, spectrum, PIXELS, 380, 5, at_5_nm, BANDS));
    printf("At 545 nm: %.0f\n", at_5_nm[(545 - 380) / 5]);
    return 0;
}
