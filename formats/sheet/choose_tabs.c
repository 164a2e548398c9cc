#include "formats/sheet/choose_tabs.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/cell_name.h"
#include "core/memory.h"
#include "core/text.h"
#include "formats/sheet/editable_art.h"
#include "formats/sheet/pixels/ledger.h"
#include "formats/sheet/pixels/ledger_fills.h"
#include "formats/sheet/same_names.h"
#include "formats/sheet/unlabelled/drawing.h"
#include "formats/sheet/worksheet/worksheet.h"

enum {
    TABS_NAMED = 20
};

typedef struct {
    Tab tab;
    Ledger ledger;
    bool is_chosen;
    bool is_editable; /* art that we wrote */
    Worksheet worksheet;
    bool has_drawing;
    bool is_read;
} Survey;

typedef struct {
    const Book *book;
    const Settings *settings;
    Survey *surveys;
    bool has_range;
    Box range;
    LayoutPoll poll;
} Search;

static bool report_tabs(const Book *book, const char *problem, const char *subject)
{
    Buffer names = {0};
    for (size_t i = 0; i < MIN(book->sheet_count, TABS_NAMED); i++)
        buffer_printf(&names, "%s'%s'", i > 0 ? ", " : "", book->sheets[i].name);
    diag_error(IN_FILE(book->path), "%s '%s'; --sheet takes one of %s%s", problem, subject,
               buffer_text(&names), book->sheet_count > TABS_NAMED ? ", ..." : "");
    buffer_free(&names);
    return false;
}

/* A text file is one tab, which goes by any name, since options apply to all inputs. */
static bool choose_tabs(Search *search)
{
    const Book *book = search->book;
    const char *wanted = search->settings->sheet;
    if (book->sheet_count > 0 && book->sheets[0].name != NULL)
        MARK_USED(search->settings, sheet);
    int (*const comparisons[])(const char *, const char *) = {strcmp, strcasecmp};
    for (size_t k = 0; k < COUNT_OF(comparisons); k++) {
        bool found = false;
        for (size_t i = 0; i < book->sheet_count; i++) {
            const char *name = book->sheets[i].name;
            search->surveys[i].is_chosen =
                wanted == NULL || name == NULL || comparisons[k](name, wanted) == 0;
            found |= search->surveys[i].is_chosen;
        }
        if (found || wanted == NULL)
            return true;
    }
    return report_tabs(book, "there is no tab", wanted);
}

static bool parse_range(Search *search)
{
    const char *cells = USED(search->settings, cells);
    search->has_range = cells != NULL;
    return cells == NULL || range_name_parse(cells, &search->range) ||
           diag_error(IN_FILE(search->book->path), "--cells '%s' is not a range such as A1:H8",
                      cells);
}

/* Every tab has a say in the file's layout, chosen or not. */
static bool survey_tab(Search *search, Survey *survey)
{
    const Tab *tab = &survey->tab;
    survey->is_editable = editable_is_present(tab) && !search->has_range;
    if (survey->is_editable)
        return true;
    bool ok = worksheet_survey(tab, EVERYWHERE, &survey->worksheet, &search->poll);
    survey->has_drawing = survey->worksheet.blocks.count > 0 || drawing_is_present(tab);
    if (ok && survey->is_chosen && search->has_range) {
        worksheet_free(&survey->worksheet);
        ok = worksheet_survey(tab, search->range, &survey->worksheet, &(LayoutPoll){0});
    }
    return ok;
}

static bool has_labels(const Survey *survey)
{
    return survey->is_editable || survey->worksheet.blocks.count > 0;
}

/* Conditional formats mostly blacken the cells that hold a 1, and then the values tell all. */
static void warn_of_conditions(const Tab *tab, Box area)
{
    const Box ruled = box_overlap(tab->sheet->conditional, area);
    const Cells ink = tab->ledger->ink;
    const bool has_fills = ledger_has_fills(tab->ledger);
    if (ruled.width > 0 && (has_fills ? cells_count_within(ink, ruled) > 0
                                      : ink.count + tab->ledger->paper_count == 0))
        account_warning(AT_BOX(tab, ruled),
                        "conditional formatting may colour these cells, and is not read; type 1 "
                        "in the cells that are ink, or fill them");
}

