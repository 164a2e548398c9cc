# libFuzzer targets: test/fuzz/fuzz_NAME.c, started from test/fuzz/seeds/NAME/.
# `make fuzz` runs them all and `make fuzz-NAME` one, for FUZZ_SECONDS each.

FUZZ_SECONDS ?= 10
FUZZ_CFLAGS := -O1 -g $(SANITIZE)
FUZZ_NAMES := $(patsubst test/fuzz/fuzz_%.c,%,$(wildcard test/fuzz/fuzz_*.c))
$(eval $(call compile_rule,fuzz,clang $$(FUZZ_CFLAGS) -fsanitize=fuzzer-no-link))

$(BUILD)/fuzz/libfuzz.a: $(call objects_in,fuzz,$(LIBRARY_SOURCES) test/fuzz/harness.c)
	$(call say,AR)rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/fuzz/fuzz_%: $(BUILD)/fuzz/test/fuzz/fuzz_%.o $(BUILD)/fuzz/libfuzz.a
	$(call say,LD)clang $(FUZZ_CFLAGS) -fsanitize=fuzzer -o $@ $^ $(HOST_LIBS)

.PHONY: fuzz
fuzz: $(addprefix fuzz-,$(FUZZ_NAMES))

fuzz-%: $(BUILD)/fuzz/fuzz_%
	@mkdir -p $(BUILD)/fuzz/found/$*
	@$< -seed=1 -max_total_time=$(FUZZ_SECONDS) -timeout=60 -rss_limit_mb=4096 \
		-artifact_prefix=$(BUILD)/fuzz/$*- $(BUILD)/fuzz/found/$* test/fuzz/seeds/$* \
		2>$(BUILD)/fuzz/$*.log || { tail -n 60 $(BUILD)/fuzz/$*.log; exit 1; }
	@echo "fuzz $*: $$(tail -n 1 $(BUILD)/fuzz/$*.log)"
