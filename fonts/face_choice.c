#include "fonts/face_choice.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include FT_MULTIPLE_MASTERS_H

#include "core/account.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "fonts/axes.h"
#include "fonts/windows_font.h"

enum {
    MOST_CHOICES = 256,       /* of each kind; real files have a few dozen */
    INSTANCE_COUNT_SHIFT = 16 /* in FreeType's style flags */
};

typedef struct {
    char *family;
    char *style;
    char *strikes;    /* the sizes of its bitmaps */
    FT_Long number;   /* in the collection */
    FT_UInt instance; /* from 1, or 0 for a font of the collection */
} Choice;

typedef struct {
    Choice *items;
    size_t count;
} ChoiceList;

static char *printable(const char *name)
{
    Buffer text = {0};
    utf8_add_printable(&text, name != NULL ? name : "");
    return buffer_release(&text);
}

static void add_choice(ChoiceList *list, FT_Face ft, FT_Long number, FT_UInt instance)
{
    Buffer strikes = {0};
    face_add_strike_sizes(&strikes, ft);
    *APPEND(list->items, list->count) =
        (Choice){printable(ft->family_name), printable(ft->style_name), buffer_release(&strikes),
                 number, instance};
}

/* Every font of the file, and then the named instances of the first. */
static ChoiceList list_choices(const Face *face)
{
    ChoiceList list = {0};
    FT_Face first = NULL;
    for (FT_Long i = 0; i < MIN(face->ft->num_faces, MOST_CHOICES); i++) {
        FT_Face ft = NULL;
        if (FT_New_Memory_Face(face->library, face->source.bytes, (FT_Long)face->source.size, i,
                               &ft) == 0)
            add_choice(&list, ft, i, 0);
        if (i == 0)
            first = ft;
        else
            FT_Done_Face(ft);
    }
    const FT_UInt instances =
        first != NULL ? (FT_UInt)(first->style_flags >> INSTANCE_COUNT_SHIFT) : 0;
    for (FT_UInt i = 1; i <= MIN(instances, MOST_CHOICES); i++)
        if (FT_Set_Named_Instance(first, i) == 0 && first->style_name != NULL)
            add_choice(&list, first, 0, i);
    FT_Done_Face(first);
    return list;
}

static void choices_free(ChoiceList *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->items[i].family);
        free(list->items[i].style);
        free(list->items[i].strikes);
    }
    free(list->items);
}

static void add_label(Buffer *out, const Choice *choice)
{
    if (choice->instance != 0) {
        buffer_add_text(out, choice->style);
        return;
    }
    buffer_printf(out, "%ld %s %s", choice->number, choice->family, choice->style);
    if (*choice->strikes != '\0')
        buffer_printf(out, " (bitmaps at%s)", choice->strikes);
}

/* The caller frees the text. */
static char *labels_of(const ChoiceList *list)
{
    Buffer text = {0};
    for (size_t i = 0; i < list->count; i++) {
        buffer_add_text(&text, i == 0 ? "" : ", ");
        add_label(&text, &list->items[i]);
    }
    return buffer_release(&text);
}

/* Two names joined, without case, spaces and punctuation. The caller frees the result. */
static char *folded(const char *first, const char *second)
{
    char *text = string_printf("%s%s", first, second);
    char *to = text;
    for (const char *from = text; *from != '\0'; from++)
        if (!ispunct((uint8_t)*from) && *from != ' ')
            *to++ = (char)tolower((uint8_t)*from);
    *to = '\0';
    return text;
}

/* "Noto Sans Bold" is called that, or "Bold". The word "Regular" may be left out. */
static bool is_called(const Choice *choice, const char *name)
{
    char *given[] = {folded(name, ""), folded(name, "Regular")};
    char *own[] = {folded(choice->family, choice->style), folded(choice->style, "")};
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(given); i++)
        found |= strcmp(given[i], own[0]) == 0 || strcmp(given[i], own[1]) == 0;
    for (size_t i = 0; i < COUNT_OF(given); i++) {
        free(given[i]);
        free(own[i]);
    }
    return found;
}

/* An instance beats the font itself, which bears the name of one. NULL unless just one fits. */
static const Choice *find_choice(const ChoiceList *list, const char *name, size_t *matches)
{
    const bool is_number = name[strspn(name, DECIMAL_DIGITS)] == '\0';
    const Choice *found = NULL;
    for (size_t k = 0; k < list->count; k++) {
        const Choice *choice = &list->items[k];
        if (is_number ? choice->instance != 0 || choice->number != strtol(name, NULL, 10)
                      : !is_called(choice, name))
            continue;
        if (choice->instance != 0 && (found == NULL || found->number == 0))
            return choice;
        found = choice;
        *matches += choice->instance == 0;
    }
    return *matches == 1 ? found : NULL;
}

static bool take_named(Face *face, const char *name, FT_UInt *instance)
{
    ChoiceList list = list_choices(face);
    size_t matches = 0;
    const Choice *choice = find_choice(&list, name, &matches);
    if (choice == NULL) {
        char *labels = labels_of(&list);
        account_error(IN_FILE(face->path), "%s face is called '%s'; the faces are %s",
                      matches == 0 ? "no" : "more than one", name, labels);
        free(labels);
    }
    const bool ok = choice != NULL && (choice->number == 0 || face_switch(face, choice->number));
    *instance = ok ? choice->instance : 0;
    choices_free(&list);
    return ok;
}

static void note_collection(const Face *face)
{
    ChoiceList list = list_choices(face);
    char *labels = labels_of(&list);
    account_note(IN_FILE(face->path),
                 "the file holds %ld fonts, and the first is used; --face picks one of %s",
                 face->ft->num_faces, labels);
    free(labels);
    choices_free(&list);
}

bool face_choose(Face *face, const Settings *settings)
{
    FT_UInt instance = 0;
    const char *name = USED(settings, face);
    const FT_Long sized = name == NULL ? windows_font_of_size(face, settings->size) : -1;
    if (sized >= 0)
        return face_switch(face, sized);
    if (name == NULL && face->ft->num_faces > 1)
        note_collection(face);
    return (name == NULL || take_named(face, name, &instance)) &&
           axes_set(face, instance, settings);
}

void face_describe_choices(const Face *face, Buffer *out)
{
    if (face->ft->num_faces == 1 && !FT_HAS_MULTIPLE_MASTERS(face->ft))
        return;
    ChoiceList list = list_choices(face);
    for (size_t i = face->ft->num_faces > 1 ? 0 : 1; i < list.count; i++) {
        buffer_add_text(out, "  face   ");
        add_label(out, &list.items[i]);
        buffer_add_byte(out, '\n');
    }
    choices_free(&list);
}
