/* Runs on the host, and prints the tables that the images keep in flash. */
#include "../examples-c/or_exit.h"

int main(void) {
    static const char *const names[] = {"stored_f64", "stored_f32", "stored_q15"};
    static uint64_t built[TRISTIM_WEIGHTS_WORDS(31)], converted[TRISTIM_WEIGHTS_WORDS(31)];
    static char source[8192];
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(400, 10, 31);
    const tristim_weights *in_double, *weights;
    or_exit(tristim_weights_build(&config, built, sizeof built, &in_double));
    for (uint32_t number = TRISTIM_NUMBER_F64; number <= TRISTIM_NUMBER_Q15; number++) {
        size_t length;
        weights = in_double;
        if (number != TRISTIM_NUMBER_F64) or_exit(tristim_weights_convert(in_double, number, converted, sizeof converted, &weights));
        or_exit(tristim_weights_to_c(weights, names[number], source, sizeof source, &length));
        puts(source);
    }
    return 0;
}
