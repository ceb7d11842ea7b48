/* In a file of their own, so that they are called as the library is, and not inlined. */
#include "rivals.h"
#include <string.h>

#define PLAIN_LOOP(name, real)                                                          \
    void name(const real *weights, const real *spectra, size_t bands, size_t count, real *xyz) { \
        for (size_t row = 0; row < count; row++, spectra += bands, xyz += 3) {          \
            real x = 0, y = 0, z = 0;                                                   \
            for (size_t band = 0; band < bands; band++) {                               \
                x += weights[3 * band] * spectra[band];                                 \
                y += weights[3 * band + 1] * spectra[band];                             \
                z += weights[3 * band + 2] * spectra[band];                             \
            }                                                                           \
            xyz[0] = x, xyz[1] = y, xyz[2] = z;                                         \
        }                                                                               \
    }

PLAIN_LOOP(plain_f32, float)
PLAIN_LOOP(plain_f64, double)

/* Reads every byte with the widest vectors that the processor has. */
#ifdef __x86_64__
__attribute__((target_clones("avx512f", "avx2", "default")))
#endif
unsigned long stream(const void *bytes, size_t size) {
    typedef unsigned long line __attribute__((vector_size(64)));
    line sum = {0}, next;
    for (size_t offset = 0; offset + sizeof sum <= size; offset += sizeof sum) {
        memcpy(&next, (const char *)bytes + offset, sizeof next);
        sum ^= next;
    }
    return sum[0] ^ sum[1] ^ sum[2] ^ sum[3] ^ sum[4] ^ sum[5] ^ sum[6] ^ sum[7];
}
