/* Measures a lamp with an array spectrometer, then uses that lamp as the source for object
 * colors (ASTM E2022). The lamp is made up: a blue LED with a phosphor. */
#include "or_exit.h"
#include <math.h>

enum { PIXELS = 256 };

static double bell(double nm, double center, double width) {
    return exp(-pow((nm - center) / width, 2));
}

int main(void) {
    double wavelengths[PIXELS], radiance[PIXELS], orange[PIXELS]; /* radiance in W/(sr m2 nm) */
    for (int pixel = 0; pixel < PIXELS; pixel++) {
        double nm = 340 + 2.3 * pixel - 0.0012 * pixel * pixel; /* the wavelength calibration */
        wavelengths[pixel] = nm;
        radiance[pixel] = 0.010 * bell(nm, 450, 14) + 0.009 * bell(nm, 580, 80);
        orange[pixel] = 0.05 + 0.6 / (1 + exp((570 - nm) / 15));
    }

    tristim_config config = TRISTIM_CONFIG_INIT;
    config.method = TRISTIM_METHOD_LIGHT;
    config.observer = tristim_observer_cie1931();
    config.grid = tristim_grid_listed(wavelengths, PIXELS);
    static uint64_t storage[TRISTIM_WEIGHTS_WORDS(PIXELS)];
    const tristim_weights *weights;
    or_exit(tristim_weights_build(&config, storage, sizeof storage, &weights));

    tristim_xyz xyz, white = {100, 100, 100}; /* lights are seen from the equal-energy point */
    tristim_cct cct;
    tristim_dominant dominant;
    or_exit(tristim_measure_xyz(weights, radiance, PIXELS, &xyz));
    or_exit(tristim_measure_cct(weights, radiance, PIXELS, &cct));
    or_exit(tristim_xyz_to_dominant(&xyz, &white, &config.observer, &dominant));
    printf("%.1f cd/m2, CCT %.0f K, Duv %.4f\n", xyz.y, cct.kelvin, cct.duv);
    printf("Dominant wavelength %.1f nm, purity %.2f\n", dominant.wavelength, dominant.purity);
    print_flags(cct.flags | dominant.flags);

    config.method = TRISTIM_METHOD_AUTO;
    config.illuminant = tristim_illuminant_custom(config.grid, radiance);
    or_exit(tristim_weights_build(&config, storage, sizeof storage, &weights));
    tristim_srgb swatch;
    or_exit(tristim_measure_xyz(weights, orange, PIXELS, &xyz));
    or_exit(tristim_weights_white(weights, &white));
    or_exit(tristim_xyz_to_srgb(&xyz, &white, &swatch));
    printf("An orange under it: X %.2f  Y %.2f  Z %.2f, sRGB %.0f %.0f %.0f\n", xyz.x, xyz.y, xyz.z,
           255 * swatch.r, 255 * swatch.g, 255 * swatch.b);
    return 0;
}
