/* Gives every call, one argument at a time: NULL, a misaligned pointer, zero and huge lengths, an
 * unknown option, NaN, infinities, denormals and extremes, and outputs laid over inputs.
 * A call must fail and touch nothing, or succeed with finite results. `make harden` runs this. */
#include "samples.h"
#include <float.h>

enum { MOST_ARGUMENTS = 8, MOST_FLOATS = 24, ROOM = 20000 };
/* No more than the true alignment, and enough to be broken by moving half of it. */
#define ALIGNMENT(type) (sizeof(type) > 1 ? 2 : 1)

typedef enum { INPUT, OPTIONAL, UPDATED, OUTPUT, SCRATCH, REAL, LENGTH, CAPACITY, OPTION, FIXED } role;
typedef enum { SUCCEEDS, MAY_FAIL, MUST_FAIL } expectation;

typedef struct {
    role role;
    size_t whole;
    const void *content;
    size_t size, alignment;
    int is_single;
    size_t float_count, floats[MOST_FLOATS];
} argument;

typedef struct {
    void *pointer;
    double real;
    size_t whole;
} value;

typedef struct {
    const char *name;
    tristim_status (*run)(const value *);
    size_t count;
    argument arguments[MOST_ARGUMENTS];
} call;

#include "calls.h"

static uint64_t slots[MOST_ARGUMENTS][ROOM / 8], before[MOST_ARGUMENTS][ROOM / 8];
static value values[MOST_ARGUMENTS];
static const call *current;
static size_t trials;

static int is_pointer(size_t index) { return current->arguments[index].role < REAL; }
static int is_written(size_t index) { return is_pointer(index) && current->arguments[index].role >= UPDATED; }

static void reset(void) {
    for (size_t index = 0; index < current->count; index++) {
        const argument *described = &current->arguments[index];
        if (is_pointer(index)) memset(slots[index], 0, ROOM);
        if (described->content) memcpy(slots[index], described->content, described->size);
        values[index] = (value){slots[index], (double)described->whole, described->whole};
    }
}

static double get_float(size_t index, size_t which) {
    const argument *described = &current->arguments[index];
    const void *place = (const char *)values[index].pointer + described->floats[which];
    return described->is_single ? *(const float *)place : *(const double *)place;
}

static void set_float(size_t index, size_t which, double number) {
    const argument *described = &current->arguments[index];
    void *place = (char *)values[index].pointer + described->floats[which];
    if (described->is_single) *(float *)place = (float)number;
    else *(double *)place = number;
}

static void require(int holds, const char *problem, size_t index, const char *misuse) {
    if (!holds) fprintf(stderr, "%s, argument %d, %s: %s\n", current->name, (int)index + 1, misuse, problem), exit(1);
}

static tristim_status attempt(size_t index, const char *misuse, expectation expected, int may_spoil) {
    memcpy(before, slots, current->count * ROOM);
    tristim_status status = current->run(values);
    trials++;
    require(expected != SUCCEEDS || status == TRISTIM_OK, tristim_status_message(status), index, misuse);
    require(expected != MUST_FAIL || status != TRISTIM_OK, "succeeded", index, misuse);
    for (size_t other = 0; other < current->count; other++) {
        const argument *described = &current->arguments[other];
        if (status != TRISTIM_OK && is_pointer(other) && described->role != SCRATCH) {
            require(memcmp(before[other], slots[other], ROOM) == 0, "failed, but wrote", index, misuse);
        }
        for (size_t which = 0; status == TRISTIM_OK && is_written(other) && which < described->float_count; which++) {
            double result = get_float(other, which);
            require(isfinite(result) || (may_spoil && isnan(result)), "a result is not finite", index, misuse);
        }
    }
    return status;
}

static void misuse_numbers(size_t index) {
    const argument *described = &current->arguments[index];
    const double largest = described->is_single ? FLT_MAX : DBL_MAX, least = described->is_single ? FLT_MIN : DBL_MIN;
    const double numbers[] = {NAN, INFINITY, -INFINITY, 0, -1, least / 64, -least / 64, least, largest, -largest, sqrt(largest)};
    const int is_batch = strstr(current->name, "batch") != NULL;
    size_t count = described->role == REAL ? 1 : described->role <= UPDATED ? described->float_count : 0;
    for (size_t which = 0; which < count; which++) {
        for (size_t number = 0; number < COUNT(numbers); number++) {
            reset();
            if (described->role == REAL) values[index].real = numbers[number];
            else set_float(index, which, numbers[number]);
            int is_in_batch = is_batch && described->role == INPUT;
            attempt(index, "an odd number", is_in_batch ? SUCCEEDS : isfinite(numbers[number]) ? MAY_FAIL : MUST_FAIL, is_batch);
        }
    }
}

/* If a call takes an output that lies over an input, its results must not change. */
static void overlap(size_t index) {
    const argument *described = &current->arguments[index];
    double apart[MOST_FLOATS];
    reset(), attempt(index, "none", SUCCEEDS, 0);
    for (size_t which = 0; which < described->float_count; which++) apart[which] = get_float(index, which);
    for (size_t other = 0; other < current->count; other++) {
        if (other == index || !is_pointer(other) || current->arguments[other].role == SCRATCH) continue;
        reset(), values[index].pointer = slots[other];
        if (described->role == SCRATCH) {
            current->run(values);
        } else if (attempt(index, "overlap", MAY_FAIL, 0) == TRISTIM_OK) {
            for (size_t which = 0; which < described->float_count; which++) {
                require(apart[which] == get_float(index, which), "a result changed", index, "overlap");
            }
        }
    }
}

static void misuse(size_t index) {
    const argument *described = &current->arguments[index];
    misuse_numbers(index);
    if (is_pointer(index)) {
        reset(), values[index].pointer = NULL;
        tristim_status status = attempt(index, "NULL", described->role == OPTIONAL ? SUCCEEDS : MUST_FAIL, 0);
        require(status == TRISTIM_OK || status == TRISTIM_ERROR_NULL_POINTER, "another status", index, "NULL");
    }
    if (is_pointer(index) && described->alignment > 1) {
        reset(), values[index].pointer = (char *)slots[index] + described->alignment / 2;
        require(attempt(index, "misaligned", MUST_FAIL, 0) == TRISTIM_ERROR_MISALIGNED, "another status", index, "misaligned");
    }
    if (described->role == OUTPUT || described->role == SCRATCH) overlap(index);
    if (described->role == LENGTH || described->role == CAPACITY) {
        reset(), values[index].whole = 0, attempt(index, "zero", MUST_FAIL, 0);
    }
    for (size_t huge = SIZE_MAX; described->role >= LENGTH && described->role <= OPTION && huge > SIZE_MAX / 32; huge /= 2) {
        reset(), values[index].whole = huge, attempt(index, "huge", described->role == CAPACITY ? MAY_FAIL : MUST_FAIL, 0);
    }
}

int main(void) {
    make_samples();
    for (current = calls; current < calls + COUNT(calls); current++) {
        reset(), attempt(0, "none", SUCCEEDS, 0);
        for (size_t index = 0; index < current->count; index++) misuse(index);
    }
    setvbuf(stdout, NULL, _IONBF, 0);
    printf("%d calls, %d trials\n", (int)COUNT(calls), (int)trials);
    return 0;
}
