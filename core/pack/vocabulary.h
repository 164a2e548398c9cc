/* The numbers and tables that a packed asset can have. Their names are public: they end the names
 * of defines and arrays, and stand in the comment from which generated C is read back. */
#ifndef CORE_PACK_VOCABULARY_H
#define CORE_PACK_VOCABULARY_H

/* FACT_XSIZE becomes the define LCD_NAME_XSIZE. */
typedef enum {
    FACT_NONE,

    FACT_XSIZE, /* these three are in every asset */
    FACT_YSIZE,
    FACT_BPP,

    FACT_ROW_BYTES, /* plain images (docs/layouts.md) */
    FACT_PAGES,
    FACT_FRAMES,
    FACT_MASK_ROW_BYTES,

    FACT_FIRST, /* fonts (docs/byte-formats.md) */
    FACT_COUNT,
    FACT_GAP,
    FACT_BASELINE,
    FACT_MISSING_XSIZE,
    FACT_SPACE_WIDTH,
    FACT_LEFT_OVERHANG,
    FACT_RIGHT_OVERHANG,
    FACT_OFFSET_BYTES,
    FACT_METRIC_BYTES,
    FACT_GLYPH_BYTES,
    FACT_CODED,
    FACT_RANGES,
    FACT_CODE_BYTES,
    FACT_INDEX_BYTES,
    FACT_RANGE_BYTES,
    FACT_PAIRS,
    FACT_SHIFT_BYTES,
    FACT_PAIR_BYTES,
    FACT_BYTE_CODES,

    FACT_END
} Fact;

/* TABLE_DATA becomes the array lcd_name_data. */
typedef enum {
    TABLE_NONE,
    TABLE_DATA, /* the first table of every asset */
    TABLE_MASK,
    TABLE_DELAYS,
    TABLE_GLYPHS,
    TABLE_RANGES,
    TABLE_KERNING,
    TABLE_END /* from here on, the tables that a LibraryForm names itself */
} TableId;

const char *fact_name(Fact fact);
/* FACT_NONE where there is no such fact. */
Fact fact_named(const char *name);

/* For the tables before TABLE_END. */
const char *table_name(TableId id);
/* TABLE_NONE where there is no such table. */
TableId table_named(const char *name);

#endif
