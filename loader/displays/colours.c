/* The palette, and pictures that bypass the frame buffer. */
#include "loader/displays/colours.h"
#include "loader/bus/jobs.h"

/* Returns the part of a colour that a mask picks, `step` steps of the way from first to last. */
static unsigned MixPart(unsigned first, unsigned last, unsigned shift, unsigned mask, unsigned step,
                        unsigned steps)
{
    const unsigned sum = (first >> shift & mask) * (steps - step) + (last >> shift & mask) * step;

    return (sum + steps / 2) / steps << shift;
}

void LcdMakeRamp(uint16_t *colours, int count, uint16_t first, uint16_t last)
{
    const unsigned steps = count > 1 ? (unsigned)count - 1 : 1;

    for (int i = 0; i < count; i++)
        colours[i] = (uint16_t)(MixPart(first, last, 11, 0x1F, (unsigned)i, steps) |
                                MixPart(first, last, 5, 0x3F, (unsigned)i, steps) |
                                MixPart(first, last, 0, 0x1F, (unsigned)i, steps));
}

LCD_INTERNAL void UseWantedPalette(Lcd *lcd)
{
    if (memcmp(lcd->palette, lcd->wanted_palette, sizeof lcd->palette) == 0)
        return;
    memcpy(lcd->palette, lcd->wanted_palette, sizeof lcd->palette);
    LcdInvalidate(lcd);
}

void LcdSetPalette(Lcd *lcd, const uint16_t colours[LCD_PALETTE_COLORS])
{
    memcpy(lcd->wanted_palette, colours, sizeof lcd->wanted_palette);
    if (lcd->link.powered)
        QueueSetting(lcd, SETTING_PALETTE, false);
    else
        UseWantedPalette(lcd); /* so that the panel does not come on in white */
}

/* Returns the panel's pixels for a box of the screen. */
static LcdBox PanelBox(LcdBox screen)
{
    LcdBox panel = screen;

    if (IS_SIDEWAYS) {
        panel.left = screen.top;
        panel.right = screen.bottom;
        panel.top = screen.left;
        panel.bottom = screen.right;
    }
    if (LCD_ORIENTATION == 90 || LCD_ORIENTATION == 180) {
        const int left = panel.left;

        panel.left = (LcdCoordinate)(LCD_PANEL_COLUMNS - panel.right);
        panel.right = (LcdCoordinate)(LCD_PANEL_COLUMNS - left);
    }
    if (LCD_ORIENTATION == 180 || LCD_ORIENTATION == 270) {
        const int top = panel.top;

        panel.top = (LcdCoordinate)(LCD_PANEL_ROWS - panel.bottom);
        panel.bottom = (LcdCoordinate)(LCD_PANEL_ROWS - top);
    }
    return panel;
}

LCD_INTERNAL unsigned PictureColour(const LcdPlacedPicture *placed, int column, int row)
{
    const size_t across = (size_t)(SOURCE_COLUMN(column, row) - placed->box.left);
    const size_t down = (size_t)(SOURCE_ROW(column, row) - LCD_ROW_OFFSET - placed->box.top);
    const uint8_t *pixel = placed->pixels + down * placed->stride + 2 * across;
    const unsigned first = FLASH_BYTE(pixel), second = FLASH_BYTE(pixel + 1);

    return placed->high_byte_first ? first << 8 | second : second << 8 | first;
}

static void Cover(LcdBox *covered, LcdBox box)
{
    if (covered->right != 0) {
        box.left = (LcdCoordinate)SMALLER(box.left, covered->left);
        box.top = (LcdCoordinate)SMALLER(box.top, covered->top);
        box.right = (LcdCoordinate)LARGER(box.right, covered->right);
        box.bottom = (LcdCoordinate)LARGER(box.bottom, covered->bottom);
    }
    *covered = box;
}

LCD_INTERNAL bool IsCovered(const Lcd *lcd, unsigned page, unsigned left, unsigned right)
{
    const LcdBox *covered = &lcd->covered;
    const int top = (int)page * 8 - LCD_ROW_OFFSET;

    return (int)left < covered->right && (int)right > covered->left && top < covered->bottom &&
           top + 8 > covered->top;
}

void LcdKeepPictures(Lcd *lcd)
{
    SetBytes(&lcd->covered, 0, sizeof lcd->covered);
}

LCD_INTERNAL bool ContinuePicture(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    LcdPlacedPicture *placed = &lcd->placed;

    placed->is_under_way = placed->unsent.top != placed->unsent.bottom;
    if (!placed->is_under_way)
        return false;
    Cover(&lcd->covered, placed->box);
    link->window = placed->unsent;
    link->window.bottom = (LcdCoordinate)SMALLER(link->window.top + 8, link->window.bottom);
    placed->unsent.top = link->window.bottom;
    ScriptWindow(link);
    return true;
}

/* Cuts one side of a picture to the screen. Returns false if none of it is visible. */
static bool ClipSide(int at, unsigned size, int limit, LcdCoordinate *first, LcdCoordinate *end)
{
    const int after = Advance(at, size);

    if (at >= limit || after <= 0 || size == 0)
        return false;
    *first = (LcdCoordinate)LARGER(at, 0);
    *end = (LcdCoordinate)SMALLER(after, limit);
    return true;
}

int LcdSendPictureFrame(Lcd *lcd, int x, int y, const LcdPicture *picture, int frame)
{
    LcdPlacedPicture *placed = &lcd->placed;
    const int error = LcdFinish(lcd);
    LcdPicture copy;
    LcdBox box;
    size_t row, column;

    if (error != 0)
        return error;
    picture = FLASH_OBJECT(copy, picture);
    if (frame < 0 || (unsigned)frame >= picture->frames ||
        !ClipSide(x, picture->width, LCD_WIDTH, &box.left, &box.right) ||
        !ClipSide(y, picture->height, LCD_HEIGHT, &box.top, &box.bottom))
        return 0;
    row = (size_t)frame * picture->height + ((size_t)box.top - (size_t)y);
    column = (size_t)box.left - (size_t)x;
    placed->pixels = picture->data + row * picture->stride + 2 * column;
    placed->stride = picture->stride;
    placed->high_byte_first = picture->high_byte_first != 0;
    placed->box = box;
    placed->unsent = PanelBox(box);
    lcd->image.any_changed = true;
    return LcdFinish(lcd);
}

int LcdSendPicture(Lcd *lcd, int x, int y, const LcdPicture *picture)
{
    return LcdSendPictureFrame(lcd, x, y, picture, 0);
}
