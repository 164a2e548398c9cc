# Windows: linking lcdbmp.exe, and the tests that need only Debian's MinGW and Wine.

# MinGW's own printf, which knows C99's formats and rounds as others do.
WINDOWS_FLAGS := -D__USE_MINGW_ANSI_STDIO=1

# Start in wmain(), with as much stack as Linux gives.
WINDOWS_LDFLAGS := -municode -Wl,--stack,8388608

ifeq ($(SYSTEM),windows)
# XML_STATIC has expat's calls link with either form of that library.
SYSTEM_FLAGS = $(WINDOWS_FLAGS) -DXML_STATIC \
	-isystem "$$($(PKG_CONFIG) --variable=includedir zlib)/stb"

# MSYS2's stb is headers alone, so its picture decoder is compiled here.
$(BUILD)/obj/stb_image.o: Makefile | check-libraries
	@mkdir -p $(@D)
	$(call say,CC)echo '#include <stb_image.h>' | \
		$(CC) $(CFLAGS) $(HOST_FLAGS) -w -DSTB_IMAGE_IMPLEMENTATION -x c -c -o $@ -

link_windows = $(CC) $(CFLAGS) $(LDFLAGS) $(WINDOWS_LDFLAGS) -o $@ $^

# Whether the libraries link statically depends on how they, and all that they use, were built.
$(BUILD)/lcdbmp.exe: $(PROGRAM_OBJECTS) $(BUILD)/obj/stb_image.o
	$(call say,LD)$(link_windows) -static $(call library_libs,--static $(MODULES)) $(SYSTEM_LIBS) \
		$(LDLIBS) 2>$(BUILD)/static.log || { $(link_windows) $(HOST_LIBS) && \
		echo "$@ needs its libraries' DLLs; $(BUILD)/static.log says why"; }

$(BUILD)/lcdbmp: $(BUILD)/lcdbmp.exe ;
endif

MINGW := x86_64-w64-mingw32
WINDOWS_PACKAGES := gcc-mingw-w64-x86-64-win32 wine wine64 git

.PHONY: setup-windows check-windows-packages test-windows
setup-windows: setup
	@$(INSTALL_PACKAGES) $(WINDOWS_PACKAGES)

check-windows-packages: $(SETUP_GOALS)
	@$(INSTALL_PACKAGES) --check setup-windows $(WINDOWS_PACKAGES)

# Debian has no MinGW builds of the libraries, but the headers that it has for Linux are portable.
MINGW_FLAGS := $(WINDOWS_FLAGS) -Itest/windows/include -idirafter /usr/include
# Of the conversions, only lost bits count here: `make lint` checks signs, and MinGW's own isfinite()
# converts to float.
$(eval $(call compile_rule,mingw,$$(MINGW)-gcc $$(MINGW_FLAGS) $$(STRICT_WARNINGS) \
	-Wno-sign-conversion -Wno-float-conversion))

MINGW_OBJECTS := $(call objects_in,mingw,$(PORTABLE_SOURCES) $(call layer_of,windows))
WINDOWS_TEST_SOURCES := $(sort $(wildcard test/windows/*.c))
$(MINGW_OBJECTS) $(call objects_in,mingw,$(WINDOWS_TEST_SOURCES)): | check-windows-packages

# From an archive the linker takes only what the tests call, and none of that needs a library.
$(BUILD)/mingw/libhost.a: $(MINGW_OBJECTS)
	$(call say,AR)rm -f $@ && $(MINGW)-ar rcs $@ $(filter-out %/main.o,$^)

$(BUILD)/mingw/test_layer.exe: $(call objects_in,mingw,$(WINDOWS_TEST_SOURCES)) \
		$(BUILD)/mingw/libhost.a
	$(call say,LD)$(MINGW)-gcc $(WINDOWS_LDFLAGS) -static -o $@ $^

# One at a time, because the tests share Wine's folder and each stops its server.
test-windows: $(BUILD)/mingw/test_layer.exe $(BUILD)/lcdbmp
	@MINGW='$(MINGW)' BUILT='$(abspath $(BUILD)/mingw)' LCDBMP='$(abspath $(BUILD)/lcdbmp)' \
		JOBS=1 sh test/run.sh $(call only,$(sort $(wildcard test/windows/*.sh)))

WINDOWS_TIDY := $(addprefix tidy/,$(call layer_of,windows) $(WINDOWS_TEST_SOURCES))
lint-tidy: $(WINDOWS_TIDY)
$(WINDOWS_TIDY): TIDY_FLAGS = --target=$(MINGW) $(MINGW_FLAGS)
$(WINDOWS_TIDY): | check-windows-packages
