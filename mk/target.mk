# The loader on emulated processors: test/target/test_*.sh, and its benchmark.

REPLAY := $(BUILD)/replay

$(REPLAY): $(call objects_in,obj,test/target/replay.c) $(MODEL_OBJECTS)
	$(call say,LD)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(call library_libs,libpng) -lm

AVR_BOARD := $(BUILD)/avr_board

$(call objects_in,obj,test/target/avr_board.c): override private CPPFLAGS += $(call library_cflags,simavr)
$(AVR_BOARD): $(call objects_in,obj,test/target/avr_board.c) $(MODEL_OBJECTS)
	$(call say,LD)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(call library_libs,libpng simavr) -lm

.PHONY: setup-target test-target bench bench-target
setup-target:
	@$(INSTALL_PACKAGES) $(PACKAGES) $(TARGET_PACKAGES)

# Nothing is compiled before the packages are there.
check-libraries: $(if $(filter test-target bench-target,$(MAKECMDGOALS)),setup-target)

test-target: setup-target $(BUILD)/lcdbmp $(REPLAY) $(AVR_BOARD)
	@AVR_BOARD='$(abspath $(AVR_BOARD))' \
		LCDBMP='$(abspath $(BUILD)/lcdbmp)' REPLAY='$(abspath $(REPLAY))' CC='$(CC)' sh test/run.sh \
		$(call only,$(sort $(wildcard test/target/test_*.sh)))

bench: bench-target
bench-target: setup-target $(BUILD)/lcdbmp
	@mkdir -p $(BUILD)/bench-target && cd $(BUILD)/bench-target && \
		ROOT='$(CURDIR)' LCDBMP='$(abspath $(BUILD)/lcdbmp)' sh '$(CURDIR)/test/target/bench.sh'
