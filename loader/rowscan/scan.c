/* Two frame buffers, handed over without locks. The application changes an image only while it is
 * neither shown nor offered, and the interrupt takes an offer only at row 0. */
#include "loader/render/screen.h"
#include "loader/rowscan/state.h"

STATIC_CHECK(LCD_BPP == 1, scanned_glass_has_1_bit_a_pixel);
STATIC_CHECK(LCD_PANEL_COLUMNS % 16 == 0 && LCD_PANEL_ROWS % 8 == 0, the_glass_is_whole_bytes);

#define NO_IMAGE 2

static void StoreOffer(Lcd *lcd, uint8_t image)
{
    lcd->offered = image;
}

/* A compiler may move pixels past a volatile store, but not past a call that it can't see into. */
static void Offer(Lcd *lcd, uint8_t image)
{
    void (*volatile const store)(Lcd *, uint8_t) = StoreOffer;

    store(lcd, image);
}

LCD_INTERNAL LcdImage *ImageOf(const Lcd *lcd)
{
    return (LcdImage *)&lcd->images[lcd->drawn];
}

LCD_INTERNAL LcdStyle *StyleOf(Lcd *lcd)
{
    return &lcd->style;
}

/* If the newest picture is on show, drawing carries on in a copy of it. */
LCD_INTERNAL void ClaimImage(Lcd *lcd)
{
    Offer(lcd, NO_IMAGE); /* so `shown` stays as it is from here on */
    if (LcdIsIdle(lcd)) {
        const uint8_t newest = lcd->drawn, other = newest == 0 ? 1 : 0;

        lcd->images[other] = lcd->images[newest];
        lcd->drawn = other;
    }
}

int LcdInit(Lcd *lcd)
{
    memset(lcd, 0, sizeof *lcd);
    ResetClip(&lcd->style);
    LcdFrameDone(lcd);
    return FLASH_IS_IN_REACH ? 0 : LCD_ERROR_FAR_FLASH;
}

void LcdFrameDone(Lcd *lcd)
{
    Offer(lcd, lcd->drawn);
}

bool LcdIsIdle(const Lcd *lcd)
{
    return lcd->shown == lcd->drawn;
}

int LcdFlush(Lcd *lcd)
{
    LcdFrameDone(lcd);
    while (!LcdIsIdle(lcd))
        continue;
    return 0;
}

void LcdStartRender(Lcd *lcd, LcdDrawFunction *draw, void *user)
{
    DrawScreen(lcd, lcd->style, draw, user);
    LcdFrameDone(lcd);
}

int LcdRender(Lcd *lcd, LcdDrawFunction *draw, void *user)
{
    LcdStartRender(lcd, draw, user);
    return LcdFlush(lcd);
}

int LcdFinish(Lcd *lcd)
{
    return LcdFlush(lcd);
}

static uint8_t Reversed(unsigned bits)
{
    bits = (bits & 0x0Fu) << 4 | bits >> 4;
    bits = (bits & 0x33u) << 2 | (bits >> 2 & 0x33u);
    return (uint8_t)((bits & 0x55u) << 1 | (bits >> 1 & 0x55u));
}

#if LCD_ORIENTATION == 0 || LCD_ORIENTATION == 180

/* Gathers one bit from each of four columns, with the first column's in bit 3. This runs in the
 * interrupt, so it takes the four at once: with the wanted bits at 0, 8, 16 and 24, the product
 * adds copies shifted by 27, 18, 9 and 0, which puts them side by side at bits 27 to 24. */
static unsigned NibbleOfRow(const LcdColumn *columns, unsigned bit)
{
    const uint32_t word = columns[0] | (uint32_t)columns[1] << 8 | (uint32_t)columns[2] << 16 |
                          (uint32_t)columns[3] << 24;
    const uint32_t dots = word >> bit & UINT32_C(0x01010101);

    return (unsigned)(dots * SPREAD_BITS >> 24);
}

/* Returns the eight dots of the glass's row y that make up one byte of it. */
static uint8_t ByteOfRow(const LcdImage *image, unsigned y, unsigned byte)
{
    const unsigned row = LCD_ORIENTATION == 0 ? y : LCD_HEIGHT - 1 - y;
    const unsigned x = LCD_ORIENTATION == 0 ? 8 * byte : LCD_WIDTH - 8 - 8 * byte;
    const LcdColumn *columns = &image->columns[row / 8][x];
    const unsigned dots = NibbleOfRow(columns, row % 8) << 4 | NibbleOfRow(columns + 4, row % 8);

    return LCD_ORIENTATION == 0 ? (uint8_t)dots : Reversed(dots);
}

#else

/* Sideways, a row of the glass is a column of the screen, so its bytes are there already. */
static uint8_t ByteOfRow(const LcdImage *image, unsigned y, unsigned byte)
{
    if (LCD_ORIENTATION == 90)
        return image->columns[LCD_PAGES - 1 - byte][y];
    return Reversed(image->columns[byte][LCD_WIDTH - 1 - y]);
}

#endif

static void ReadHalfRow(const LcdImage *image, unsigned y, unsigned first_byte, uint8_t *bytes)
{
    for (unsigned i = 0; i < LCD_HALF_ROW_BYTES; i++)
        bytes[i] = ByteOfRow(image, y, first_byte + i);
}

int LcdScanRow(Lcd *lcd, LcdRow *row)
{
    const unsigned y = lcd->next_row;
    const uint8_t offered = lcd->offered;
    const LcdImage *image;

    if (y == 0 && offered != NO_IMAGE)
        lcd->shown = offered;
    image = &lcd->images[lcd->shown];
    ReadHalfRow(image, y, 0, row->left);
    ReadHalfRow(image, y, LCD_HALF_ROW_BYTES, row->right);
    lcd->next_row = (uint8_t)((y + 1) % LCD_PANEL_ROWS);
    return (int)y;
}
