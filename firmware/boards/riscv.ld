/* QEMU's RISC-V board, for picolibc, which brings the start-up code. Define __flash and __ram first. */
__flash_size = 1M;
__ram_size = 1M;
__stack_size = 16K;
INCLUDE picolibc.ld
