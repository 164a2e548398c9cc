# The example of text layout, and the fonts' benchmark.

TEXT_DEMO := $(BUILD)/demo-text

$(TEXT_DEMO)/lcd_bitmaps.h: $(BUILD)/lcdbmp examples/text/fonts.ini
	$^ -o $@
	@touch $@

$(TEXT_DEMO)/firmware: examples/text/text.c examples/demo/board_model.c \
		$(TEXT_DEMO)/lcd_bitmaps.h $(MODEL_OBJECTS)
	$(link_example)

.PHONY: demo-text bench-fonts
demo-text: $(TEXT_DEMO)/firmware
	@cd $(TEXT_DEMO) && ./firmware
	@echo 'The screen is $(TEXT_DEMO)/text.png.'
