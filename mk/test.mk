# Tests of the host program, all under ASan and UBSan.

CORPUS ?= ../shared/corpus
SANITIZE ?= -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
TEST_CFLAGS := -O1 -g $(SANITIZE)
TEST_MODULES := $(call modules_of,$(TEST_LIBRARIES))
$(eval $(call compile_rule,san,$$(CC) $$(TEST_CFLAGS)))

LIBRARY_SOURCES := $(filter-out cli/main.c,$(SOURCES)) $(EMBEDDED)
SUPPORT_SOURCES := $(sort $(wildcard test/support/*.c)) $(SIMULATOR_SOURCES)
TEST_LIBRARY := $(BUILD)/san/libtest.a
TESTED_PROGRAM := $(BUILD)/san/lcdbmp
programs_of = $(patsubst %.c,$(BUILD)/san/%,$(sort $(wildcard $1)))
UNIT_TESTS := $(call programs_of,test/unit/test_*.c)
SCRIPT_TESTS := $(sort $(wildcard test/scripts/*.sh))
CASE_TESTS := $(sort $(wildcard test/cli/*/*.args))
# $(call run_tests_of,PROGRAM)
run_tests_of = LCDBMP='$(abspath $1)' CC='$(CC)' CXX='$(CXX)' JOBS='$(JOBS)' sh test/run.sh
RUN_TESTS = $(call run_tests_of,$(TESTED_PROGRAM))

$(call objects_in,san,$(wildcard test/*/*.c)): | check-test-libraries

$(TEST_LIBRARY): $(call objects_in,san,$(LIBRARY_SOURCES) $(SUPPORT_SOURCES))
	$(call say,AR)rm -f $@ && $(AR) rcs $@ $^

$(TESTED_PROGRAM): $(BUILD)/san/cli/main.o $(TEST_LIBRARY)
	$(call say,LD)$(CC) $(TEST_CFLAGS) $(LDFLAGS) -o $@ $^ $(HOST_LIBS)

$(UNIT_TESTS): %: %.o $(TEST_LIBRARY)
	$(call say,LD)$(CC) $(TEST_CFLAGS) $(LDFLAGS) -o $@ $^ $(HOST_LIBS) \
		$(call library_libs,$(TEST_MODULES))

.PHONY: test test-unit test-cli test-corpus

# `make test-cli ONLY=sheets` runs the tests whose path holds that word.
only = $(foreach test,$1,$(if $(findstring $(or $(ONLY),/),$(test)),$(test)))

# mk/loader*.mk add their programs. The scripts take longest, so they start first.
test: $(call only,$(UNIT_TESTS)) | $(TESTED_PROGRAM)
	@$(RUN_TESTS) $(call only,$(SCRIPT_TESTS)) $^ $(call only,$(CASE_TESTS))

test-unit: $(call only,$(UNIT_TESTS))
	@$(RUN_TESTS) $^

test-cli: $(TESTED_PROGRAM)
	@$(RUN_TESTS) $(call only,$(SCRIPT_TESTS) $(CASE_TESTS))

# A test whose files are not in CORPUS is skipped; docs/corpus.md says where they come from.
test-corpus: $(TESTED_PROGRAM)
	@CORPUS='$(abspath $(CORPUS))' $(RUN_TESTS) $(call only,$(sort $(wildcard test/corpus/*.sh)))
