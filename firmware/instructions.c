/* Counts the instructions from 31 factors to L*a*b*, for the library and for a plain C loop. */
#include "../examples-c/or_exit.h"
#include "count.h"
#include "tables.h"
#include <math.h>

enum { BANDS = 31 };

static const tristim_weights *in_double, *in_float, *in_integers;
static double factors_f64[BANDS];
static tristim_lab exact;
static float factors[BANDS], plain_weights[BANDS][3], plain_white[3];
static uint16_t factors_q15[BANDS];
static tristim_lab_f32 ours, plain;
static tristim_lab_q16 integer;

static float plain_f(float ratio) { return ratio > 216.0f / 24389 ? cbrtf(ratio) : 841.0f / 108 * ratio + 4.0f / 29; }

/* What a firmware engineer would write: no checks, and the C library's cube root. */
__attribute__((noipa)) static void plain_lab(float (*weights)[3], const float *spectrum, size_t bands, tristim_lab_f32 *lab) {
    float x = 0, y = 0, z = 0;
    for (size_t band = 0; band < bands; band++) {
        x += weights[band][0] * spectrum[band];
        y += weights[band][1] * spectrum[band];
        z += weights[band][2] * spectrum[band];
    }
    x = plain_f(x / plain_white[0]), y = plain_f(y / plain_white[1]), z = plain_f(z / plain_white[2]);
    *lab = (tristim_lab_f32){116 * y - 16, 500 * (x - y), 200 * (y - z)};
}

static void run_plain(void) { plain_lab(plain_weights, factors, BANDS, &plain); }
static void run_double(void) { tristim_measure_lab(in_double, factors_f64, BANDS, &exact); }
static void run_float(void) { tristim_measure_lab_f32(in_float, factors, BANDS, &ours); }
static void run_integer(void) { tristim_measure_lab_q15(in_integers, factors_q15, BANDS, &integer); }

int main(void) {
    or_exit(tristim_weights_open(stored_f64, sizeof stored_f64, &in_double));
    or_exit(tristim_weights_open(stored_f32, sizeof stored_f32, &in_float));
    or_exit(tristim_weights_open(stored_q15, sizeof stored_q15, &in_integers));
    for (size_t band = 0; band < BANDS; band++) {
        tristim_row row;
        or_exit(tristim_weights_row(in_float, band, &row));
        plain_white[0] += plain_weights[band][0] = (float)row.wx;
        plain_white[1] += plain_weights[band][1] = (float)row.wy;
        plain_white[2] += plain_weights[band][2] = (float)row.wz;
        factors_q15[band] = (uint16_t)(3277 + 25 * band * band);
        factors_f64[band] = factors[band] = factors_q15[band] / 32768.0f;
    }
    count("plain", run_plain);
    count("double", run_double);
    count("float", run_float);
    count("integer", run_integer);
    return !(fabs(exact.a - plain.a) < 0.001 && fabsf(ours.a - plain.a) < 0.001f &&
             fabsf(integer.a / 65536.0f - plain.a) < 0.01f);
}
