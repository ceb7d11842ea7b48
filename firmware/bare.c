/* A program with no C library: it has the four functions that the archive may need, and runs the
 * self-tests. QEMU exits with 0 if they pass. */
#include <tristim.h>

/* The pointers are volatile so that the compiler cannot turn a loop back into a call. */
void *memmove(void *to, const void *from, size_t size) {
    volatile unsigned char *out = to;
    const unsigned char *in = from;
    for (size_t done = 0; done < size; done++) {
        const size_t index = (uintptr_t)to < (uintptr_t)from ? done : size - 1 - done;
        out[index] = in[index];
    }
    return to;
}

void *memcpy(void *to, const void *from, size_t size) { return memmove(to, from, size); }

void *memset(void *to, int value, size_t size) {
    for (volatile unsigned char *out = to; size > 0; size--) *out++ = (unsigned char)value;
    return to;
}

int memcmp(const void *left, const void *right, size_t size) {
    for (const volatile unsigned char *a = left, *b = right; size > 0; size--, a++, b++) {
        if (*a != *b) return *a - *b;
    }
    return 0;
}

static void leave(int failed);

static void run_self_tests(void) {
    uint64_t storage[TRISTIM_WEIGHTS_WORDS(31)];
    leave(tristim_self_test() || tristim_self_test_f32() || tristim_self_test_q15() ||
          tristim_self_test_build(storage, sizeof storage));
}

#ifdef __riscv
/* The board's test device ends the emulation. */
static void leave(int failed) { *(volatile uint32_t *)0x100000 = failed ? 0x13333 : 0x5555; }

__attribute__((aligned(4), used)) static void fault(void) { leave(1); }

__attribute__((used)) static void start(void) {
    /* The first is csrw mtvec, which some assemblers take only if -march names Zicsr. */
    __asm__ volatile(".insn i 0x73, 1, x0, %0, 0x305" : : "r"(fault));
#ifdef __riscv_flen
    __asm__ volatile("csrs mstatus, %0" : : "r"(1 << 13) : "memory"); /* the FPU is off after reset */
#endif
    run_self_tests();
}

__asm__(".pushsection .vectors, \"ax\"; .globl reset; reset: la sp, __stack; tail start; .popsection");
#else
/* Semihosting's SYS_EXIT, with its reasons for a run-time error and for a normal end. */
static void leave(int failed) {
    register uint32_t operation __asm__("r0") = 0x18;
    register uint32_t reason __asm__("r1") = failed ? 0x20023 : 0x20026;
    __asm__ volatile("bkpt 0xab" : : "r"(operation), "r"(reason));
}

static void fault(void) { leave(1); }

void reset(void) {
#ifdef __ARM_FP
    *(volatile uint32_t *)0xe000ed88 |= 0xfu << 20; /* CPACR: the FPU is off after reset */
    __asm__ volatile("dsb; isb" ::: "memory");
#endif
    run_self_tests();
}

void __stack(void); /* Only its address matters. */
__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {__stack, reset, fault, fault};
#endif
