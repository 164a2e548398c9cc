/* The kinds of loader, and which of the embedded files make up each. */
#ifndef FORMATS_FIRMWARE_KINDS_H
#define FORMATS_FIRMWARE_KINDS_H

/* The parts are as join_parts() takes them. An overview is lines of a comment. */
typedef struct {
    const char *header_overview;
    const char *const *header_parts;
    const char *source_overview;
    const char *const *source_parts;
    const char *const *checked_calls; /* that fail to link with a loader of another header */
} LoaderKind;

extern const LoaderKind bus_loader;       /* a graphic controller on I2C or SPI */
extern const LoaderKind rowscan_loader;   /* glass without a controller */
extern const LoaderKind character_loader; /* HD44780 modules */

#endif
