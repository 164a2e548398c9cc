# A project and its header, as format 1 stored them, still open, build and draw.
. "$ROOT/test/support/lib.sh"
stored=$ROOT/test/stored/c

for input in format1.h assets.ini; do
    lcdbmp "$stored/$input" --show >pixels.txt
    diff "$stored/pixels.txt" pixels.txt
done

cat >main.c <<'END'
#include <stdio.h>
#include "art.h"
static Lcd lcd;
static int ignore(void *user, uint8_t control, const uint8_t *bytes, size_t size)
{
    return user != NULL && control != 0 && bytes != NULL && size != 0;
}
static void print(int width, int height)
{
    for (int y = 0; y < height; y++)
        for (int x = 0; x <= width; x++)
            putchar(x == width ? '\n' : "0123456789abcdef"[LcdGetPixel(&lcd, x, y)]);
    LcdClear(&lcd);
}
int main(void)
{
    LcdStart(&lcd, &(LcdBus){.write = ignore});
    LoadGrayscaleBitmap(&lcd, 0, 0, &lcd_plain);
    print(24, 4);
    LoadGrayscaleBitmap(&lcd, 0, 0, &lcd_packed);
    print(24, 4);
    for (int frame = 0; frame < LCD_SPRITE_FRAMES; frame++)
        LoadGrayscaleFrame(&lcd, 12 * frame, 0, &lcd_sprite, frame);
    print(24, 4);
    LoadString(&lcd, 0, 0, &lcd_sparse, "A°Ж€", 15);
    print(24, 4);
    LoadString(&lcd, 0, 0, &lcd_ui, LCD_UI_ICON_BANNER, 15);
    print(24, 4);
    LoadString(&lcd, 0, 0, &lcd_cells, "ABCD", 15);
    print(24, 4);
    LoadString(&lcd, 0, 0, &lcd_squeezed, "ABCD", 15);
    print(72, 12);
    return 0;
}
END
tr -d , <"$stored/sheet.csv" >sheet
{
    cat sheet sheet sheet sheet sheet
    tr 5a 0f <sheet
    sed 's/./&&&/g; p; p' sheet
} >want

# Today's loader, with the stored header and with one made from the stored project.
lcdbmp "$stored/assets.ini" -o art.h
$CC -std=c99 -c lcd_loader.c
for header in art.h "$stored/format1.h"; do
    [ "$header" = art.h ] || cp "$header" art.h
    $CC -std=c99 -Wall -Wextra -Werror main.c lcd_loader.o -o main
    ./main | diff want -
done
