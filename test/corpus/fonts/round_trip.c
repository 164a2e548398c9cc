/* Usage: round_trip FONT SIZE
 *
 * Draws every character of the generated font `lcd_tested` with the loader, and compares the screen
 * with the source: a BDF as parsed here, or any other font as FreeType renders it unhinted. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <ft2build.h>
#include FT_FREETYPE_H

#include "lcd_bitmaps.h"

enum {
    PEN_X = 37,
    PEN_Y = 21,
    BASELINE_Y = PEN_Y + LCD_TESTED_BASELINE,
    TOP = (1 << LCD_TESTED_BPP) - 1
};

static Lcd lcd;
static uint8_t expected[LCD_HEIGHT][LCD_WIDTH];
static long checked;

static void give_up(const char *reason, long code)
{
    fprintf(stderr, "U+%04lX: %s\n", code, reason);
    exit(EXIT_FAILURE);
}

static void expect(long x, long y, int level)
{
    if (x < 0 || x >= LCD_WIDTH || y < 0 || y >= LCD_HEIGHT)
        give_up("a glyph is too large for this test", 0);
    expected[y][x] = (uint8_t)level;
}

static void check(long code, long advance)
{
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    char text[5] = {(char)(more == 0 ? code : (0xFF80 >> more | code >> 6 * more))};
    for (int i = 1; i <= more; i++)
        text[i] = (char)(0x80 | (code >> 6 * (more - i) & 0x3F));
    if (code > 0 && code != '\n' && (code < 0xD800 || code > 0xDFFF)) {
        LcdClear(&lcd);
        if (LoadString(&lcd, PEN_X, PEN_Y, &lcd_tested, text, 15) != PEN_X + advance)
            give_up("the advance differs", code);
        for (int y = 0; y < LCD_HEIGHT; y++)
            for (int x = 0; x < LCD_WIDTH; x++)
                if (LcdGetPixel(&lcd, x, y) != expected[y][x])
                    give_up("a pixel differs", code);
        checked++;
    }
    memset(expected, 0, sizeof expected);
}

/* Reads the numbers after a keyword, if the line starts with it. */
static bool scan(const char *line, const char *keyword, long *numbers, int count)
{
    if (strncmp(line, keyword, strlen(keyword)) != 0)
        return false;
    char *next = (char *)line + strlen(keyword);
    for (int i = 0; i < count; i++)
        numbers[i] = strtol(next, &next, 10);
    return true;
}

static void check_bdf(FILE *file)
{
    char line[4096];
    long code = 0, advance = 0, box[4] = {0};
    while (fgets(line, sizeof line, file) != NULL) {
        if (scan(line, "ENCODING ", &code, 1) || scan(line, "DWIDTH ", &advance, 1) ||
            scan(line, "BBX ", box, 4) || !scan(line, "BITMAP", NULL, 0))
            continue;
        for (long y = 0; y < box[1] && fgets(line, sizeof line, file) != NULL; y++)
            for (long x = 0; x < box[0]; x++)
                if (strtol((char[]){line[x / 4], '\0'}, NULL, 16) & 8 >> x % 4)
                    expect(PEN_X + box[2] + x, BASELINE_Y - box[3] - box[1] + y, 15);
        check(code, advance);
    }
}

static int level_at(const FT_Bitmap *bitmap, int x, int y)
{
    const uint8_t *row = bitmap->buffer + y * bitmap->pitch;
    if (bitmap->pixel_mode == FT_PIXEL_MODE_MONO)
        return row[x / 8] & 0x80 >> x % 8 ? 15 : 0;
    return (int)(row[x] * TOP / 255.0 + 0.5) * 15 / TOP;
}

static void check_with_freetype(const char *path, FT_UInt size)
{
    FT_Library library;
    FT_Face face;
    FT_UInt index;
    if (FT_Init_FreeType(&library) != 0 || FT_New_Face(library, path, 0, &face) != 0 ||
        (size != 0 ? FT_Set_Pixel_Sizes(face, 0, size) : FT_Select_Size(face, 0)) != 0)
        give_up("FreeType cannot open the font", 0);
    FT_GlyphSlot glyph = face->glyph;
    for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0;
         code = FT_Get_Next_Char(face, code, &index)) {
        if (FT_Load_Glyph(face, index, FT_LOAD_NO_HINTING) != 0 ||
            FT_Render_Glyph(glyph, TOP == 1 ? FT_RENDER_MODE_MONO : FT_RENDER_MODE_NORMAL) != 0)
            give_up("FreeType cannot render it", (long)code);
        for (int y = 0; y < (int)glyph->bitmap.rows; y++)
            for (int x = 0; x < (int)glyph->bitmap.width; x++)
                expect(PEN_X + glyph->bitmap_left + x, BASELINE_Y - glyph->bitmap_top + y,
                       level_at(&glyph->bitmap, x, y));
        check((long)code, (glyph->advance.x + 32) / 64);
    }
    FT_Done_FreeType(library);
}

int main(int argc, char **argv)
{
    FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
    if (file == NULL)
        return EXIT_FAILURE;
    LcdStart(&lcd, &(LcdBus){0});
    if (strstr(argv[1], ".bdf") != NULL)
        check_bdf(file);
    else
        check_with_freetype(argv[1], (FT_UInt)strtol(argv[2], NULL, 10));
    fclose(file);
    return checked > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
