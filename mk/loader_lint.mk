# The part of `make lint` for code that needs a generated header: loader/, its tests, the example.

LINTED_LOADERS := $(BUS_DISPLAYS) $(OTHER_DISPLAYS) one-bit
LINTED_LOADER_SOURCES := $(LINTED_LOADERS:%=$(GENERATED)/%/lcd_loader.c)
LOADER_SOURCES := $(sort $(wildcard loader/*/*.c))
FIRMWARE_SOURCES := $(wildcard examples/demo/*.c examples/text/*.c test/target/*.c)

$(GENERATED)/%/constants.h: $(GENERATED)/%/lcd_loader.h
	@sed -n '/^.define LCD_WIDTH/,/^.define LCD_LOADER_ID/p' $< >$@

# Each file of loader/ is checked alone, with the constants of the first display that uses it.
LOADER_PART_FLAGS = -std=c99 -I. -DLCD_INTERNAL= -include \
	"$$(dirname "$$(grep -lF -e '---- $< ----' $(LINTED_LOADER_SOURCES) | head -n 1)")/constants.h"

lint-tidy: $(addprefix tidy/,$(LOADER_SOURCES) $(FIRMWARE_SOURCES) $(wildcard test/loader/*.c))
$(addprefix tidy/,$(LOADER_SOURCES)): $(LINTED_LOADERS:%=$(GENERATED)/%/constants.h) \
	$(LINTED_LOADER_SOURCES)
tidy/loader/%.c: private HOST_FLAGS = $(LOADER_PART_FLAGS)

tidy/test/fuzz/fuzz_loader_text.c: $(WORKOUT)/lcd_bitmaps.h
tidy/test/fuzz/fuzz_loader_text.c: TIDY_FLAGS = -I$(WORKOUT)

$(addprefix tidy/,$(wildcard test/loader/*.c)): $(GENERATED)/st7528i/lcd_loader.h
tidy/test/loader/%.c: TIDY_FLAGS = $(call loader_test_flags,st7528i)
ROWSCAN_TIDY := tidy/test/loader/rowscan_frames.c tidy/test/loader/single_step.c
$(ROWSCAN_TIDY): $(GENERATED)/rowscan-480x64/lcd_loader.h
$(ROWSCAN_TIDY): TIDY_FLAGS = $(call loader_test_flags,rowscan-480x64)
tidy/test/loader/colour_panel.c: $(GENERATED)/ili9341/lcd_loader.h
tidy/test/loader/colour_panel.c: TIDY_FLAGS = $(call loader_test_flags,ili9341)
tidy/test/loader/epaper_panel.c: $(GENERATED)/ssd1681/lcd_loader.h
tidy/test/loader/epaper_panel.c: TIDY_FLAGS = $(call loader_test_flags,ssd1681)
tidy/test/loader/character_module.c: $(GENERATED)/hd44780-20x4/lcd_loader.h
tidy/test/loader/character_module.c: TIDY_FLAGS = $(call loader_test_flags,hd44780-20x4)

$(addprefix tidy/,$(FIRMWARE_SOURCES)): $(DEMO)/lcd_bitmaps.h $(WORKOUT)/lcd_bitmaps.h
tidy/examples/text/text.c: $(TEXT_DEMO)/lcd_bitmaps.h
tidy/examples/text/%.c: TIDY_FLAGS = -I$(TEXT_DEMO)
tidy/examples/demo/%.c: TIDY_FLAGS = -I$(DEMO)
tidy/test/target/%.c: TIDY_FLAGS = -I$(WORKOUT) -DCHECK_PICTURES=1
THERMOSTAT_TIDY := $(addprefix tidy/examples/thermostat/,thermostat.c screens.c words.c tour.c)
lint-tidy: $(THERMOSTAT_TIDY)
$(THERMOSTAT_TIDY) tidy/test/target/bench_screens.c: $(BUILD)/thermostat/lcd_bitmaps.h
$(THERMOSTAT_TIDY): TIDY_FLAGS = -I$(BUILD)/thermostat
tidy/test/target/bench_screens.c: TIDY_FLAGS = -I$(BUILD)/thermostat -DCOLUMN='"oled"'
tidy/test/target/footprint_text.c: $(BUILD)/thermostat/lcd_bitmaps.h
tidy/test/target/footprint_text.c: TIDY_FLAGS = -I$(BUILD)/thermostat
$(BUILD)/thermostat/lcd_bitmaps.h: $(BUILD)/lcdbmp examples/thermostat/assets.ini
	$^ --loader ssd1306 -o $@
tidy/test/target/bench_drawing.c: $(BUILD)/bench-drawing/lcd_bitmaps.h
tidy/test/target/bench_drawing.c: TIDY_FLAGS = -I$(BUILD)/bench-drawing
$(BUILD)/bench-drawing/lcd_bitmaps.h: $(BUILD)/lcdbmp test/target/bench_drawing.ini
	$^ -o $@
tidy/test/target/footprint.c: TIDY_FLAGS = -I$(WORKOUT)/page
tidy/test/target/big_endian.c: private HOST_FLAGS = --target=armeb-none-eabi -ffreestanding

tidy/test/target/avr_board.c tidy/test/target/avr_cycles.c: TIDY_FLAGS = $(call library_cflags,simavr)

AVR_TIDY := $(addprefix tidy/,$(wildcard examples/avr/*.c examples/thermostat/*_atmega328p.c))
lint-tidy: $(AVR_TIDY)
$(AVR_TIDY): $(BUILD)/avr/character/lcd_bitmaps.h $(BUILD)/avr/nokia/lcd_bitmaps.h
$(AVR_TIDY): private HOST_FLAGS = --target=avr -mmcu=atmega328p -DF_CPU=16000000UL -Os -std=c99 \
	-ffreestanding -isystem $(BUILD)/avr/$(if $(findstring character,$<),character,nokia)
$(BUILD)/avr/nokia/lcd_bitmaps.h: $(BUILD)/lcdbmp examples/avr/nokia.ini
	$^ -o $@
$(BUILD)/avr/character/lcd_bitmaps.h: $(BUILD)/lcdbmp examples/avr/art/battery.txt
	$^ --grid 5x8 --loader hd44780-16x2 -o $@

# What users compile: every display's two files, as C99 and as C++.
STRICT_CXX_WARNINGS := $(filter-out %-prototypes,$(STRICT_WARNINGS))
lint-strict: $(addprefix strict-loader/,$(LINTED_LOADERS))
strict-loader/%: $(GENERATED)/%/lcd_loader.c
	$(call say,LINT)for compiler in gcc clang; do \
		$$compiler -std=c99 $(STRICT_WARNINGS) -Wcast-align -fsyntax-only $< && \
		$$compiler -x c++ -std=c++11 $(STRICT_CXX_WARNINGS) -fsyntax-only $< && \
		$$compiler -x c++ -std=c++20 $(STRICT_CXX_WARNINGS) -fsyntax-only $< || exit 1; done
