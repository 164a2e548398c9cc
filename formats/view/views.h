/* Ways to look at the assets before flashing them. */
#ifndef FORMATS_VIEW_VIEWS_H
#define FORMATS_VIEW_VIEWS_H

#include "core/source.h"
#include "formats/write/writer.h"

WriteFunction write_list;
/* A character a pixel. */
WriteFunction write_plain_drawing;
/* Half blocks and ANSI colours. */
WriteFunction write_terminal_drawing;
/* A PNG contact sheet; needs the job's caption font. */
WriteFunction write_preview;
/* Whether a file is such a sheet, also of an earlier version or packed again by another tool. */
bool is_preview(const Source *file);

#endif
