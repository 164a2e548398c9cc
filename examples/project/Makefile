LCDBMP ?= lcdbmp

firmware: main.c gen/lcd_loader.c gen/lcd_bitmaps.h
	$(CC) $(CFLAGS) -Igen -o $@ main.c gen/lcd_loader.c

gen/lcd_bitmaps.h: assets.ini
	$(LCDBMP) $< --loader st7528i -o $@ --depfile gen/assets.d

gen/lcd_loader.c: gen/lcd_bitmaps.h ;

-include gen/assets.d
