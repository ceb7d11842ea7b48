/* On Arm, Rust's compiler calls __aeabi_memcpy and its kin, which libgcc leaves to the C library.
 * These lines lead them to the standard functions. None is global, so a program keeps its own. */

.set __aeabi_memcpy, memcpy
.set __aeabi_memcpy4, memcpy
.set __aeabi_memcpy8, memcpy
.set __aeabi_memmove, memmove
.set __aeabi_memmove4, memmove
.set __aeabi_memmove8, memmove

/* These end by jumping through a register, since a Cortex-M0's branch reaches only 2 KB. */

/* (address, size) */
.pushsection .text.__aeabi_memclr, "ax", %progbits
.p2align 2
.thumb_func
__aeabi_memclr:
    movs r2, r1
    movs r1, #0
    ldr r3, =memset
    bx r3
.ltorg
.size __aeabi_memclr, . - __aeabi_memclr
.thumb_set __aeabi_memclr4, __aeabi_memclr
.thumb_set __aeabi_memclr8, __aeabi_memclr
.popsection

/* (address, size, value), where memset takes (address, value, size) */
.pushsection .text.__aeabi_memset, "ax", %progbits
.p2align 2
.thumb_func
__aeabi_memset:
    movs r3, r1
    movs r1, r2
    movs r2, r3
    ldr r3, =memset
    bx r3
.ltorg
.size __aeabi_memset, . - __aeabi_memset
.thumb_set __aeabi_memset4, __aeabi_memset
.thumb_set __aeabi_memset8, __aeabi_memset
.popsection
