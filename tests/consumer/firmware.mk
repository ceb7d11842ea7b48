CORE = -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16
ARCHIVE = $(TRISTIM)/build/thumbv7em-none-eabihf/libtristim.a

firmware.elf: main.c $(BOARD_SOURCES) $(ARCHIVE)
	arm-none-eabi-gcc $(CORE) -I$(TRISTIM)/include $^ -Wl,--gc-sections $(LDFLAGS) -o $@

$(ARCHIVE):
	$(MAKE) -C $(TRISTIM) archive TARGET=thumbv7em-none-eabihf
