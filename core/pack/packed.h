/* An asset as the firmware gets it: numbers, which become defines, and tables, which become
 * arrays. Writers print these without knowing what they mean, and the C source reader restores
 * them, so they alone must be enough to unpack the asset. Unpacking must survive any values. */
#ifndef CORE_PACK_PACKED_H
#define CORE_PACK_PACKED_H

#include "core/asset.h"
#include "core/buffer.h"
#include "core/pack/record.h"
#include "core/pack/vocabulary.h"

enum {
    PACKED_MAX_TABLES = 8,
    TABLE_MAX_RANK = 3
};

typedef struct Packed Packed;

/* Fills an initialised Packed, as the asset's completed packing says, or reports why it cannot. */
typedef bool PackFunction(const Asset *asset, Packed *packed);
/* The caller frees the asset, whatever the result. */
typedef bool UnpackFunction(const Packed *packed, Asset *asset);

typedef enum {
    FORM_PLAIN,        /* rows of whole bytes: a picture, or a fixed-cell font */
    FORM_SPARSE,       /* a fixed-cell font with a table of its code ranges */
    FORM_PROPORTIONAL, /* a font with widths and offsets */
    FORM_COMPRESSED,
    FORM_LIBRARY, /* another library's, which a LibraryForm describes */
    FORM_COUNT
} Form;

/* Of the forms before FORM_LIBRARY. */
extern ChoiceNames form_names;

typedef struct {
    const char *name;
    const RecordType *record; /* NULL for a table of numbers */
    /* The character that a record describes, for its comment, or CODE_INVALID. May be NULL. */
    uint32_t (*code_at)(const Packed *packed, const Font *unpacked, size_t index);
} LibraryTable;

/* The id of a LibraryForm's tables[index]. */
#define LIBRARY_TABLE(index) ((TableId)(TABLE_END + (index)))

/* A form that only one --for target knows. It is defined in that target's file. */
typedef struct {
    const char *name;        /* one word, for --list and for reading generated C back */
    const char *description; /* for the comment above the asset */
    AssetKind kind;
    const LibraryTable *tables; /* those that TableId does not have */
    size_t table_count;
    /* What ends the further C names that its target declares, such as "_frames", and "" for
     * lcd_NAME itself; then NULL. May be NULL. */
    const char *const *companions;
    UnpackFunction *unpack;
} LibraryForm;

typedef struct {
    Fact fact;
    int64_t value;
} FactValue;

typedef enum {
    ELEMENT_U8,
    ELEMENT_S8,
    ELEMENT_U16 /* held low byte first */
} Element;

size_t element_size(Element element);

typedef struct {
    TableId id;
    const char *name;
    const LibraryTable *library;     /* or NULL */
    Element element;                 /* unless it holds records */
    Fact dimensions[TABLE_MAX_RANK]; /* outermost first; none for a flat table */
    Buffer bytes;
} Table;

/* NULL for a table of numbers. */
static inline const RecordType *table_record(const Table *table)
{
    return table->library != NULL ? table->library->record : NULL;
}

/* A member of a descriptor. Its value is the first of `table`, `word` and `fact` that is given.
 * A table that the asset lacks gives NULL, and a fact that it lacks gives `number`. */
typedef struct {
    const char *name;
    TableId table;
    const char *cast; /* of the table's address */
    const char *word; /* a function or a constant */
    Fact fact;
    int64_t number;
} Member;

/* The structure that tells the loader, or another library, about the asset. */
typedef struct {
    const char *c_type; /* NULL: the asset has none */
    Member *members;    /* all of them, in the structure's order */
    size_t member_count;
} Descriptor;

/* "HOME" becomes the string LCD_NAME_ICON_HOME. */
typedef struct {
    char *name;
    uint32_t code;
} Icon;

struct Packed {
    AssetKind kind;
    Form form;
    const LibraryForm *library_form; /* for FORM_LIBRARY */
    Layout layout;
    ByteOrder byte_order; /* for 16 and 24 bpp */
    char *label;
    char *name;   /* "pong_ball" */
    char *symbol; /* "lcd_pong_ball" */
    char *macro;  /* "LCD_PONG_BALL" */
    char *file;
    char *spot;

    /* Every asset has XSIZE, YSIZE and BPP; a font has FIRST and COUNT too. */
    FactValue facts[FACT_END]; /* in the order of their defines */
    size_t fact_count;
    Table tables[PACKED_MAX_TABLES]; /* the first is TABLE_DATA */
    size_t table_count;
    Icon *icons; /* grow it with APPEND */
    size_t icon_count;
    Descriptor descriptor;
};

/* Takes the kind, names and layout from the asset. */
void packed_init(Packed *packed, const Asset *asset, const char *prefix);
void packed_free(Packed *packed);

static inline Place packed_place(const Packed *packed)
{
    return AT_SPOT(packed->file, packed->spot);
}

void packed_set_library_form(Packed *packed, const LibraryForm *form);
const char *packed_form_name(const Packed *packed);

/* Adds the fact, or changes it. */
void packed_set(Packed *packed, Fact fact, int64_t value);
void packed_unset(Packed *packed, Fact fact);
bool packed_has(const Packed *packed, Fact fact);
/* 0 where there is no such fact. */
int64_t packed_get(const Packed *packed, Fact fact);
/* As packed_get(), for a size or a count: 0 also where the value is negative or past 32 bits. */
uint32_t packed_count(const Packed *packed, Fact fact);

/* For a LIBRARY_TABLE() here and below, set the form first. */
const char *packed_table_name(const Packed *packed, TableId id);
Table *packed_add_table(Packed *packed, TableId id);
/* NULL where there is none. */
const Table *packed_table(const Packed *packed, TableId id);
/* The table's bytes; NULL, with a report, unless it is there and has exactly that size. */
const uint8_t *packed_bytes(const Packed *packed, TableId id, uint64_t size);
/* Of all tables together, in the firmware. */
size_t packed_size(const Packed *packed);

/* Adds an empty table of `[ROWS][ROW_BYTES]`, and sets the second of these facts. */
Buffer *rows_start(Packed *packed, TableId id, Fact rows, Fact row_bytes, uint32_t row_size);
/* Reads a fact, and reports it unless it is from `least` to `most`. */
bool fact_within(const Packed *packed, Fact fact, uint32_t least, uint32_t most, uint32_t *value);
/* Reports that a font's table makes no sense, and is false. */
bool table_is_damaged(const Packed *packed, TableId id);

/* Copies the members. Their texts must outlive the Packed. */
void packed_describe(Packed *packed, const char *c_type, const Member *members, size_t count);

/* Starts the asset that unpacking fills: kind, names and packing, but no pixels. */
void packed_start_asset(const Packed *packed, Asset *asset);

#endif