static bool add_tab(const Search *search, Survey *survey, Layout layout, bool is_one_of_several)
{
    const Tab *tab = &survey->tab;
    const Box area = search->has_range ? search->range : EVERYWHERE;
    bool ok;
    if (survey->is_editable)
        ok = editable_add_assets(tab);
    else if (has_labels(survey))
        ok = worksheet_add_assets(tab, &survey->worksheet, layout);
    else
        ok = drawing_add_asset(tab, search->has_range ? &area : NULL,
                               is_one_of_several ? tab->sheet->name : NULL);
    if (ok)
        ledger_audit(tab, area);
    if (ok && !survey->is_editable)
        warn_of_conditions(tab, area);
    ledger_free(&survey->ledger);
    return ok;
}

/* The cells that could be a picture. A tab of notes has no square of pixels and no shaped fill. */
static size_t count_drawn(const Survey *survey)
{
    const Tab *tab = &survey->tab;
    const Alphabet alphabet = alphabet_of(tab, tab->sheet->cells);
    Cells pixels = alphabet_pixels(&alphabet, tab->sheet->cells);
    Cells fills = ledger_fills_left(tab, EVERYWHERE);
    const size_t count = survey->has_drawing || cells_have_square(pixels) || fills.count > 0
                             ? MAX(pixels.count + fills.count, 1)
                             : 0;
    cells_free(&pixels);
    cells_free(&fills);
    return count;
}

/* The hint names the tab that has least besides its drawing. */
static void note_skipped_tabs(const Search *search)
{
    Buffer names = {0};
    size_t count = 0;
    const Survey *plainest = NULL;
    double best = 0;
    for (size_t i = 0; i < search->book->sheet_count; i++) {
        const Survey *survey = &search->surveys[i];
        const size_t drawn = survey->is_chosen && !survey->is_read ? count_drawn(survey) : 0;
        if (drawn > 0 && count++ < TABS_NAMED)
            buffer_printf(&names, "%s'%s'", count > 1 ? ", " : "", survey->tab.sheet->name);
        const double share = (double)drawn / (double)(survey->tab.sheet->cells.count + 1);
        plainest = share > best ? survey : plainest;
        best = MAX(best, share);
    }
    if (plainest != NULL)
        tab_suggest_sheet(&plainest->tab,
                          account_note(IN_FILE(search->book->path),
                                       "no label names what is in %s%s, so %s left out",
                                       buffer_text(&names), count > TABS_NAMED ? ", ..." : "",
                                       count > 1 ? "those tabs are" : "that tab is"));
    buffer_free(&names);
}

/* `good` is a visible tab that was read, or NULL. */
static void note_hidden_tabs(const Search *search, const Tab *good)
{
    for (size_t i = 0; i < search->book->sheet_count && search->settings->sheet == NULL; i++) {
        const Survey *survey = &search->surveys[i];
        if (!survey->is_read || !survey->tab.sheet->is_hidden)
            continue;
        Entry *entry = account_note(AT_SPOT(search->book->path, survey->tab.sheet->name),
                                    "this tab is hidden, and is read all the same");
        if (good != NULL)
            tab_suggest_sheet(good, entry);
    }
}

/* Where some of the chosen tabs have labels, only those are read. Gives how many tabs, chosen or
 * not, have a drawing; and in `chosen`, how many of those are chosen. */
static size_t mark_tabs_to_read(const Search *search, size_t *chosen)
{
    Survey *const end = search->surveys + search->book->sheet_count;
    size_t drawn = 0;
    bool is_labelled = false;
    for (const Survey *survey = search->surveys; survey < end; survey++) {
        drawn += survey->has_drawing;
        *chosen += survey->is_chosen && survey->has_drawing;
        is_labelled |= survey->is_chosen && has_labels(survey);
    }
    /* What --sheet or --cells names is read even if it seems to hold no drawing. */
    bool needs_first =
        (search->has_range || (search->settings->sheet != NULL && search->book->sheet_count > 1)) &&
        *chosen == 0;
    for (Survey *survey = search->surveys; survey < end; survey++) {
        survey->is_read = survey->is_chosen &&
                          (is_labelled ? has_labels(survey) : survey->has_drawing || needs_first);
        needs_first &= !survey->is_chosen;
    }
    return drawn;
}

