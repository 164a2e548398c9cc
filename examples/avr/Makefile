# Two firmwares for an ATmega328P at 16 MHz: nokia.elf and character.elf.
LCDBMP ?= lcdbmp
MCU ?= atmega328p
AVR_CC = avr-gcc -mmcu=$(MCU) -DF_CPU=16000000UL -std=c99 -Os -Wall -Wextra \
	-ffunction-sections -fdata-sections -Wl,--gc-sections

all: nokia.elf character.elf

nokia.elf: board_atmega328p.c

%.elf: %.c gen/%/lcd_bitmaps.h
	$(AVR_CC) -Igen/$* -o $@ $(filter %.c,$^) gen/$*/lcd_loader.c

gen/nokia/lcd_bitmaps.h: nokia.ini ../demo/art/logo.png
	$(LCDBMP) $< -o $@

gen/character/lcd_bitmaps.h: art/battery.txt
	$(LCDBMP) $< --grid 5x8 --loader hd44780-16x2 -o $@
