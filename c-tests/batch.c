/* Every kernel against the portable one, at every length and alignment, with each buffer set
 * against a page that faults when touched. Prints the kernels that this processor could run. */
#define _DEFAULT_SOURCE
#include "check.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/mman.h>
#endif

enum { GUARD = 1 << 16, ROOM = 1 << 21, MOST_SPECTRA = 1100 };
typedef enum { F64, F32, U16 } value_type;

static const size_t value_size[] = {8, 4, 2};
static table in_double, in_float;
static unsigned char *value_room, *result_room, *table_room;
static uint32_t kernels[3];
static size_t kernel_count;
static double worst[3];

static unsigned char *guarded_room(void) {
#ifdef _WIN32
    unsigned char *all = VirtualAlloc(NULL, ROOM + 2 * GUARD, MEM_RESERVE, PAGE_NOACCESS);
    CHECK(all && VirtualAlloc(all + GUARD, ROOM, MEM_COMMIT, PAGE_READWRITE));
#else
    unsigned char *all = mmap(NULL, ROOM + 2 * GUARD, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(all != MAP_FAILED && mprotect(all + GUARD, ROOM, PROT_READ | PROT_WRITE) == 0);
#endif
    return all + GUARD;
}

static double next_factor(void) {
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return (state >> 16) / 65535.0;
}

static void set(value_type type, void *values, size_t index, double factor) {
    if (type == F64) ((double *)values)[index] = factor;
    if (type == F32) ((float *)values)[index] = (float)factor;
    if (type == U16) ((uint16_t *)values)[index] = isfinite(factor) ? (uint16_t)(factor * 60000) : 65535;
}

static double result(value_type type, const void *results, size_t index) {
    return type == F64 ? ((const double *)results)[index] : ((const float *)results)[index];
}

static size_t run(value_type type, int lab, const tristim_weights *weights, const tristim_layout *layout,
                  const void *values, size_t extent, void *results) {
    size_t spoiled, count = layout->count * layout->lines;
    if (type == F64 && lab) OK(tristim_batch_lab(weights, layout, values, extent, results, count, &spoiled));
    else if (type == F64) OK(tristim_batch_xyz(weights, layout, values, extent, results, count, &spoiled));
    else if (type == F32 && lab) OK(tristim_batch_lab_f32(weights, layout, values, extent, results, count, &spoiled));
    else if (type == F32) OK(tristim_batch_xyz_f32(weights, layout, values, extent, results, count, &spoiled));
    else if (lab) OK(tristim_batch_lab_u16(weights, layout, values, extent, 60000, results, count, &spoiled));
    else OK(tristim_batch_xyz_u16(weights, layout, values, extent, 60000, results, count, &spoiled));
    return spoiled;
}

/* Padding holds NaN, and so does one band of the last spectrum but one. */
static void fill(value_type type, void *values, size_t extent, const tristim_layout *layout) {
    size_t count = layout->count * layout->lines;
    for (size_t index = 0; index < extent; index++) set(type, values, index, NAN);
    for (size_t spectrum = 0; spectrum < count; spectrum++) {
        size_t start = spectrum / layout->count * layout->line_stride + spectrum % layout->count * layout->spectrum_stride;
        for (size_t band = 0; band < layout->bands; band++) {
            int is_bad = spectrum + 2 == count && band == count % layout->bands;
            set(type, values, start + band * layout->band_stride, is_bad ? (count % 2 ? NAN : INFINITY) : next_factor());
        }
    }
}

/* `offset` is how many values lie between the lower guard and the buffers; -1 puts them against the upper. */
static void compare(value_type type, tristim_layout layout, int offset) {
    static double expected[3 * MOST_SPECTRA];
    size_t count = layout.count * layout.lines, result_size = type == F64 ? 8 : 4, table_size;
    size_t extent = 1 + (layout.bands - 1) * layout.band_stride + (layout.count - 1) * layout.spectrum_stride +
                    (layout.lines - 1) * layout.line_stride;
    void *values = value_room + (offset < 0 ? ROOM - extent * value_size[type] : offset * value_size[type]);
    void *results = result_room + (offset < 0 ? ROOM - 3 * count * result_size : offset * result_size);
    const tristim_weights *weights = type == F64 ? in_double.weights : in_float.weights;
    OK(tristim_weights_size(weights, &table_size));
    OK(tristim_weights_open(memcpy(table_room + ROOM - table_size, weights, table_size), table_size, &weights));
    fill(type, values, extent, &layout);

    for (int lab = 0; lab < 2; lab++) {
        /* a* can change by 39 for each 1 of X. */
        double bound = (type == F64 ? 1e-12 : 2e-6) * 100 * (lab ? 39 : 1);
        layout.kernel = TRISTIM_KERNEL_PORTABLE;
        size_t spoiled = run(type, lab, weights, &layout, values, extent, expected);
        CHECK(spoiled == (type != U16 && count >= 2));
        for (size_t kernel = 0; kernel < kernel_count; kernel++) {
            layout.kernel = kernels[kernel];
            memset(results, 0, 3 * count * result_size);
            CHECK(run(type, lab, weights, &layout, values, extent, results) == spoiled);
            for (size_t index = 0; index < 3 * count; index++) {
                double gap = fabs(result(type, results, index) - result(type, expected, index));
                CHECK(spoiled && index / 3 + 2 == count ? isnan(result(type, results, index)) != 0 : gap <= bound);
                if (!lab && gap / 100 > worst[type]) worst[type] = gap / 100;
            }
        }
    }
}

static void use_bands(size_t bands) {
    build(d65_config(400, 300.0 / (double)(bands - 1), bands), &in_double);
    convert(in_double.weights, TRISTIM_NUMBER_F32, &in_float);
}

static void every_shape(value_type type) {
    for (size_t bands = 3; bands <= 66; bands++) {
        use_bands(bands);
        for (int offset = -1; offset < 32; offset++) {
            tristim_layout padded = tristim_layout_rows(bands, 4 + (size_t)(offset + 1) % 4);
            padded.spectrum_stride += (size_t)(offset + 1) % 3;
            compare(type, padded, offset);
        }
        compare(type, tristim_layout_planes(bands, 19), -1);
        for (size_t count = 15; count < 40; count += 4) compare(type, tristim_layout_rows(bands, count), -1);
    }
    use_bands(18);
    for (size_t count = 1; count <= 50; count++) {
        for (int offset = -1; offset < 32; offset += count < 16 ? 8 : 1) compare(type, tristim_layout_planes(18, count), offset);
        tristim_layout padded = tristim_layout_lines(18, count, 3), scattered = tristim_layout_rows(18, count);
        padded.band_stride += 1, padded.line_stride += 18 + 5;
        scattered.band_stride = 2, scattered.spectrum_stride = 37;
        compare(type, tristim_layout_rows(18, count), -1);
        compare(type, padded, -1);
        compare(type, scattered, -1);
    }
    /* Around the 512 or 1024 spectra that are taken at a time. */
    static const size_t counts[] = {511, 512, 513, 515, 516, 527, 528, 1023, 1024, 1025, 1028, 1039, 1040};
    for (size_t index = 0; index < COUNT(counts); index++) {
        compare(type, tristim_layout_rows(18, counts[index]), -1);
        compare(type, tristim_layout_planes(18, counts[index]), -1);
    }
    /* E308 at 20 nm. Random factors give many negative midpoints, which it sets to 0. */
    static const int grids[][3] = {{400, 20, 16}, {700, -20, 16}, {500, 20, 3}, {360, 20, 22}, {300, 20, 41}, {200, 20, 129}};
    for (size_t index = 0; index < COUNT(grids); index++) {
        size_t bands = (size_t)grids[index][2];
        build(d65_config(grids[index][0], grids[index][1], bands), &in_double);
        convert(in_double.weights, TRISTIM_NUMBER_F32, &in_float);
        for (size_t count = 1; count <= 50; count += 7) {
            compare(type, tristim_layout_rows(bands, count), -1);
            compare(type, tristim_layout_lines(bands, count, 2), -1);
        }
    }
    use_bands(401);
    compare(type, tristim_layout_rows(401, 37), -1);
    compare(type, tristim_layout_lines(401, 37, 2), 0);
}

/* Among gray spectra, one has a negative midpoint, which must be found beside another's NaN. */
static void one_negative_midpoint(void) {
    enum { SPECTRA = 16, BANDS = 16 };
    build(d65_config(400, 20, BANDS), &in_double);
    tristim_layout layout = tristim_layout_rows(BANDS, SPECTRA);
    for (size_t trial = 0; trial < SPECTRA * SPECTRA * (BANDS - 1); trial++) {
        const size_t dipped = trial % SPECTRA, bad = trial / SPECTRA % SPECTRA, band = trial / SPECTRA / SPECTRA;
        double values[SPECTRA][BANDS];
        tristim_xyz expected, found[SPECTRA];
        if (dipped == bad) continue;
        for (size_t index = 0; index < SPECTRA * BANDS; index++) values[index / BANDS][index % BANDS] = index / BANDS == bad ? NAN : 0.9;
        values[dipped][band] = values[dipped][band + 1] = 0.01;
        OK(tristim_measure_xyz(in_double.weights, values[dipped], BANDS, &expected));
        for (size_t kernel = 0; kernel < kernel_count; kernel++) {
            layout.kernel = kernels[kernel];
            CHECK(run(F64, 0, in_double.weights, &layout, values, SPECTRA * BANDS, found) == 1);
            CHECK(fabs(found[dipped].x - expected.x) + fabs(found[dipped].y - expected.y) + fabs(found[dipped].z - expected.z) < 1e-10);
        }
    }
}

static void find_kernels(void) {
    static const char *const names[] = {"", "", "AVX2", "AVX-512", "NEON"};
    double values[3] = {0};
    tristim_xyz xyz;
    size_t spoiled;
    use_bands(3);
    tristim_layout layout = tristim_layout_rows(3, 1);
    for (layout.kernel = TRISTIM_KERNEL_AVX2; layout.kernel <= TRISTIM_KERNEL_NEON; layout.kernel++) {
        tristim_status status = tristim_batch_xyz(in_double.weights, &layout, values, 3, &xyz, 1, &spoiled);
        CHECK(status == TRISTIM_OK || status == TRISTIM_ERROR_KERNEL_UNAVAILABLE);
        if (status == TRISTIM_OK) kernels[kernel_count++] = layout.kernel, printf("%s ", names[layout.kernel]);
    }
    CHECK(strcmp(tristim_kernel_name(), kernel_count ? names[kernels[kernel_count - 1]] : "portable") == 0);
}

static void bad_batches(void) {
    static double values[4 * 31];
    tristim_xyz xyz[4] = {{7, 7, 7}};
    size_t spoiled = 7;
    use_bands(31);
    tristim_layout layout = tristim_layout_rows(31, 4), wrong = tristim_layout_rows(30, 4), none = tristim_layout_planes(31, 0);
    FAILS(tristim_batch_xyz(in_double.weights, &layout, values, 4 * 31 - 1, xyz, 4, &spoiled), WRONG_LENGTH);
    FAILS(tristim_batch_xyz(in_double.weights, &wrong, values, 4 * 31, xyz, 4, &spoiled), WRONG_LENGTH);
    FAILS(tristim_batch_xyz(in_double.weights, &layout, values, 4 * 31, xyz, 3, &spoiled), SMALL_BUFFER);
    FAILS(tristim_batch_xyz(in_double.weights, &layout, values, 4 * 31, (void *)&values[120], 4, &spoiled), OVERLAP);
    layout.spectrum_stride = SIZE_MAX / 2;
    FAILS(tristim_batch_xyz(in_double.weights, &layout, values, SIZE_MAX, xyz, 4, &spoiled), WRONG_LENGTH);
    CHECK(xyz[0].x == 7 && spoiled == 7);
    OK(tristim_batch_xyz(in_double.weights, &none, values, 0, xyz, 0, &spoiled));
    CHECK(xyz[0].x == 7 && spoiled == 0);
}

int main(void) {
    setvbuf(stdout, NULL, _IONBF, 0); /* so that Valgrind sees no allocation at all */
    value_room = guarded_room(), result_room = guarded_room(), table_room = guarded_room();
    find_kernels();
    one_negative_midpoint();
    bad_batches();
    every_shape(F64);
    every_shape(F32);
    every_shape(U16);
    printf("differ from portable by at most %.1e of the white in double, %.1e in float\n", worst[F64],
           fmax(worst[F32], worst[U16]));
    return 0;
}
