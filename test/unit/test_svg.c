/* SVGs of rectangles, whose pixels can be worked out by hand. */
#include <stdlib.h>
#include <string.h>

#include "compiler/readers.h"
#include "core/memory.h"
#include "test/support/check.h"
#include "test/support/pictures.h"

#define SVG(body) "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 2'>" body "</svg>"
#define BAR       "<rect width='2' height='1'/>"

typedef struct {
    const char *text;
    const char *options;
    const char *expected;
} Case;

static Source files[] = {
    {0},
    {"art/dot.svg", NULL, 0},
    {"art/css/gray.css", NULL, 0},
    {"art/css/all.css", NULL, 0},
    {"art/loop.svg", NULL, 0},
    {"secret.svg", NULL, 0},
    {0},
};

/* Gives the command, which the caller frees. */
static char *prepare(const Case *test)
{
    static const char *const texts[] = {
        NULL,
        SVG("<rect id='dot' x='3' width='1' height='1'/>"),
        "rect { fill: #888 }",
        "/* url(gone.png) */ @font-face { src: url(gone.woff) } @import 'gray.css';",
        SVG("<use href='a.svg#b'/>"),
        SVG("<rect id='dot' width='4' height='2'/>"),
    };
    files[0] = source_of_text("art/a.svg", test->text);
    for (size_t i = 1; i < COUNT_OF(texts); i++)
        files[i] = source_of_text(files[i].path, texts[i]);
    return string_printf("art/a.svg %s", test->options);
}

static void check_quiet(const Case *cases, size_t count)
{
    for (const Case *test = cases; test < cases + count; test++) {
        char *command = prepare(test);
        assert_frames(files, command, test->expected);
        assert_string_equal(collected_messages(), "");
        free(command);
    }
}

static void takes_its_size_from_the_file(void **state)
{
    (void)state;
    static const Case cases[] = {
        {SVG(BAR), "", "##../...."},
        {"<svg width='3' height='1'>" BAR "</svg>", "", "##."},
        {"<svg width='3pt' height='0.75pt'>" BAR "</svg>", "", "##.."},
        {"<svg width='1em' height='100%' viewBox='-2,-1,4,2'>" BAR "</svg>", "", "..../..##"},
        {"<svg width='2' viewBox='0 0 4 2'>" BAR "</svg>", "", "8."},
        {"<svg height='1px' viewBox='0 0 4 2'>" BAR "</svg>", "", "8."},
        {"\xEF\xBB\xBF\r\n<?xml version='1.0'?>\r\n<!-- a -->" SVG(BAR), "", "##../...."},
        {"<!DOCTYPE svg [<!ENTITY w '2'>]>" SVG("<rect width='&w;' height='1'/>"), "", "##../...."},
        {"<svg viewBox='0 0 3 1'><g id='a'>" BAR "</g><use x='1' xlink:href='#a'/></svg>", "",
         "###"},
    };
    check_quiet(cases, COUNT_OF(cases));
}

/* Scaling the page's pixels would give grays, as this half pixel is one. */
static void draws_at_the_final_size(void **state)
{
    (void)state;
    static const char half[] =
        SVG("<rect x='1' width='0.5' height='1'/><rect x='2' y='1.5' width='1' height='0.5'/>");
    static const Case cases[] = {
        {half, "--resize 8x", "..#...../..#...../......../....##.."},
        {half, "--scale 2", "..#...../..#...../......../....##.."},
        {half, "--resize x2 --scale 2", "..#...../..#...../......../....##.."},
        {half, "--rotate 90 --resize 4x", "..../..../..##/..../#.../#.../..../...."},
        {half, "--crop 1x2+1+0 --resize x4", "#./#./../.."},
        {half, "--trim --resize 4x4", "#.../#.../..../..##"},
        {"<svg viewBox='0 0 210 297'><rect x='20.5' y='30.7' width='5' height='5'/></svg>",
         "--trim --resize 3x3", "###/###/###"},
        {half, "--grid 2x2 --scale 2", "..#./..#./..../.... ..../..../..../##.."},
        {SVG(BAR), "--resize 2x2 --fit stretch", "#./.."},
        {SVG(BAR), "--resize 4x4 --fit pad", "..../##../..../...."},
        {"<svg viewBox='0 0 1.5 1'><rect width='0.5' height='1'/></svg>", "--resize 3x", "#../#.."},
    };
    check_quiet(cases, COUNT_OF(cases));
}

static void takes_the_current_colour_as_ink(void **state)
{
    (void)state;
    static const char icon[] = SVG("<path d='M0 .5h2' fill='none' stroke='currentColor'/>");
    static const Case cases[] = {
        {icon, "", "##../...."},
        {icon, "--ink light", "##../...."},
        {icon, "--ink alpha", "##../...."},
        {SVG("<rect width='2' height='1' fill='#f00'/>"), "", "bb../...."},
    };
    check_quiet(cases, COUNT_OF(cases));
    free(prepare(&cases[0]));
    char *mended = with_hint(files, "art/a.svg --invert");
    assert_frames(files, mended, "##../....");
    free(mended);
}

static void becomes_a_glyph(void **state)
{
    (void)state;
    char *command =
        prepare(&(Case){SVG(BAR), "--merge icons --range 0xE000 --size 4 --fatal-warnings", NULL});
    Asset font = picture_from_run(files, command);
    const Glyph *glyph = font_find(&font.font, 0xE000);
    assert_non_null(glyph);
    Image cell = glyph_cut(glyph, (Box){0, 0, 8, 4});
    assert_image(&cell, "####..../####..../......../........");
    image_free(&cell);
    asset_free(&font);
    free(command);
}