static bool add_tabs(const Search *search, Layout layout)
{
    const Book *book = search->book;
    size_t chosen = 0;
    const size_t drawn = mark_tabs_to_read(search, &chosen);
    if (search->has_range && chosen > 1)
        return report_tabs(book, "several tabs could hold --cells", search->settings->cells);
    bool ok = true;
    const Tab *good = NULL;
    for (size_t i = 0; i < book->sheet_count && (ok || good == NULL); i++) {
        Survey *survey = &search->surveys[i];
        if (survey->is_read && !add_tab(search, survey, layout, drawn > 1))
            ok = false;
        else if (survey->is_read && good == NULL && !survey->tab.sheet->is_hidden)
            good = &survey->tab;
    }
    if (ok && good != NULL && !search->has_range)
        note_skipped_tabs(search);
    if (ok)
        note_hidden_tabs(search, good);
    else if (good != NULL)
        tab_suggest_sheet(good, account_note(AT_SPOT(book->path, good->sheet->name),
                                             "this tab can be read by itself"));
    return ok;
}

static bool refuse_empty_book(const Search *search)
{
    for (size_t i = 0; i < search->book->sheet_count; i++) {
        const Tab *tab = &search->surveys[i].tab;
        if (!search->surveys[i].is_chosen)
            continue;
        FOR_CELLS (cell, tab->sheet->cells)
            if (cell->kind == CELL_UNCOMPUTED)
                return alphabet_refuse_uncomputed(tab, cell);
        if (!search->surveys[i].is_read)
            warn_of_conditions(tab, EVERYWHERE);
    }
    if (search->book->is_guess)
        text_warn_of_guess(IN_FILE(search->book->path));
    return diag_error(IN_FILE(search->book->path),
                      "no picture was found; draw with 0 and 1, levels 0-f, one mark such as #, or "
                      "cell fills");
}

static const Cell *uncomputed_code(const Survey *survey)
{
    for (size_t i = 0; i < survey->worksheet.blocks.count; i++) {
        const Cell *failed = survey->worksheet.blocks.items[i].code.failed;
        if (failed != NULL && failed->kind == CELL_UNCOMPUTED)
            return failed;
    }
    return NULL;
}

static void announce_layout(const Search *search, Layout layout)
{
    if (search->settings->packing.layout != LAYOUT_UNSET)
        return;
    if (layout != LAYOUT_UNSET) {
        diag_note(IN_FILE(search->book->path),
                  "using layout %s, as the sheet's code column does; --layout picks another",
                  layout_name(layout));
        return;
    }
    for (const Survey *survey = search->surveys;
         survey < search->surveys + search->book->sheet_count; survey++) {
        const Cell *cell = uncomputed_code(survey);
        if (cell != NULL) {
            diag_warning(AT_CELL(&survey->tab, cell),
                         "the formulas were saved without their results, so they cannot show the "
                         "layout; give --layout, or save the file in a spreadsheet program");
            return;
        }
    }
}

static bool search_book(Search *search, AssetList *assets)
{
    const Book *book = search->book;
    if (!parse_range(search) || !choose_tabs(search))
        return false;
    for (size_t i = 0; i < book->sheet_count; i++)
        if (!survey_tab(search, &search->surveys[i]))
            return false;
    const Layout layout = code_check_winner(&search->poll);
    const size_t first = assets->count;
    announce_layout(search, layout);
    if (!add_tabs(search, layout))
        return false;
    if (assets->count == first)
        return refuse_empty_book(search);
    for (size_t i = first; i < assets->count; i++)
        if (assets->items[i].packing.layout == LAYOUT_UNSET)
            assets->items[i].packing.layout = layout;
    same_names_separate(&assets->items[first], assets->count - first);
    return true;
}

bool choose_tabs_and_read(const Book *book, const Settings *settings, AssetList *assets)
{
    uint64_t pixel_count = 0;
    uint64_t fill_count = 0;
    Search search = {.book = book, .settings = settings};
    search.surveys = mem_alloc(book->sheet_count, sizeof(Survey));
    for (size_t i = 0; i < book->sheet_count; i++) {
        Survey *survey = &search.surveys[i];
        const Sheet *sheet = &book->sheets[i];
        survey->ledger = ledger_of_sheet(sheet);
        survey->tab = (Tab){book,         sheet,           settings,
                            assets,       &survey->ledger, alphabet_top(sheet, settings),
                            &pixel_count, &fill_count};
    }
    const bool ok = search_book(&search, assets);
    for (size_t i = 0; i < book->sheet_count; i++) {
        worksheet_free(&search.surveys[i].worksheet);
        ledger_free(&search.surveys[i].ledger);
    }
    free(search.surveys);
    return ok;
}
