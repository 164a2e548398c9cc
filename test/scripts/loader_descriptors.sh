# Whatever the packing options, a descriptor draws the picture that went in.
. "$ROOT/test/support/lib.sh"

# Two frames of 11x9 that compress, and that no mirror or shift leaves alike.
cat >art.csv <<'END'
f,f,f,f,f,f,f,f,f,f,0,0,0,0,0,0,0,0,0,0,0,f
f,f,f,f,f,f,f,f,f,f,0,0,0,0,0,0,0,0,0,0,0,f
f,f,f,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,f
f,f,f,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,f
f,f,f,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,f
f,f,f,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,f
f,f,f,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,f
f,f,f,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,f
f,f,f,0,0,0,0,0,0,0,0,0,f,f,f,f,f,f,f,f,f,f
END
sed 's/f/1/g' art.csv >bits.csv

count=0
echo 'loader = st7528i' >project.ini
for layout in classic lsb msb page; do
    for bpp in 1 2 4 8; do
        for extra in '' 'row-bytes = 90' 'mask = yes' 'compress = yes' 'range = 65-66'; do
            count=$((count + 1))
            printf '[a%d]\nfile = bits.csv\ngrid = 11x9\nlayout = %s\nbpp = %s\n%s\n' \
                $count $layout $bpp "$extra" >>project.ini
            case $extra in
            range*) echo "LoadString(&lcd, 3, 5, &lcd_a$count, \"AB\", 15);" ;;
            *) echo "LoadGrayscaleBitmap(&lcd, 3, 5, &lcd_a$count);" \
                "LoadSingleColorFrame(&lcd, 14, 5, &lcd_a$count, 1, 15);" ;;
            esac >>calls.h
            echo 'print();' >>calls.h
            cat art.csv >>expected
        done
    done
done
lcdbmp project.ini
holds lcd_bitmaps.h LcdDecodeCompressedBits

cat >main.c <<'END'
#include <stdio.h>

#include "lcd_bitmaps.h"

static Lcd lcd;

static void print(void)
{
    for (int y = 5; y < 5 + 9; y++)
        for (int x = 3; x < 3 + 22; x++)
            printf("%x%c", LcdGetPixel(&lcd, x, y), x < 3 + 21 ? ',' : '\n');
    LcdClear(&lcd);
}

int main(void)
{
    static LcdBus bus;

    LcdStart(&lcd, &bus);
#include "calls.h"
    return 0;
}
END
$CC -std=c99 -Wall -Wextra -Werror -o draw main.c lcd_loader.c
./draw | diff expected -
