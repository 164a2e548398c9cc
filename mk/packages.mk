# What the build needs from the system. Only the setup targets install anything.

# pkg-config name:Debian package
LIBRARIES := libpng:libpng-dev stb:libstb-dev freetype2:libfreetype-dev expat:libexpat1-dev \
	minizip:libminizip-dev zlib:zlib1g-dev
ifeq ($(SYSTEM),windows)
# There it has no pkg-config file; see mk/windows.mk.
LIBRARIES := $(filter-out stb:%,$(LIBRARIES))
endif
TEST_LIBRARIES := cmocka:libcmocka-dev
# Loaded when an SVG or a WebP is met. The build does not need them. librsvg2-common draws an
# SVG that another one shows as an <image>.
LOADED_PACKAGES := librsvg2-2 librsvg2-common libwebp7

modules_of = $(foreach pair,$1,$(firstword $(subst :, ,$(pair))))
packages_of = $(foreach pair,$1,$(lastword $(subst :, ,$(pair))))

PACKAGES := build-essential pkg-config cmake ninja-build fonts-dejavu-core $(LOADED_PACKAGES) \
	$(call packages_of,$(LIBRARIES) $(TEST_LIBRARIES))
AVR_PACKAGES := gcc-avr avr-libc libsimavr-dev libelf-dev
LINT_PACKAGES := xfonts-100dpi clang clang-format clang-tidy mandoc shellcheck $(AVR_PACKAGES)
CORPUS_PACKAGES := netpbm imagemagick xfonts-base xfonts-unifont gcc-arm-none-eabi unzip
FUZZ_PACKAGES := clang libclang-rt-dev
BENCH_PACKAGES := hyperfine netpbm imagemagick time zip unzip xfonts-unifont fonts-dejavu-core
TARGET_PACKAGES := gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm qemu-user \
	xfonts-100dpi gcc-xtensa-lx106 picolibc-xtensa-lx106-elf arduino-core-avr arduino-builder \
	$(AVR_PACKAGES)
DEB_PACKAGES := dpkg-dev git

INSTALL_PACKAGES := sh scripts/install-packages.sh

SETUP_GOALS := $(filter setup setup-%,$(MAKECMDGOALS))

.PHONY: setup setup-ci setup-target setup-bench check-libraries check-test-libraries \
	check-target-packages check-bench-packages
setup:
	@$(INSTALL_PACKAGES) $(PACKAGES)

setup-target: setup
	@$(INSTALL_PACKAGES) $(TARGET_PACKAGES)

setup-bench: setup-target
	@$(INSTALL_PACKAGES) $(BENCH_PACKAGES)

setup-ci: setup-target
	@$(INSTALL_PACKAGES) $(LINT_PACKAGES) $(CORPUS_PACKAGES) $(FUZZ_PACKAGES) $(DEB_PACKAGES)

define require
	@command -v $(PKG_CONFIG) >/dev/null || \
		{ echo "pkg-config is missing: install it, or run 'make setup'" >&2; exit 1; }
	@status=0; for pair in $1; do $(PKG_CONFIG) --exists "$${pair%:*}" || { status=1; \
		echo "The library $${pair%:*} is missing: install $${pair#*:}, or run 'make setup'" >&2; }; \
	done; exit $$status
endef

# In `make -j setup test` nothing may start before setup has ended.
check-libraries: $(SETUP_GOALS)
	$(call require,$(LIBRARIES))

check-test-libraries: check-libraries
	$(call require,$(TEST_LIBRARIES))

check-target-packages: $(SETUP_GOALS)
	@$(INSTALL_PACKAGES) --check setup-target $(TARGET_PACKAGES)

check-bench-packages: $(SETUP_GOALS)
	@$(INSTALL_PACKAGES) --check setup-bench $(BENCH_PACKAGES)
