/* What is timed, on one thread. The contenders take turns, and each keeps its best time, so that all
 * meet the same conditions. */
#include "../../examples-c/or_exit.h"
#include "rivals.h"
#include <cblas.h>
#include <math.h>
#include <string.h>
#include <time.h>

enum { MOST_BANDS = 3201, IN_CACHE = 256 << 10, IN_MEMORY = 512 << 20 };

static const tristim_weights *table, *table_f32;
static double by_band[3 * MOST_BANDS], by_channel[3 * MOST_BANDS];
static float by_band_f32[3 * MOST_BANDS], by_channel_f32[3 * MOST_BANDS];
static void *values, *results;
static size_t bands, count, width, spoiled;
static uint32_t kernel;
static volatile unsigned long sink;

static tristim_config config_for(double step, size_t band_count) {
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(band_count <= 31 ? 400 : 380, step, band_count);
    return config;
}

/* `value_width` is 8 for double, 4 for float and 2 for 16-bit values. */
static void prepare(size_t band_count, size_t value_width, size_t bytes) {
    static uint64_t storage[2][TRISTIM_WEIGHTS_WORDS(MOST_BANDS)];
    bands = band_count, width = value_width, count = bytes / width / bands;
    tristim_config config = config_for((bands <= 31 ? 300.0 : 400.0) / (double)(bands - 1), bands);
    or_exit(tristim_weights_build(&config, storage[0], sizeof storage[0], &table));
    or_exit(tristim_weights_convert(table, TRISTIM_NUMBER_F32, storage[1], sizeof storage[1], &table_f32));
    for (size_t band = 0; band < bands; band++) {
        tristim_row row;
        /* At 20 nm, OpenBLAS gets the bands' own weights, and has no midpoints to find. */
        or_exit(tristim_weights_row(table, bands == 16 ? 2 * band : band, &row));
        const double weights[] = {row.wx, row.wy, row.wz};
        for (size_t channel = 0; channel < 3; channel++) {
            by_band[3 * band + channel] = by_channel[channel * bands + band] = weights[channel];
            by_band_f32[3 * band + channel] = by_channel_f32[channel * bands + band] = (float)weights[channel];
        }
    }
    for (size_t index = 0; index < count * bands; index++) {
        uint16_t level = (uint16_t)(index * 40503);
        if (width == 8) ((double *)values)[index] = level / 65535.0;
        if (width == 4) ((float *)values)[index] = level / 65535.0f;
        if (width == 2) ((uint16_t *)values)[index] = level;
    }
}

static void batch(tristim_layout layout, int lab) {
    size_t size = count * bands;
    layout.kernel = kernel;
    if (width == 8 && lab) or_exit(tristim_batch_lab(table, &layout, values, size, results, count, &spoiled));
    else if (width == 8) or_exit(tristim_batch_xyz(table, &layout, values, size, results, count, &spoiled));
    else if (width == 4 && lab) or_exit(tristim_batch_lab_f32(table_f32, &layout, values, size, results, count, &spoiled));
    else if (width == 4) or_exit(tristim_batch_xyz_f32(table_f32, &layout, values, size, results, count, &spoiled));
    else if (lab) or_exit(tristim_batch_lab_u16(table_f32, &layout, values, size, 65535, results, count, &spoiled));
    else or_exit(tristim_batch_xyz_u16(table_f32, &layout, values, size, 65535, results, count, &spoiled));
}

static void gemm(enum CBLAS_TRANSPOSE spectra, enum CBLAS_TRANSPOSE weights) {
    int rows = (int)count, depth = (int)bands, is_by_band = weights == CblasNoTrans;
    int lda = spectra == CblasNoTrans ? depth : rows, ldb = is_by_band ? 3 : depth;
    if (width == 8) cblas_dgemm(CblasRowMajor, spectra, weights, rows, 3, depth, 1, values, lda, is_by_band ? by_band : by_channel, ldb, 0, results, 3);
    else cblas_sgemm(CblasRowMajor, spectra, weights, rows, 3, depth, 1, values, lda, is_by_band ? by_band_f32 : by_channel_f32, ldb, 0, results, 3);
}

static void rows_xyz(void) { batch(tristim_layout_rows(bands, count), 0); }
static void rows_lab(void) { batch(tristim_layout_rows(bands, count), 1); }
static void planes_xyz(void) { batch(tristim_layout_planes(bands, count), 0); }
static void lines_xyz(void) { batch(tristim_layout_lines(bands, count / (count / 640 + 1), count / 640 + 1), 0); }
static void blas_by_band(void) { gemm(CblasNoTrans, CblasNoTrans); }
static void blas_by_channel(void) { gemm(CblasNoTrans, CblasTrans); }
static void blas_planes(void) { gemm(CblasTrans, CblasNoTrans); }
static void read_all(void) { sink = stream(values, count * bands * width, 0, kernel ? 32 : 64); }
static void read_ahead(void) { sink = stream(values, count * bands * width, 4096, kernel ? 32 : 64); }

/* A batch's traffic with no arithmetic: it reads the spectra, and writes three numbers for each. */
static void read_and_write(void) {
    const size_t result_size = width == 8 ? 24 : 12;
    for (size_t first = 0; first + 256 <= count; first += 256) {
        sink = stream((char *)values + first * bands * width, 256 * bands * width, 4096, kernel ? 32 : 64);
        memset((char *)results + first * result_size, 0, 256 * result_size);
    }
}

static void plain(void) {
    if (width == 8) plain_f64(by_band, values, bands, count, results);
    else plain_f32(by_band_f32, values, bands, count, results);
}

static void plain_singly(void) {
    for (size_t row = 0; row < count; row++) {
        if (width == 8) plain_f64(by_band, (double *)values + row * bands, bands, 1, (double *)results + 3 * row);
        else plain_f32(by_band_f32, (float *)values + row * bands, bands, 1, (float *)results + 3 * row);
    }
}

static void singly(void) {
    for (size_t row = 0; row < count; row++) {
        if (width == 8) or_exit(tristim_measure_xyz(table, (double *)values + row * bands, bands, (tristim_xyz *)results + row));
        else or_exit(tristim_measure_xyz_f32(table_f32, (float *)values + row * bands, bands, (tristim_xyz_f32 *)results + row));
    }
}

static tristim_config to_build;

static void build(void) {
    static uint64_t storage[TRISTIM_WEIGHTS_WORDS(31)];
    const tristim_weights *built;
    or_exit(tristim_weights_build(&to_build, storage, sizeof storage, &built));
}

/* A long run is timed by the thread's own clock, which leaves out other programs but is slower to read. */
static double now(void) {
    struct timespec time;
    clock_gettime(count * bands * width > 4 * IN_CACHE ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

typedef void (*contender)(void);
static int rounds = 300;

/* Each contender's best time, in ns for one spectrum. The list ends with NULL. */
static void race(const contender *contenders, double *best) {
    int is_large = count * bands * width > 4 * IN_CACHE;
    for (int round = 0; round < (is_large ? 5 : rounds); round++) {
        for (size_t index = 0; contenders[index]; index++) {
            if (!is_large) contenders[index]();
            double start = now();
            contenders[index]();
            double time = (now() - start) / (double)count;
            best[index] = round == 0 ? time : fmin(best[index], time);
        }
    }
}

static const char *type_name(void) { return width == 8 ? "double" : width == 4 ? "float" : "16-bit"; }
