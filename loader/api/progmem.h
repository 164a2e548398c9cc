/* Where constants live. */
#ifndef LOADER_API_PROGMEM_H
#define LOADER_API_PROGMEM_H

/* Follows the declarator of each asset, descriptor and table, so that AVR keeps it out of RAM. */
#ifdef __AVR__
#include <avr/pgmspace.h>
#define LCD_PROGMEM PROGMEM
#else
#define LCD_PROGMEM
#endif

#endif
