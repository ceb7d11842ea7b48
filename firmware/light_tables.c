/* Runs on the host, and prints the float tables that a light meter with 81 bands keeps in flash. */
#include "../examples-c/or_exit.h"

enum { BANDS = 81 };

static void print_in_float(const tristim_weights *weights, const char *name) {
    static uint64_t converted[TRISTIM_WEIGHTS_WORDS(BANDS)];
    static char source[16384];
    size_t length;
    or_exit(tristim_weights_convert(weights, TRISTIM_NUMBER_F32, converted, sizeof converted, &weights));
    or_exit(tristim_weights_to_c(weights, name, source, sizeof source, &length));
    puts(source);
}

int main(void) {
    static const char *const actions[] = {"melanopic", "s_cone", "m_cone", "l_cone", "rhodopic", "scotopic", "ppfd"};
    static uint64_t built[TRISTIM_WEIGHTS_WORDS(BANDS)];
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.method = TRISTIM_METHOD_LIGHT;
    config.observer = tristim_observer_cie1931();
    config.grid = tristim_grid_regular(380, 5, BANDS);
    const tristim_weights *weights;
    or_exit(tristim_weights_build(&config, built, sizeof built, &weights));
    print_in_float(weights, "light");
    for (uint32_t action = TRISTIM_ACTION_MELANOPIC; action <= TRISTIM_ACTION_PPFD; action++) {
        or_exit(tristim_weights_build_action(&config.grid, action, built, sizeof built, &weights));
        print_in_float(weights, actions[action]);
    }
    return 0;
}
