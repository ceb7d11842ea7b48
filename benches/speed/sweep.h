/* Looks for slow corners: every band count, type, layout and kind of table, small batches and odd
 * alignments, each against OpenBLAS's plain product of the same shape. For 16-bit values and
 * counts, OpenBLAS is given floats. */

typedef enum { PLAIN, PROFILED, CALIBRATED } table_kind;

static const tristim_weights *calibrated;
static tristim_layout swept;
static size_t value_width;
static void *floats;

static void ours(void) { batch(swept, 0); }
static void ours_calibrated(void) {
    swept.kernel = kernel;
    or_exit(tristim_sensor_batch_xyz(calibrated, &swept, values, count * bands, results, count, &spoiled));
}

static void theirs(enum CBLAS_TRANSPOSE weights) {
    void *given = values;
    if (value_width == 2) values = floats, width = 4;
    gemm(swept.band_stride == 1 ? CblasNoTrans : CblasTrans, weights);
    values = given, width = value_width;
}
static void theirs_by_band(void) { theirs(CblasNoTrans); }
static void theirs_by_channel(void) { theirs(CblasTrans); }

static void calibrate(void) {
    static uint64_t storage[TRISTIM_WEIGHTS_WORDS(MOST_BANDS)];
    static uint16_t dark[MOST_BANDS], white[MOST_BANDS];
    static const float certificate[] = {1, 1};
    for (size_t band = 0; band < bands; band++) dark[band] = 900, white[band] = 60000;
    tristim_sensor sensor = TRISTIM_SENSOR_INIT;
    sensor.bands = bands, sensor.dark.u16 = dark, sensor.reference.u16 = white;
    sensor.certificate = (tristim_curve){certificate, 2, 300, 600};
    or_exit(tristim_weights_calibrate(table, &sensor, storage, sizeof storage, &calibrated));
}

/* A profile that takes away an offset, so that the table has constants. */
static void fold_profile(void) {
    static double readings[8 * MOST_BANDS], references[8 * MOST_BANDS];
    static uint64_t storage[3][TRISTIM_WEIGHTS_WORDS(MOST_BANDS)];
    static const double ends[8][2] = {{.03, .03}, {.9, .9}, {.04, .8}, {.8, .04}, {.3, .3}, {.06, .35}, {.4, .08}, {.5, .85}};
    for (size_t index = 0; index < 8 * bands; index++) {
        const double *end = ends[index / bands];
        references[index] = end[0] + (end[1] - end[0]) * (double)(index % bands) / (double)(bands - 1);
        readings[index] = references[index] + 0.01;
    }
    tristim_info info = TRISTIM_INFO_INIT;
    or_exit(tristim_weights_info(table, &info));
    const tristim_tiles tiles = {8, bands, readings, references, tristim_grid_regular(info.first, info.interval, bands)};
    double workspace[8 * TRISTIM_WORKSPACE_PER_TILE];
    const tristim_profile *profile;
    or_exit(tristim_profile_fit(table, &tiles, TRISTIM_MODEL_LINEAR, workspace, sizeof workspace, storage[0], sizeof storage[0], &profile));
    or_exit(tristim_weights_with_profile(table, profile, storage[1], sizeof storage[1], &table));
    or_exit(tristim_weights_convert(table, TRISTIM_NUMBER_F32, storage[2], sizeof storage[2], &table_f32));
}

/* OpenBLAS's time over ours. */
static double ratio(table_kind kind, int is_planes, size_t spectra, size_t offset) {
    double time[3];
    count = spectra, value_width = width;
    swept = is_planes ? tristim_layout_planes(bands, count) : tristim_layout_rows(bands, count);
    values = (char *)values + offset * width;
    race((contender[]){kind == CALIBRATED ? ours_calibrated : ours, theirs_by_band, theirs_by_channel, NULL}, time);
    values = (char *)values - offset * width;
    return fmin(time[1], time[2]) / time[0];
}

/* Each up to 70, then each power of two with its neighbors, and one between. */
static size_t next_band_count(size_t last) {
    size_t power = 128;
    while (power + 1 < last) power *= 2;
    if (last < 70 || last == power - 1 || last == power) return last + 1;
    return last == power + 1 ? power * 3 / 2 : power - 1;
}

static void sweep(void) {
    static const char *const kinds[] = {"", ", with a profile", ", calibrated"};
    static const size_t cases[][2] = {{8, PLAIN}, {4, PLAIN}, {2, PLAIN}, {4, PROFILED}, {2, CALIBRATED}};
    /* Rows or planes, the most spectra, and the offset from an aligned address. */
    static const size_t shapes[][3] = {{0, 1024, 0}, {0, 1024, 1}, {1, 1024, 0}, {1, 1023, 1}, {0, 20, 0}, {0, 3, 0}};
    floats = calloc(IN_CACHE, 4), rounds = 20;
    puts("\nThe worst ratio of OpenBLAS's time to tristim's from 3 to 2048 bands, and its bands:\n");
    puts("| Values | Rows | Rows, unaligned | Planes | Planes, unaligned | 20 rows | 3 rows |\n|---|---|---|---|---|---|---|");
    for (size_t index = 0; index < 5; index++) {
        double worst[6] = {0};
        size_t worst_bands[6] = {0};
        const table_kind kind = (table_kind)cases[index][1];
        for (size_t band_count = 3; band_count <= 2048; band_count = next_band_count(band_count)) {
            prepare(band_count, cases[index][0], 2 * IN_CACHE);
            if (kind == PROFILED) fold_profile();
            if (kind == CALIBRATED) calibrate();
            for (size_t shape = 0; shape < 6; shape++) {
                const size_t fits = IN_CACHE / width / bands, spectra = shapes[shape][1] < fits ? shapes[shape][1] : fits;
                const double found = ratio(kind, (int)shapes[shape][0], spectra, shapes[shape][2]);
                if (worst_bands[shape] == 0 || found < worst[shape]) worst[shape] = found, worst_bands[shape] = bands;
            }
        }
        printf("| %s%s |", type_name(), kinds[kind]);
        for (size_t shape = 0; shape < 6; shape++) printf(" %.2f (%zu) |", worst[shape], worst_bands[shape]);
        putchar('\n');
    }
}
