#include <stdio.h>
#include <tristim.h>

int main(void) {
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(400, 20, 16); /* 400 to 700 nm */

    static uint64_t storage[TRISTIM_WEIGHTS_WORDS(16)];
    const tristim_weights *weights;
    tristim_status status = tristim_weights_build(&config, storage, sizeof storage, &weights);

    const double reflectance[16] = {.05, .05, .05, .05, .06, .07, .10, .20,
                                    .35, .50, .56, .58, .60, .61, .62, .63};
    tristim_lab lab;
    if (status == TRISTIM_OK) status = tristim_measure_lab(weights, reflectance, 16, &lab);
    if (status != TRISTIM_OK) return puts(tristim_status_message(status)), 1;
    printf("L* %.2f  a* %.2f  b* %.2f\n", lab.l, lab.a, lab.b);
    return 0;
}
