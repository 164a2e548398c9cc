# The loader in each orientation, whole and in strips. A variant is DISPLAY_ORIENTATION_ROWS.
# `make test` has every pairing of an orientation with a whole buffer and with strips, spread over
# the drivers. `make test-variants` has more on each driver, and takes some minutes.

QUICK_VARIANTS := ssd1306-128x32_0_0 sh1106_0_8 pcd8544_90_0 pcd8544_90_8 st7528i_180_0 \
	st75160i_180_24 st7528i_270_0 st7565r-128x32_270_16
COLOUR_VARIANTS := st7735-80x160_90_16 st7789-135x240_0_0 st7789-135x240_90_0 \
	st7789-135x240_180_8 st7789-135x240_270_24
EPAPER_VARIANTS := ssd1680-122x250_180_24 ssd1680-122x250_0_0 ssd1680-122x250_90_24 ssd1681_270_0
QUICK_COLOUR := $(firstword $(COLOUR_VARIANTS))
QUICK_EPAPER := $(firstword $(EPAPER_VARIANTS))
QUICK_VARIANTS += $(QUICK_COLOUR) $(QUICK_EPAPER)
# Turning and strips are the same code for every driver, so three that send in different ways get
# every pairing. The other drivers get each orientation once, and other sizes of them get one.
EVERY_WAY_DISPLAYS := st7528i ssd1306 ssd1322
ALL_VARIANTS := $(sort $(QUICK_VARIANTS) $(COLOUR_VARIANTS) $(EPAPER_VARIANTS) \
	$(foreach display,$(EVERY_WAY_DISPLAYS),\
	$(foreach degrees,0 90 180 270,$(foreach rows,0 8 24,$(display)_$(degrees)_$(rows)))) \
	$(foreach display,$(QUICK_DISPLAYS),$(addprefix $(display)_,0_8 90_0 180_24 270_8)) \
	$(addsuffix _270_8,$(MORE_DISPLAYS)))
QUICK_TURNED := rowscan-480x64_270_0
ALL_TURNED := $(foreach degrees,0 90 180 270,rowscan-480x64_$(degrees)_0)

variant_word = $(word $2,$(subst _, ,$1))
variant_options = --loader $(call variant_word,$1,1) --orientation $(call variant_word,$1,2) \
	$(addprefix --loader-rows ,$(filter-out 0,$(call variant_word,$1,3)))
variant_tests = $(foreach variant,$1,$(GENERATED)/$(variant)/$2)

# $(call variant_rules,VARIANT,TEST,HELPERS). Outside LOADER_TESTS, which loader_tests would add to.
define variant_rules
$(call loader_objects,$1)
$(GENERATED)/$1/lcd_loader.c: $(GENERATED)/$1/lcd_loader.h ;
$(GENERATED)/$1/lcd_loader.h: $(TESTED_PROGRAM)
	$$(call say,GEN)$(TESTED_PROGRAM) $(call variant_options,$1) -o $$(@D)/lcd_bitmaps.h builtin:5x7
	@touch $$@
$(call variant_program,$1,$2,$3)
endef
define variant_program
$(GENERATED)/$1/$2: $(patsubst %,$(GENERATED)/$1/%.o,$2 lcd_loader scene shapes texts reference $3) \
		$(SAMPLE_OBJECTS) $(TEST_LIBRARY)
	$$(call say,LD)$$(CC) $$(TEST_CFLAGS) $$(LDFLAGS) -o $$@ $$^ $$(HOST_LIBS) \
		$$(call library_libs,$$(TEST_MODULES))
endef

$(foreach variant,$(ALL_VARIANTS),$(eval $(call variant_rules,$(variant),render_screens,rig)))
$(foreach variant,$(ALL_TURNED),$(eval $(call variant_rules,$(variant),turned_rowscan)))
$(foreach variant,$(COLOUR_VARIANTS),$(eval $(call variant_program,$(variant),colour_panel,rig)))
$(foreach variant,$(EPAPER_VARIANTS),$(eval $(call variant_program,$(variant),epaper_panel,rig)))

test test-loader: $(call only,$(call variant_tests,$(QUICK_COLOUR),colour_panel) \
	$(call variant_tests,$(QUICK_EPAPER),epaper_panel))
test test-loader: $(call only,$(call variant_tests,$(QUICK_VARIANTS),render_screens) \
	$(call variant_tests,$(QUICK_TURNED),turned_rowscan))

.PHONY: test-variants
test-variants: $(call only,$(call variant_tests,$(ALL_VARIANTS),render_screens) \
		$(call variant_tests,$(COLOUR_VARIANTS),colour_panel) \
		$(call variant_tests,$(EPAPER_VARIANTS),epaper_panel) \
		$(call variant_tests,$(ALL_TURNED),turned_rowscan))
	@$(RUN_TESTS) $^

tidy/test/loader/render_screens.c: $(GENERATED)/sh1106_0_8/lcd_loader.h
tidy/test/loader/render_screens.c: TIDY_FLAGS = $(call loader_test_flags,sh1106_0_8)
tidy/test/loader/turned_rowscan.c: $(GENERATED)/$(QUICK_TURNED)/lcd_loader.h
tidy/test/loader/turned_rowscan.c: TIDY_FLAGS = $(call loader_test_flags,$(QUICK_TURNED))
lint-strict: $(addprefix strict-loader/,$(QUICK_VARIANTS) $(QUICK_TURNED) ssd1322_90_8)