static void makes_a_font_of_a_folder(void **state)
{
    (void)state;
    const Source folder[] = {
        source_of_text("i/10.svg", SVG("<rect width='4' height='2'/>")),
        source_of_text("i/2.svg", SVG(BAR)),
        source_of_text("a.ini", "[i]\nfile = i/*.svg\nmerge = ui\n"),
        {0},
    };
    Asset font = picture_from_run(folder, "a.ini --range 65,70-90 --fatal-warnings");
    assert_int_equal(font.font.glyph_count, 2);
    assert_int_equal(font.font.glyphs[1].code, 70);
    Image cell = glyph_cut(&font.font.glyphs[1], (Box){0, 0, 4, 2});
    assert_image(&cell, "####/####");
    image_free(&cell);
    asset_free(&font);
    assert_refused(folder, "a.ini --range 65", "i/10.svg: error: no character is left");
}

static void follows_links_in_its_folder(void **state)
{
    (void)state;
    static const Case cases[] = {
        {SVG(BAR "<use href='./d%6Ft.svg#dot'/>"), "", "##.#/...."},
        {SVG(BAR "<image width='4' height='2' href='dot.svg'/>"), "", "##.#/...."},
        {SVG("<style>@import url( \"css/all.css\" );</style>" BAR), "", "77../...."},
        {"<?xml-stylesheet href='css/gray.css'?>" SVG(BAR), "", "77../...."},
        {SVG("<g id='b'>" BAR "</g><use y='1' href='a.svg#b'/>"), "", "##../##.."},
        {SVG("<a href='https://example.invalid/'>" BAR "</a>"), "", "##../...."},
    };
    check_quiet(cases, COUNT_OF(cases));
}

static void reports_what_it_leaves_out(void **state)
{
    (void)state;
    static const Case cases[] = {
        {SVG(BAR "\n<use href='../secret.svg#dot'/>"), "",
         "art/a.svg:2: warning: the link to ../secret.svg#dot is left out, since only files in"},
        {SVG(BAR "<use href='%2E%2E/secret.svg#dot'/>"), "", "own folder"},
        {SVG(BAR "<use href='/secret.svg#dot'/>"), "", "own folder"},
        {SVG(BAR "<image href='https://example.invalid/a.png'/>"), "", "own folder"},
        {SVG(BAR "<style>@import 'https://example.invalid/a.css';</style>"), "", "own folder"},
        {SVG(BAR "<g fill='url(file:secret.svg#dot)'/>"), "", "own folder"},
        {SVG(BAR "<image href='gone.png'/>"), "", "no such file"},
        {SVG(BAR "<image href='data:image/webp;base64,AAAA'/>"), "", "link to data:image/webp is"},
        {SVG(BAR "\n<image width='4' height='2' href='data:image/png;base64,iVBORw0KGgo='/>"), "",
         "art/a.svg:2: warning: librsvg draws nothing of this picture"},
        {SVG(BAR "<animateMotion/>"), "", "warning: the SVG's animation is left out"},
        {SVG(BAR "<style>@keyframes a {}</style>"), "", "animation is left out"},
        {SVG(BAR "<flowRoot/>"), "", "flowed text"},
        {SVG(BAR "<defs><text/></defs>"), "", "note: the SVG has text"},
        {SVG(BAR "<g fill='var(--a)'/>"), "", "note: the SVG uses CSS variables"},
    };
    for (const Case *test = cases; test < cases + COUNT_OF(cases); test++) {
        char *command = prepare(test);
        assert_frames(files, command, "##../....");
        assert_message(test->expected);
        free(command);
    }
}

static void refuses_with_the_cause(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"<svg>" BAR "</svg>", "", "art/a.svg:1: error: the SVG states no size"},
        {"\n\n<svg viewBox='0 0 1 1'>\n<g>", "",
         "art/a.svg:4: error: damaged SVG: the file ends too early"},
        {SVG("<g></a>"), "", "mismatched tag"},
        {"<html><svg/></html>", "", "this is no SVG: it starts with <html>"},
        {SVG("<use href='loop.svg#b'/>"), "", "links from file to file is 9, past the limit of 8"},
        {"<svg viewBox='0 0 90000 1'/>", "", "the width is 90000"},
        {SVG(BAR), "--crop 5x1 --resize 8x", "reaches outside the 4x2 picture"},
    };
    for (const Case *test = cases; test < cases + COUNT_OF(cases); test++) {
        char *command = prepare(test);
        assert_refused(files, command, test->expected);
        free(command);
    }
}

static AnyFunction find_nothing(const char *library, unsigned version, const char *name)
{
    (void)library;
    (void)version;
    (void)name;
    return NULL;
}

static void names_the_package_that_is_missing(void **state)
{
    (void)state;
    const struct {
        Source source;
        const char *message;
    } cases[] = {
        {source_of_text("a.svg", SVG(BAR)),
         "reading SVG needs librsvg 2.46 or later; install it (the Debian package librsvg2-2)"},
        {source_of_text("a.webp", "RIFF....WEBPVP8 "), "(the Debian package libwebp7)"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        AssetList assets = {0};
        collect_messages();
        assert_false(read_assets_through(&(Host){.find_function = find_nothing}, &cases[i].source,
                                         &(Settings){0}, &assets));
        assert_message(cases[i].message);
        assets_free(&assets);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(takes_its_size_from_the_file),
        cmocka_unit_test(draws_at_the_final_size),
        cmocka_unit_test(takes_the_current_colour_as_ink),
        cmocka_unit_test(becomes_a_glyph),
        cmocka_unit_test(makes_a_font_of_a_folder),
        cmocka_unit_test(follows_links_in_its_folder),
        cmocka_unit_test(reports_what_it_leaves_out),
        cmocka_unit_test(refuses_with_the_cause),
        cmocka_unit_test(names_the_package_that_is_missing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
