# Tests of the on-target loader, all on the files that lcdbmp generates.

# The displays that have an LcdBus and a model. Each runs test/loader/bus_*.c: the first list, which
# has every controller, in `make test`, and both in `make test-displays`.
QUICK_DISPLAYS := st7528i st75160i pcd8544 st7565r-128x32 st7565r-128x64 st7567 ssd1306 \
	ssd1306-72x40 ssd1309 sh1106 sh1107-64x128 ssd1327 ssd1322 st7789-135x240 st7735-80x160 ili9341 \
	ssd1680-122x250
MORE_DISPLAYS := ssd1306-128x32 ssd1306-96x16 ssd1306-64x48 ssd1306-64x32 sh1107-128x128 \
	st7789-240x240 st7789-240x320 st7735-128x160 ssd1681 ssd1680-128x296
BUS_DISPLAYS := $(QUICK_DISPLAYS) $(MORE_DISPLAYS)
# The rest, which have tests of their own.
CHARACTER_DISPLAYS := hd44780-16x2 hd44780-20x4
OTHER_DISPLAYS := rowscan-480x64 $(CHARACTER_DISPLAYS)
# test/loader/draw_*.c run on the ST7528i, on it with the other plane order, on a 1-bit screen
# whose size and row offset are odd, and on the one with two frame buffers.
CANVASES := st7528i lsb-first one-bit rowscan-480x64

GENERATED := $(BUILD)/loader
loader_files = $(GENERATED)/$1/lcd_loader.h $(GENERATED)/$1/lcd_loader.c

$(call loader_files,%): $(TESTED_PROGRAM)
	$(call say,GEN)$(TESTED_PROGRAM) --loader $* -o $(@D)/lcd_bitmaps.h builtin:5x7
	@touch $(call loader_files,$*)

$(call loader_files,lsb-first): $(GENERATED)/lsb-first/%: $(GENERATED)/st7528i/%
	@mkdir -p $(@D)
	@{ echo '#define LCD_LSB_PLANE_FIRST'; cat $<; } >$@

$(call loader_files,one-bit): $(GENERATED)/one-bit/%: $(GENERATED)/st75160i/%
	@mkdir -p $(@D)
	@sed -e 's/^\(.define LCD_WIDTH\) .*/\1 83/' -e 's/^\(.define LCD_HEIGHT\) .*/\1 45/' \
		-e 's/^\(.define LCD_ROW_OFFSET\) .*/\1 5/' $< >$@

# The drawing tests' assets, which lcdbmp compiles from random art. They suit every display. ASan
# guards the end of each array. Some art is larger than the screen, or blank, so warnings are logged.
SAMPLES := $(GENERATED)/samples
RANDOM_ART := $(call objects_in,san,test/loader/random_art.c)
SAMPLE_OBJECTS := $(SAMPLES)/samples.o $(SAMPLES)/lists.o $(RANDOM_ART)

$(SAMPLES)/write_art: $(call objects_in,san,test/loader/write_art.c) $(RANDOM_ART) $(TEST_LIBRARY)
	@mkdir -p $(@D)
	$(call say,LD)$(CC) $(TEST_CFLAGS) $(LDFLAGS) -o $@ $^ $(HOST_LIBS) \
		$(call library_libs,$(TEST_MODULES))
$(SAMPLES)/samples.c: $(SAMPLES)/write_art test/loader/small_fonts.csv $(TESTED_PROGRAM)
	$(call say,GEN)$< art >$(@D)/art.csv && $< lists >$(@D)/lists.c
	@$(TESTED_PROGRAM) --loader st7528i -o $@ $(@D)/art.csv test/loader/small_fonts.csv \
		2>$(@D)/log || { cat $(@D)/log >&2; exit 1; }
	@touch $@
$(SAMPLES)/samples.o $(SAMPLES)/lists.o: $(SAMPLES)/samples.c
	$(call say,CC)$(CC) -std=c99 -Wall -Wextra $(SANITIZE) -c -o $@ $(@:.o=.c)

loader_test_flags = -I$(GENERATED)/$1 -DDISPLAY='"$1"'

define loader_objects
$(GENERATED)/$1/lcd_loader.o: $(call loader_files,$1)
	$$(call say,CC)$$(CC) -std=c99 -Wall -Wextra $$(TEST_CFLAGS) -c -o $$@ $$(@:.o=.c)
$(GENERATED)/$1/%.o: test/loader/%.c $(GENERATED)/$1/lcd_loader.h | check-test-libraries
	$$(call say,CC)$$(CC) $$(TEST_CFLAGS) $$(HOST_FLAGS) $(call loader_test_flags,$1) \
		-MMD -MP -c -o $$@ $$<
endef

# $(call loader_tests,LOADER,PATTERN,HELPERS,OBJECTS): a program for each file in test/loader that
# matches.
loader_programs = $(patsubst test/loader/%.c,$(GENERATED)/$1/%,$(wildcard test/loader/$2.c))
define loader_tests
LOADER_TESTS += $(call loader_programs,$1,$2)
$(call loader_programs,$1,$2): %: %.o $(patsubst %,$(GENERATED)/$1/%.o,lcd_loader $3) $4 \
		$(TEST_LIBRARY)
	$$(call say,LD)$$(CC) $$(TEST_CFLAGS) $$(LDFLAGS) -o $$@ $$^ $$(HOST_LIBS) \
		$$(call library_libs,$$(TEST_MODULES))
endef

$(foreach loader,$(sort $(BUS_DISPLAYS) $(OTHER_DISPLAYS) $(CANVASES)),\
	$(eval $(call loader_objects,$(loader))))
$(foreach loader,$(CANVASES),\
	$(eval $(call loader_tests,$(loader),draw_*,canvas reference shapes texts,$(SAMPLE_OBJECTS))))
$(foreach loader,$(BUS_DISPLAYS),$(eval $(call loader_tests,$(loader),bus_*,rig)))
$(eval $(call loader_tests,st7528i,st7528i,rig))
$(eval $(call loader_tests,rowscan-480x64,rowscan_*,canvas reference))
$(foreach loader,$(CHARACTER_DISPLAYS),$(eval $(call loader_tests,$(loader),character_*)))

.PHONY: test-loader test-displays
test test-loader: \
	$(call only,$(filter-out $(addprefix $(GENERATED)/,$(MORE_DISPLAYS:=/%)),$(LOADER_TESTS)))
test-loader:
	@$(RUN_TESTS) $^
test-displays: $(call only,$(foreach loader,$(BUS_DISPLAYS),$(call loader_programs,$(loader),bus_*)))
	@$(RUN_TESTS) $^

# An asset for every decoder, with a loader.
WORKOUT := $(BUILD)/workout
$(WORKOUT)/lcd_bitmaps.h: $(BUILD)/lcdbmp $(addprefix test/target/,lib.sh workout.ini slanted.bdf)
	@mkdir -p $(@D) && cd $(@D) && ROOT='$(CURDIR)' && LCDBMP='$(abspath $<)' && \
		. "$$ROOT/test/target/lib.sh" && bench_assets && workout_assets st7528i && touch $(@F)
$(WORKOUT)/lcd_loader.c: $(WORKOUT)/lcd_bitmaps.h ;

$(BUILD)/fuzz/test/fuzz/fuzz_loader_text.o: override private CPPFLAGS += -I$(WORKOUT)
$(BUILD)/fuzz/test/fuzz/fuzz_loader_text.o: $(WORKOUT)/lcd_bitmaps.h
$(BUILD)/fuzz/fuzz_loader_text: $(call objects_in,fuzz,$(WORKOUT)/lcd_loader.c)
