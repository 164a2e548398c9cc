LCDBMP ?= lcdbmp

firmware: main.c gen/lcd_loader.c gen/lcd_bitmaps.h
	$(CC) $(CFLAGS) -Igen -o $@ main.c gen/lcd_loader.c

GENERATE = $(LCDBMP) assets.ini --loader st7528i -o gen/lcd_bitmaps.h --depfile gen/assets.d

gen/lcd_bitmaps.h: assets.ini
	$(GENERATE)

# The loader comes with the header; this rule is for when it alone has been deleted.
gen/lcd_loader.c: | gen/lcd_bitmaps.h
	$(GENERATE)

-include gen/assets.d
