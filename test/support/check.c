#include "test/support/check.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "core/account.h"

static const char art_levels[] = ".123456789abcde#";
static Buffer messages;

static unsigned art_level(char symbol)
{
    if (symbol == '0' || symbol == 'f')
        return symbol == 'f' ? 15 : 0;
    const char *found = strchr(art_levels, symbol);
    assert_non_null(found);
    return (unsigned)(found - art_levels);
}

Image image_from_art(const char *art)
{
    const size_t width = strcspn(art, "/");
    assert_int_equal((strlen(art) + 1) % (width + 1), 0);
    Image image = image_new((uint32_t)width, (uint32_t)((strlen(art) + 1) / (width + 1)));
    for (uint16_t *ink = image.planes[PLANE_INK]; *art != '\0'; art++)
        if (*art != '/')
            *ink++ = ink_of_level(art_level(*art), 4);
    return image;
}

static Buffer art_of(const Image *image)
{
    Buffer art = {0};
    for (uint32_t y = 0; y < image->height; y++) {
        buffer_add_byte(&art, '\n');
        for (uint32_t x = 0; x < image->width; x++)
            buffer_add_byte(&art, (uint8_t)art_levels[image_level(image, x, y, 4)]);
    }
    return art;
}

void assert_image(const Image *image, const char *art)
{
    Image expected = image_from_art(art);
    Buffer want = art_of(&expected);
    Buffer got = art_of(image);
    assert_string_equal(buffer_text(&got), buffer_text(&want));
    buffer_free(&got);
    buffer_free(&want);
    image_free(&expected);
}

void assert_bytes(const uint8_t *bytes, size_t size, const char *hex)
{
    Buffer got = {0};
    Buffer want = {0};
    for (size_t i = 0; i < size; i++)
        buffer_printf(&got, "%02X", bytes[i]);
    for (; *hex != '\0'; hex++)
        if (*hex != ' ')
            buffer_add_byte(&want, (uint8_t)toupper((uint8_t)*hex));
    assert_string_equal(buffer_text(&got), buffer_text(&want));
    buffer_free(&got);
    buffer_free(&want);
}

void assert_holds(const char *text, const char *part)
{
    if (strstr(text, part) == NULL)
        fail_msg("'%s' is not in:\n%s", part, text);
}

void assert_lacks(const char *text, const char *part)
{
    if (strstr(text, part) != NULL)
        fail_msg("'%s' is in:\n%s", part, text);
}

void assert_same_packing(const Packed *a, const Packed *b)
{
    assert_string_equal(a->label, b->label);
    assert_int_equal(a->form, b->form);
    assert_int_equal(a->layout, b->layout);
    assert_int_equal(a->fact_count, b->fact_count);
    for (size_t i = 0; i < a->fact_count; i++)
        assert_int_equal(a->facts[i].value, packed_get(b, a->facts[i].fact));
    assert_int_equal(a->table_count, b->table_count);
    for (size_t i = 0; i < a->table_count; i++) {
        assert_int_equal(a->tables[i].bytes.size, b->tables[i].bytes.size);
        assert_memory_equal(a->tables[i].bytes.bytes, b->tables[i].bytes.bytes,
                            a->tables[i].bytes.size);
    }
    assert_int_equal(a->icon_count, b->icon_count);
    for (size_t i = 0; i < a->icon_count; i++) {
        assert_string_equal(a->icons[i].name, b->icons[i].name);
        assert_int_equal(a->icons[i].code, b->icons[i].code);
    }
}

void collect_messages(void)
{
    account_report(NULL, NULL);
    buffer_truncate(&messages, 0);
    diag_configure((DiagPolicy){.collector = &messages});
}

const char *collected_messages(void)
{
    account_report(NULL, NULL);
    return buffer_text(&messages);
}

void assert_message(const char *part)
{
    assert_holds(collected_messages(), part);
}

Buffer file_contents(const char *path)
{
    Buffer contents = {0};
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        fail_msg("cannot open %s", path);
        return contents;
    }
    uint8_t chunk[4096];
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, file)) > 0;)
        buffer_add(&contents, chunk, size);
    fclose(file);
    return contents;
}

Source source_of_text(const char *path, const char *text)
{
    return (Source){path, (const uint8_t *)text, strlen(text)};
}

uint32_t random_below(uint32_t *state, uint32_t bound)
{
    *state ^= *state << 13;
    *state ^= *state >> 17;
    *state ^= *state << 5;
    return (uint32_t)((uint64_t)*state * bound >> 32);
}
