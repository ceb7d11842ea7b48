/* Turns a hyperspectral camera's 16-bit image (BIL) into L*a*b*, a block of lines on each thread.
 * The library starts no threads itself; they all share one table. The image is made up. */
#include "or_exit.h"
#include <pthread.h>

enum { BANDS = 61, WIDTH = 320, LINES = 64, THREADS = 4, SHARE = LINES / THREADS, FULL_SCALE = 4095 };

static uint16_t image[LINES * BANDS * WIDTH];
static tristim_lab_f32 colors[LINES * WIDTH];

typedef struct {
    const tristim_weights *weights;
    size_t first_line, spoiled;
    tristim_status status;
} job;

static void *convert_lines(void *argument) {
    job *share = argument;
    tristim_layout layout = tristim_layout_lines(BANDS, WIDTH, SHARE);
    share->status = tristim_batch_lab_u16(share->weights, &layout, &image[share->first_line * layout.line_stride],
                                          SHARE * layout.line_stride, FULL_SCALE,
                                          &colors[share->first_line * WIDTH], SHARE * WIDTH, &share->spoiled);
    return NULL;
}

int main(void) {
    for (size_t index = 0; index < sizeof image / sizeof *image; index++) {
        size_t line = index / WIDTH / BANDS, band = index / WIDTH % BANDS, column = index % WIDTH;
        image[index] = (uint16_t)(200 + 20 * line + band * column / 10);
    }

    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d50();
    config.observer = tristim_observer_cie1931();
    config.grid = tristim_grid_regular(400, 5, BANDS);
    static uint64_t built[TRISTIM_WEIGHTS_WORDS(BANDS)], kept[TRISTIM_WEIGHTS_WORDS(BANDS)];
    const tristim_weights *in_double, *weights;
    or_exit(tristim_weights_build(&config, built, sizeof built, &in_double));
    or_exit(tristim_weights_convert(in_double, TRISTIM_NUMBER_F32, kept, sizeof kept, &weights));

    pthread_t threads[THREADS];
    job jobs[THREADS];
    for (size_t thread = 0; thread < THREADS; thread++) {
        jobs[thread] = (job){weights, thread * SHARE, 0, TRISTIM_OK};
        if (pthread_create(&threads[thread], NULL, convert_lines, &jobs[thread]) != 0) return 1;
    }
    for (size_t thread = 0; thread < THREADS; thread++) {
        pthread_join(threads[thread], NULL);
        or_exit(jobs[thread].status);
    }
    const tristim_lab_f32 last = colors[LINES * WIDTH - 1];
    printf("%d pixels; the last has L* %.2f  a* %.2f  b* %.2f\n", LINES * WIDTH, last.l, last.a, last.b);
    return 0;
}
