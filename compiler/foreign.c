#include "compiler/foreign.h"

#include <strings.h>

#include "core/memory.h"
#include "core/path.h"

#define MAGIC(at, literal) .offset = (at), .magic = (literal), .size = sizeof(literal) - 1

typedef struct {
    const char *name;
    size_t offset;
    const char *magic;
    size_t size;
    const char *extension; /* that the file must have too, or NULL */
} Signature;

static const Signature pictures[] = {
    {"a HEIC", MAGIC(4, "ftyphe")},
    {"a HEIC", MAGIC(4, "ftypmif1")},
    {"a HEIC", MAGIC(4, "ftypmsf1")},
    {"an AVIF", MAGIC(4, "ftypavi")},
    {"a TIFF", MAGIC(0, "II*\0")},
    {"a TIFF", MAGIC(0, "MM\0*")},
    {"a Photoshop", MAGIC(0, "8BPS")},
    {"a GIMP", MAGIC(0, "gimp xcf ")},
    {"a PDF", MAGIC(0, "%PDF-")},
    {"a JPEG XL", MAGIC(4, "JXL \r\n")},
    {"an XPM", MAGIC(0, "/* XPM */")},
    {"a PAM", MAGIC(0, "P7\n")},
    {"a QOI", MAGIC(0, "qoif")},
    {"an EPS", MAGIC(0, "%!PS-Adobe-")},
    {"an EPS", MAGIC(0, "\xC5\xD0\xD3\xC6")},
    {"a Windows icon", MAGIC(0, "\0\0\1\0"), .extension = ".ico"},
    {"a Windows metafile", MAGIC(40, " EMF"), .extension = ".emf"},
    {"a Paint.NET", MAGIC(0, "PDN3"), .extension = ".pdn"},
    {"an Aseprite", MAGIC(4, "\xE0\xA5"), .extension = ".aseprite"},
    {"an Aseprite", MAGIC(4, "\xE0\xA5"), .extension = ".ase"},
};

static const Signature fonts[] = {
    {"a PostScript Type 1", MAGIC(0, "%!PS-AdobeFont")},
    {"a PostScript Type 1", MAGIC(0, "%!FontType1")},
    {"a PostScript Type 1", MAGIC(6, "%!PS-AdobeFont")},
    {"a PostScript Type 1", MAGIC(6, "%!FontType1")},
    {"a FontForge SFD", MAGIC(0, "SplineFontDB:")},
    {"a BMFont", MAGIC(0, "info face=")},
    {"a BMFont", MAGIC(0, "BMF\3")},
    {"a BMFont", MAGIC(0, "<?xml"), .extension = ".fnt"},
    {"a GRUB PF2", MAGIC(0, "FILE\0\0\0\4PFF2")},
    {"a DOS CPI", MAGIC(0, "\xFF"
                           "FONT   ")},
    {"a FIGlet", MAGIC(0, "flf2a")},
    {"a Borland BGI", MAGIC(0, "PK\b\b")},
    {"an Embedded OpenType", MAGIC(34, "LP"), .extension = ".eot"},
    {"a Macintosh dfont", MAGIC(0, "\0\0\1\0"), .extension = ".dfont"},
    {"a Processing VLW", MAGIC(0, "\0"), .extension = ".vlw"},
    {"a Glyphs", MAGIC(0, "{"), .extension = ".glyphs"},
    {"a YAFF", MAGIC(0, ""), .extension = ".yaff"},
};

/* NULL where none fits. */
static const char *name_among(const Signature *signatures, size_t count, const Source *source)
{
    for (const Signature *row = signatures; row < signatures + count; row++)
        if (source_has(source, row->offset, row->magic, row->size) &&
            (row->extension == NULL ||
             strcasecmp(path_extension(source->path), row->extension) == 0))
            return row->name;
    return NULL;
}

static bool recognises(const Source *source)
{
    return name_among(fonts, COUNT_OF(fonts), source) != NULL ||
           name_among(pictures, COUNT_OF(pictures), source) != NULL;
}

static bool refuse(const Source *source, const Settings *settings, AssetList *assets)
{
    (void)settings;
    (void)assets;
    const char *font = name_among(fonts, COUNT_OF(fonts), source);
    if (font != NULL)
        return diag_error(IN_FILE(source->path),
                          "this is %s font, which lcdbmp does not read; use the TTF that it was "
                          "made from, or convert it to TTF, OTF or BDF",
                          font);
    return diag_error(IN_FILE(source->path),
                      "this is %s file, which lcdbmp does not read; export it as a PNG",
                      name_among(pictures, COUNT_OF(pictures), source));
}

const Reader foreign_reader = {recognises, refuse};
