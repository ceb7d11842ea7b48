/* Times the shared library against OpenBLAS, a plain C loop and a streaming read. */
#include "contenders.h"
#include "sweep.h"

static double last_y(contender run) {
    run();
    return width == 8 ? ((double *)results)[3 * count - 2] : ((float *)results)[3 * count - 2];
}

static void expect_agreement(contender ours, contender theirs) {
    if (!(fabs(last_y(ours) - last_y(theirs)) < 1e-3)) fputs("The contenders disagree\n", stderr), exit(1);
}

static const size_t band_counts[] = {31, 81, 401};
static int beats_reading;

/* A read's time as a share of a batch's, in percent. Above 100, the read is no true limit. */
static double share(double read, double batch_time) {
    beats_reading |= read > batch_time;
    return 100 * read / batch_time;
}

static void compare_rows(size_t bytes) {
    puts("| Rows | XYZ | to L\\*a\\*b\\* | OpenBLAS | plain C | read | OpenBLAS / XYZ | OpenBLAS / L\\*a\\*b\\* | read / XYZ |\n|---|---|---|---|---|---|---|---|---|");
    for (size_t index = 0; index < 8; index++) {
        double time[7];
        prepare(index % 4 ? band_counts[index % 4 - 1] : 16, index < 4 ? 4 : 8, bytes);
        if (bands != 16) expect_agreement(rows_xyz, plain);
        expect_agreement(plain, blas_by_band), expect_agreement(plain, blas_by_channel);
        race((contender[]){rows_xyz, rows_lab, blas_by_band, blas_by_channel, plain, read_all, read_ahead, NULL}, time);
        double blas = fmin(time[2], time[3]), read = fmin(time[5], time[6]);
        printf("| %zu%s, %s | %.1f | %.1f | %.1f | %.0f | %.1f | %.2f | %.2f | %.0f %% |\n", bands, bands == 16 ? " at 20 nm" : "",
               type_name(), time[0], time[1], blas, time[4], read, blas / time[0], blas / time[1], share(read, time[0]));
    }
}

static void compare_layouts(size_t bytes) {
    puts("\n| XYZ | BIP | BIL | BSQ | OpenBLAS, BSQ | read | read / BIP, BIL, BSQ | read / read and write |\n|---|---|---|---|---|---|---|---|");
    for (size_t index = 0; index < 6; index++) {
        double time[7];
        prepare(band_counts[index % 3], index < 3 ? 4 : 2, bytes);
        if (width == 4) expect_agreement(planes_xyz, blas_planes);
        race((contender[]){rows_xyz, lines_xyz, planes_xyz, read_all, read_ahead, read_and_write, width == 4 ? blas_planes : NULL, NULL}, time);
        double read = fmin(time[3], time[4]);
        printf("| %zu, %s | %.1f | %.1f | %.1f | ", bands, type_name(), time[0], time[1], time[2]);
        if (width == 4) printf("%.1f", time[6]);
        printf(" | %.1f | %.0f, %.0f, %.0f %% | ", read, share(read, time[0]), share(read, time[1]), share(read, time[2]));
        if (bytes == IN_MEMORY) printf("%.0f %%", 100 * read / time[5]);
        puts(" |");
    }
}

static void compare_single_calls(void) {
    puts("\n| One spectrum | tristim | plain C | plain C / tristim |\n|---|---|---|---|");
    for (size_t index = 0; index < 6; index++) {
        double time[2];
        prepare(band_counts[index % 3], index < 3 ? 4 : 8, IN_CACHE);
        expect_agreement(singly, plain_singly);
        race((contender[]){singly, plain_singly, NULL}, time);
        printf("| %zu, %s | %.1f | %.1f | %.2f |\n", bands, type_name(), time[0], time[1], time[1] / time[0]);
    }
    const tristim_illuminant illuminants[] = {tristim_illuminant_d65(), tristim_illuminant_d50(), tristim_illuminant_fl11(), tristim_illuminant_a()};
    double time[4];
    for (size_t index = 0; index < 4; index++) {
        count = 1, to_build = config_for(10, 31), to_build.illuminant = illuminants[index];
        race((contender[]){build, NULL}, &time[index]);
    }
    printf("\nBuilding a 10 nm E308 table, in microseconds: D65 %.1f, D50 %.1f, FL11 %.1f, A %.1f.\n", time[0] / 1e3, time[1] / 1e3, time[2] / 1e3, time[3] / 1e3);
}

static void show_growth(void) {
    puts("\n| Bands | Spectra | ms | ns a value |\n|---|---|---|---|");
    static const size_t sizes[][2] = {{51, 640000}, {51, 1280000}, {51, 2560000}, {201, 160000}, {401, 160000}, {801, 160000}};
    for (size_t index = 0; index < 6; index++) {
        double time;
        prepare(sizes[index][0], 4, 4 * sizes[index][0] * sizes[index][1]);
        race((contender[]){rows_xyz, NULL}, &time);
        printf("| %zu | %zu | %.1f | %.3f |\n", bands, count, time * (double)count / 1e6, time / (double)bands);
    }
}

/* The argument "avx2" times that kernel in place of the best. "cache", "memory" or "sweep" runs only that part. */
int main(int argc, char **argv) {
    const char *part = NULL;
    for (int index = 1; index < argc; index++) {
        if (strcmp(argv[index], "avx2") == 0) kernel = TRISTIM_KERNEL_AVX2;
        else part = argv[index];
    }
    if (posix_memalign(&values, 4096, IN_MEMORY) || posix_memalign(&results, 4096, IN_MEMORY / 4)) return 1;
    memset(results, 0, IN_MEMORY / 4);
    openblas_set_num_threads(1);
    printf("tristim's kernel: %s. %s.\nTimes are in ns a spectrum.\n", kernel ? "AVX2" : tristim_kernel_name(), openblas_get_config());

    if (!part || strcmp(part, "cache") == 0) {
        printf("\nIn the L2 cache (%d KB):\n\n", IN_CACHE >> 10);
        compare_rows(IN_CACHE), compare_layouts(IN_CACHE), compare_single_calls();
    }
    if (!part || strcmp(part, "memory") == 0) {
        printf("\nFrom memory (%d MB):\n\n", IN_MEMORY >> 20);
        compare_rows(IN_MEMORY), compare_layouts(IN_MEMORY), show_growth();
    }
    if (!part || strcmp(part, "sweep") == 0) sweep();
    if (beats_reading) fputs("FAILED: a batch was faster than reading its bytes, so that read is no limit\n", stderr);
    return beats_reading;
}
