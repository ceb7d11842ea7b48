#include <array>
#include <cstdio>
#include <tristim.hpp>

int main() {
    const auto table = tristim::Table<16>::build(tristim::config(
        tristim_illuminant_d65(), tristim_observer_cie1964(), tristim_grid_regular(400, 20, 16)));
    if (!table) return std::puts(table.message()), 1;

    const std::array<double, 16> reflectance{.05, .05, .05, .05, .06, .07, .10, .20,
                                             .35, .50, .56, .58, .60, .61, .62, .63};
    const auto lab = table->lab(reflectance);
    if (!lab) return std::puts(lab.message()), 1;
    std::printf("L* %.2f  a* %.2f  b* %.2f\n", lab->l, lab->a, lab->b);
}
