#include "formats/sheet/readers.h"

#include "formats/core/text.h"
#include "formats/sheet/find.h"
#include "formats/sheet/text_book.h"

static bool read_text(const Source *source, const Settings *settings, AssetList *assets)
{
    Book book = {.path = source->path};
    const bool ok =
        text_book_read(source, settings->encoding, &book) && find_assets(&book, settings, assets);
    book_free(&book);
    return ok;
}

const Reader text_sheet_reader = {text_is_likely, read_text};
