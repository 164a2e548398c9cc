# The simulator's window (-DLCD_SIMULATOR_SDL), tested on an X server that needs no screen.

SDL_PACKAGES := libsdl2-dev xvfb xdotool netpbm

.PHONY: setup-sdl check-sdl-packages test-sdl lint-sdl
setup-sdl: setup
	@$(INSTALL_PACKAGES) $(SDL_PACKAGES)

check-sdl-packages: $(SETUP_GOALS)
	@$(INSTALL_PACKAGES) --check setup-sdl $(SDL_PACKAGES)

test-sdl: $(BUILD)/lcdbmp | check-sdl-packages
	@$(call run_tests_of,$<) $(call only,$(sort $(wildcard test/sdl/*.sh)))

# The other checks see the half of window.c that does nothing.
lint-strict: lint-sdl
lint-sdl: | check-sdl-packages
	@$(MAKE) --no-print-directory CPPFLAGS=-DLCD_SIMULATOR_SDL \
		tidy/simulator/view/window.c strict/simulator/view/window.c
	$(CXX) -x c++ -std=c++11 -I. -DLCD_SIMULATOR_SDL -fsyntax-only \
		$(filter-out %-prototypes,$(STRICT_WARNINGS)) test/models/models.c

$(BUILD)/sdl/lcd_bitmaps.h: $(BUILD)/lcdbmp
	$< --loader ssd1306 --simulator builtin:5x7 -o $@
lint-tidy: tidy/test/sdl/firmware.c
tidy/test/sdl/firmware.c: TIDY_FLAGS = -isystem $(BUILD)/sdl
tidy/test/sdl/firmware.c: $(BUILD)/sdl/lcd_bitmaps.h | check-sdl-packages
