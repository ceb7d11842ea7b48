/* Links the archive beside the C library's libm and another Rust archive. */
#include <math.h>
#include <tristim.h>

float neighbor_lightness(float y);

int main(void) {
    volatile double half = 0.5;
    const tristim_xyz gray = {50, 50, 50}, white = {100, 100, 100};
    tristim_lab lab;
    return tristim_xyz_to_lab(&gray, &white, &lab) != TRISTIM_OK || fabs(lab.l - (116 * cbrt(half) - 16)) > 1e-12 ||
           fabs(lab.l - neighbor_lightness(50)) > 1e-4;
}
