# Speed on the host. Other fragments add their parts to `bench`.

BENCH := $(BUILD)/bench

$(BENCH)/make_photo: $(call objects_in,obj,test/bench/make_photo.c $(LIBRARY_SOURCES))
	@mkdir -p $(@D)
	$(call say,LD)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(HOST_LIBS)

$(BENCH)/decode_png: $(call objects_in,obj,test/bench/decode_png.c)
	@mkdir -p $(@D)
	$(call say,LD)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(call library_libs,libpng)

$(BENCH)/160x100.png $(BENCH)/4000x3000.png: $(BENCH)/%.png: | $(BENCH)/make_photo
	$(call say,GEN)$(BENCH)/make_photo $(subst x, ,$*) >$@

.PHONY: bench bench-pictures
bench: bench-pictures
bench-pictures: $(BUILD)/lcdbmp $(addprefix $(BENCH)/,decode_png 160x100.png 4000x3000.png) \
		| check-bench-packages
	@cd $(BENCH) && LCDBMP='$(abspath $<)' sh '$(CURDIR)/test/bench/pictures.sh'
