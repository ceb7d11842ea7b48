/* Calls the DLL with the conventions of Microsoft's compiler, and without a C library.
 * scripts/test-dist.sh expects the exit status 76, the L* of a gray that reflects half the light. */
#include <tristim.h>

/* Code that uses floating point refers to this, which the C library would define. */
int _fltused;

int start(void) {
    static tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(400, 20, 16);

    static uint64_t storage[TRISTIM_WEIGHTS_WORDS(16)];
    const tristim_weights *weights;
    if (tristim_weights_build(&config, storage, sizeof storage, &weights) != TRISTIM_OK) return 1;

    double gray[16];
    for (int band = 0; band < 16; band++) gray[band] = 0.5;
    tristim_lab lab;
    return tristim_measure_lab(weights, gray, 16, &lab) == TRISTIM_OK ? (int)lab.l : 2;
}
