# Format, static analysis and the strict compiler pass. Each file is a target, so
# `make tidy/cli/main.c` checks one.

C_FILES := $(sort $(shell find $(HOST_FOLDERS) loader simulator examples test -name '*.[ch]' \
	! -path 'test/cli/*' ! -path 'test/stored/*' ! -path 'test/fuzz/seeds/*' 2>/dev/null))
SHELL_FILES := .ci/run $(sort $(shell find packaging scripts test -name '*.sh'))
HOST_TEST_SOURCES := $(SUPPORT_SOURCES) \
	$(wildcard test/unit/*.c test/bench/*.c test/fuzz/*.c)
STRICT_WARNINGS := -Werror -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wformat=2 -Wundef -Wvla

.PHONY: lint lint-format lint-tidy lint-strict lint-includes lint-scripts lint-man format
lint: lint-format lint-tidy lint-strict lint-includes lint-scripts lint-man

format:
	@clang-format -i $(C_FILES)

lint-format:
	@clang-format --dry-run -Werror $(C_FILES)

lint-tidy: $(addprefix tidy/,$(SOURCES) $(HOST_TEST_SOURCES))
tidy/%.c: %.c
	$(call say,LINT)report=$$(clang-tidy --quiet $< -- $(HOST_FLAGS) $(TIDY_FLAGS) 2>&1) || \
		{ printf '%s\n' "$$report"; exit 1; }

lint-strict: $(addprefix strict/,$(SOURCES) $(SIMULATOR_SOURCES))
strict/%.c: %.c
	$(call say,LINT)for compiler in gcc clang; do \
		$$compiler $(HOST_FLAGS) $(STRICT_WARNINGS) -fsyntax-only $< || exit 1; done

# The files that `make WITHOUT='SVG WEBP'` changes, as it compiles them.
lint-strict: strict/without
strict/without: WITHOUT := SVG WEBP
strict/without:
	$(call say,LINT)for compiler in gcc clang; do \
		$$compiler $(HOST_FLAGS) $(STRICT_WARNINGS) -fsyntax-only \
			$$(grep -l LCDBMP_WITHOUT_ $(SOURCES)) || exit 1; done

$(BUILD)/project/lcd_bitmaps.h: $(BUILD)/lcdbmp examples/project/assets.ini
	$^ --loader st7528i -o $@
lint-tidy: tidy/examples/project/main.c
tidy/examples/project/main.c: TIDY_FLAGS = -isystem $(BUILD)/project
tidy/examples/project/main.c: $(BUILD)/project/lcd_bitmaps.h

lint-includes:
	sh scripts/check-includes.sh

lint-scripts:
	shellcheck -x -s sh $(SHELL_FILES)
	shellcheck -s bash packaging/lcdbmp.bash

lint-man:
	mandoc -Tlint man/*.[1-9]
