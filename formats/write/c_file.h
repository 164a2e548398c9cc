/* The generated C files. */
#ifndef FORMATS_WRITE_C_FILE_H
#define FORMATS_WRITE_C_FILE_H

#include "formats/write/writer.h"

/* Self-contained: defines and static arrays. */
WriteFunction write_c_header;
/* Definitions, and the header beside them. */
WriteFunction write_c_source;
WriteFunction write_c_declarations;

/* "gen/art.c" gives "gen/art.h". The caller frees it. */
char *declarations_path(const char *source_path);

#endif
