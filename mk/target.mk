# The loader on emulated processors: test/target/test_*.sh, and its benchmark.

MODEL_OBJECTS := $(call objects_in,obj,$(SIMULATOR_SOURCES))
REPLAY := $(BUILD)/replay

$(REPLAY): $(call objects_in,obj,test/target/replay.c) $(MODEL_OBJECTS)
	$(call say,LD)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

AVR_BOARD := $(BUILD)/avr_board
AVR_CYCLES := $(BUILD)/avr_cycles
SIMAVR_OBJECTS := $(call objects_in,obj,test/target/avr_board.c test/target/avr_cycles.c)

$(SIMAVR_OBJECTS): override private CPPFLAGS += $(call library_cflags,simavr)
$(SIMAVR_OBJECTS): | check-target-packages
$(AVR_BOARD): $(MODEL_OBJECTS)
$(AVR_BOARD) $(AVR_CYCLES): $(BUILD)/%: $(BUILD)/obj/test/target/%.o
	$(call say,LD)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(call library_libs,simavr)

.PHONY: test-target bench bench-target
test-target: $(BUILD)/lcdbmp $(REPLAY) $(AVR_BOARD) | check-target-packages
	@AVR_BOARD='$(abspath $(AVR_BOARD))' REPLAY='$(abspath $(REPLAY))' $(call run_tests_of,$<) \
		$(call only,$(sort $(wildcard test/target/test_*.sh)))

bench: bench-target
bench-target: $(BUILD)/lcdbmp $(AVR_CYCLES) | check-target-packages
	@mkdir -p $(BUILD)/bench-target && cd $(BUILD)/bench-target && AVR_CYCLES='$(abspath $(AVR_CYCLES))' \
		ROOT='$(CURDIR)' LCDBMP='$(abspath $(BUILD)/lcdbmp)' sh '$(CURDIR)/test/target/bench.sh'
