/* For bare.c, which has no static data. */
ENTRY(reset)
SECTIONS {
    . = __flash;
    .text : { KEEP(*(.vectors)) *(.text .text.* .rodata .rodata.* .srodata .srodata.*) }
    .ARM.exidx : { *(.ARM.exidx .ARM.exidx.*) }
    .eh_frame : { *(.eh_frame) }
    __stack = __ram + 64K;
}
