MEMORY {
    FLASH (rx) : ORIGIN = DEFINED(__flash) ? __flash : 0, LENGTH = 1M
    RAM (rw) : ORIGIN = DEFINED(__ram) ? __ram : 0x20000000, LENGTH = 1M
}
ENTRY(reset)
SECTIONS {
    .text : { KEEP(*(.vectors)) *(.text .text.* .rodata .rodata.*) } > FLASH
    .ARM.exidx : { *(.ARM.exidx .ARM.exidx.*) } > FLASH
    .init_array : { KEEP(*(.init_array .fini_array)) } > FLASH
    .data : ALIGN(8) { __data_start = .; *(.data .data.*) __data_end = .; } > RAM AT > FLASH
    __data_load = LOADADDR(.data);
    .bss : { __bss_start__ = .; *(.bss .bss.* COMMON) __bss_end__ = .; } > RAM
    end = ALIGN(8);
    __stack = ORIGIN(RAM) + LENGTH(RAM);
}
