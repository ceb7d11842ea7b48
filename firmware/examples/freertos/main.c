/* Two FreeRTOS tasks, one for each measuring head, share one table with no lock. That is safe
 * because a measurement only reads its table, and the library has no state of its own. */
#include "or_exit.h"
#include <FreeRTOS.h>
#include <string.h>
#include <task.h>

enum { BANDS = 31, HEADS = 2, READINGS = 100000, STACK_WORDS = 256 };

typedef struct {
    const char *sample;
    float at_400_nm, at_700_nm; /* The simulated sample's spectrum is a straight line. */
    tristim_lab_f32 lab;
    unsigned interrupted, differing;
    StaticTask_t task;
    StackType_t stack[STACK_WORDS];
} head;

static head heads[HEADS] = {{.sample = "tan", .at_400_nm = 0.15f, .at_700_nm = 0.75f},
                            {.sample = "blue", .at_400_nm = 0.65f, .at_700_nm = 0.15f}};
static const tristim_weights *weights;
static TaskHandle_t reporter;
static const head *volatile last_to_start;

/* Stands in for the driver. */
static void read_spectrum(const head *self, float factors[BANDS]) {
    for (int band = 0; band < BANDS; band++) {
        factors[band] = self->at_400_nm + (self->at_700_nm - self->at_400_nm) * band / (BANDS - 1);
    }
}

static void measure(void *argument) {
    head *self = argument;
    float factors[BANDS];
    read_spectrum(self, factors);
    for (int reading = 0; reading < READINGS; reading++) {
        tristim_lab_f32 lab;
        last_to_start = self;
        or_exit(tristim_measure_lab_f32(weights, factors, BANDS, &lab));
        if (last_to_start != self) self->interrupted++;
        if (reading == 0) self->lab = lab;
        if (memcmp(&lab, &self->lab, sizeof lab) != 0) self->differing++;
    }
    xTaskNotifyGive(reporter);
    vTaskSuspend(NULL);
}

static void report(void *unused) {
    (void)unused;
    for (int done = 0; done < HEADS; done++) ulTaskNotifyTake(pdFALSE, portMAX_DELAY);
    for (const head *each = heads; each < heads + HEADS; each++) {
        printf("%s: L* %.3f  a* %.3f  b* %.3f  (%u readings were interrupted by the other task, %u differed)\n",
               each->sample, each->lab.l, each->lab.a, each->lab.b, each->interrupted, each->differing);
    }
    exit(0);
}

void vApplicationStackOverflowHook(TaskHandle_t task, char *name) {
    (void)task;
    fprintf(stderr, "The stack of task %s overflowed\n", name);
    exit(1);
}

/* For printf. Newlib's own version takes a task's stack for the end of its heap. */
void *_sbrk(ptrdiff_t more) {
    static char heap[16384];
    static size_t used;
    if (used + more > sizeof heap) return (void *)-1;
    used += more;
    return heap + used - more;
}

/* The table is finished before any task starts. */
static void build_table(void) {
    tristim_config config = TRISTIM_CONFIG_INIT;
    config.illuminant = tristim_illuminant_d65();
    config.observer = tristim_observer_cie1964();
    config.grid = tristim_grid_regular(400, 10, BANDS);
    static uint64_t built[TRISTIM_WEIGHTS_WORDS(BANDS)], kept[TRISTIM_WEIGHTS_WORDS(BANDS)];
    const tristim_weights *in_double;
    or_exit(tristim_weights_build_e308(&config, built, sizeof built, &in_double));
    or_exit(tristim_weights_convert(in_double, TRISTIM_NUMBER_F32, kept, sizeof kept, &weights));
}

int main(void) {
    static StaticTask_t task;
    static StackType_t stack[4 * STACK_WORDS]; /* printf needs more */
    build_table();
    reporter = xTaskCreateStatic(report, "report", 4 * STACK_WORDS, NULL, 2, stack, &task);
    for (head *each = heads; each < heads + HEADS; each++) {
        xTaskCreateStatic(measure, each->sample, STACK_WORDS, each, 1, each->stack, &each->task);
    }
    vTaskStartScheduler();
    return 1;
}
