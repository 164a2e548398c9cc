# make            build/lcdbmp; installs nothing
# make setup      install the missing Debian or Ubuntu packages
# make demo       run the example firmware against a model, and write its screen as a PNG
# make test       unit, loader and command-line tests, under ASan and UBSan
# make install    honours PREFIX and DESTDIR; also uninstall, dist and deb
# The rest (test-target, test-windows, test-corpus, lint, fuzz, bench) is in docs/architecture.md.

VERSION := 1.1.0

# The compiler decides the system: `make CC=x86_64-w64-mingw32-gcc` builds for Windows.
MACHINE := $(shell $(CC) -dumpmachine 2>/dev/null)
SYSTEM := $(if $(filter %-mingw32 %-windows-gnu,$(MACHINE)),windows,posix)
ifeq ($(SYSTEM)$(OS),windows)
# Crossed, since Windows itself sets OS. Neither this system's objects nor its libraries will do.
BUILD ?= build/windows
export PKG_CONFIG_LIBDIR ?= /usr/$(MACHINE)/lib/pkgconfig
endif
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
# `make WITHOUT='SVG WEBP'` builds a program that loads no library for those formats.
WITHOUT :=

# Jobs, and tests, run side by side; `make JOBS=1` runs one at a time. So do the timed benchmarks,
# and goals that must follow each other, as in `make clean all`.
JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
SERIAL_GOALS := $(filter bench%,$(MAKECMDGOALS)) $(word 2,$(filter-out setup,$(MAKECMDGOALS)))
ifeq ($(MAKELEVEL)$(strip $(SERIAL_GOALS)),0)
MAKEFLAGS += -j$(JOBS)
endif

.PHONY: all clean
.DELETE_ON_ERROR:
.SECONDARY:
all: $(BUILD)/lcdbmp

include mk/packages.mk

# The shell asks pkg-config when a recipe runs, which is after `setup` has.
MODULES := $(call modules_of,$(LIBRARIES))
library_cflags = $$($(PKG_CONFIG) --cflags $1 | sed -e 's/^-I/-isystem /' -e 's/ -I/ -isystem /g')
library_libs = $$($(PKG_CONFIG) --libs $1)
HOST_FLAGS = -std=c11 -Wall -Wextra -I. -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE \
	-DLCDBMP_VERSION='"$(VERSION)"' $(WITHOUT:%=-DLCDBMP_WITHOUT_%) \
	$(call library_cflags,$(MODULES)) $(SYSTEM_FLAGS) $(CPPFLAGS)
SYSTEM_LIBS := -lm $(if $(findstring linux,$(MACHINE)),-ldl) \
	$(if $(findstring darwin,$(MACHINE))$(filter windows,$(SYSTEM)),-liconv)
HOST_LIBS = $(call library_libs,$(MODULES)) $(SYSTEM_LIBS) $(LDLIBS)

HOST_FOLDERS := cli compiler core fonts formats
HOST_SOURCES := $(sort $(shell find $(wildcard $(HOST_FOLDERS)) -name '*.c'))
layer_of = $(filter cli/os_$1%,$(HOST_SOURCES))
PORTABLE_SOURCES := $(filter-out cli/os_%,$(HOST_SOURCES))
SOURCES := $(PORTABLE_SOURCES) $(call layer_of,$(SYSTEM))
SIMULATOR_SOURCES := $(sort $(wildcard simulator/*.c simulator/*/*.c))
EMBEDDED := $(BUILD)/embedded_fonts.c $(BUILD)/embedded_loader.c $(BUILD)/embedded_simulator.c
objects_in = $(patsubst %.c,$(BUILD)/$1/%.o,$2)

# `make V=1` shows whole commands.
say = $(if $(V),,@echo '  $1 $@';)

# $(call compile_rule,FOLDER,COMPILER AND FLAGS): one build of the host sources.
define compile_rule
$$(BUILD)/$1/%.o: %.c Makefile | check-libraries
	@mkdir -p $$(@D)
	$$(call say,CC)$2 $$(HOST_FLAGS) -MMD -MP -c -o $$@ $$<
endef
$(eval $(call compile_rule,obj,$$(CC) $$(CFLAGS)))

PROGRAM_OBJECTS := $(call objects_in,obj,$(SOURCES) $(EMBEDDED))
# mk/windows.mk links the other.
ifeq ($(SYSTEM),posix)
$(BUILD)/lcdbmp: $(PROGRAM_OBJECTS)
	$(call say,LD)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(HOST_LIBS)
endif

$(BUILD)/embedded_fonts.c: $(sort $(wildcard fonts/*.txt fonts/extra/*.txt))
$(BUILD)/embedded_loader.c: $(sort $(wildcard loader/*.[ch] loader/*/*.[ch]))
$(BUILD)/embedded_simulator.c: $(sort $(wildcard simulator/*.[ch] simulator/*/*.[ch]))
# The script, too, may have been checked out with CRLF.
$(EMBEDDED): scripts/embed.sh
	@mkdir -p $(@D)
	$(call say,EMBED)tr -d '\r' <scripts/embed.sh | \
		sh -s $(basename $(@F)) $(filter-out %.sh,$^) >$@

clean:
	rm -rf $(BUILD)

include mk/test.mk
include $(filter-out mk/packages.mk mk/test.mk,$(sort $(wildcard mk/*.mk)))
-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
