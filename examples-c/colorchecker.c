/* Reads a measured ColorChecker and prints its colors, all in one batch.
 * Usage: colorchecker [data/samples/colorchecker.csv] */
#include "or_exit.h"

enum { BANDS = 81, MAX_PATCHES = 64 }; /* 380 to 780 nm at 5 nm */

static char names[MAX_PATCHES][32];
static double spectra[MAX_PATCHES * BANDS];

/* Returns the number of patches, or 0 if the file is not as expected. */
static size_t read_patches(FILE *file) {
    size_t count = 0;
    if (fscanf(file, "%*[^\n]") != 0) return 0;
    for (; count < MAX_PATCHES && fscanf(file, " %31[^,]", names[count]) == 1; count++) {
        for (size_t band = 0; band < BANDS; band++) {
            if (fscanf(file, ",%lf", &spectra[count * BANDS + band]) != 1) return 0;
        }
        if (fgetc(file) == ',') return 0;
    }
    return feof(file) ? count : 0;
}

int main(int argc, char **argv) {
    const char *path = argc > 1 ? argv[1] : "data/samples/colorchecker.csv";
    FILE *file = fopen(path, "r");
    if (!file) return perror(path), 1;
    size_t count = read_patches(file);
    fclose(file);
    if (count == 0) return fprintf(stderr, "%s: expected a name and %d values a row\n", path, BANDS), 1;

    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(380, 5, BANDS);
    static uint64_t storage[TRISTIM_WEIGHTS_WORDS(BANDS)];
    const tristim_weights *weights;
    or_exit(tristim_weights_build(&config, storage, sizeof storage, &weights));

    tristim_layout layout = tristim_layout_rows(BANDS, count);
    tristim_xyz xyz[MAX_PATCHES];
    tristim_lab lab[MAX_PATCHES];
    size_t spoiled;
    or_exit(tristim_batch_xyz(weights, &layout, spectra, count * BANDS, xyz, MAX_PATCHES, &spoiled));
    or_exit(tristim_batch_lab(weights, &layout, spectra, count * BANDS, lab, MAX_PATCHES, &spoiled));

    printf("ASTM E308, D65, 10 degrees; %s kernel\n\n", tristim_kernel_name());
    printf("%-16s%8s%8s%8s%8s%8s%8s\n", "patch", "X", "Y", "Z", "L*", "a*", "b*");
    for (size_t patch = 0; patch < count; patch++) {
        printf("%-16s%8.2f%8.2f%8.2f", names[patch], xyz[patch].x, xyz[patch].y, xyz[patch].z);
        printf("%8.2f%8.2f%8.2f\n", lab[patch].l, lab[patch].a, lab[patch].b);
    }
    return spoiled != 0;
}
