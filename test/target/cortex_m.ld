/* Fits both of QEMU's boards, microbit and mps2-an385. QEMU loads .data and .bss in place. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0, LENGTH = 256K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 16K
}

ENTRY(on_reset)

SECTIONS
{
    .text : { LONG(ORIGIN(RAM) + LENGTH(RAM)) KEEP(*(.rodata.vectors)) *(.text*) *(.rodata*) } >FLASH
    .ARM.exidx : { *(.ARM.exidx*) } >FLASH
    .data : { *(.data*) } >RAM
    .bss : { *(.bss*) *(COMMON) } >RAM
    end = ALIGN(8);
}
