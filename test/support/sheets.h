/* Tables of sheets, with what each must read as. */
#ifndef TEST_SUPPORT_SHEETS_H
#define TEST_SUPPORT_SHEETS_H

#include "core/reader.h"
#include "test/support/check.h"

typedef struct {
    const char *input;
    /* The assets, with "; " between them; NULL where reading must fail. An asset is its label, any
     * stated depth and layout in brackets, and its drawings as for image_from_art(), each glyph
     * after its code in hex: "ball #./.#", "Tiny [1 lsb] 41:#./.# 42:##/.#". */
    const char *assets;
    const char *message; /* a part of what is said; NULL where nothing but the layout's note is */
    Settings settings;
} SheetCase;

/* The assets in the form above, or NULL where reading fails; the caller frees it. The messages are
 * collected (check.h). */
char *described_assets(const Source *source, const Settings *settings);
void assert_source_reads(const Source *source, const SheetCase *expected);
/* Each input is the text of a file called t.txt. */
void assert_texts_read(const SheetCase *cases, size_t count);
/* Each input is the parts of a workbook, as for zip_of_parts(). */
void assert_archives_read(const SheetCase *cases, size_t count);

#endif
