#include "formats/csource/c_source.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/memory.h"
#include "core/pack/unpack.h"
#include "core/path.h"
#include "core/text.h"
#include "formats/csource/array_report.h"
#include "formats/csource/foreign_arrays.h"
#include "formats/csource/records.h"

/* A long licence may stand before the first array, so any line that only C starts with counts. */
static bool has_c_line(const char *text)
{
    static const char *const starts[] = {"#include ", "#include<", "#define ", "#define\t",
                                         "#ifndef ",  "#pragma ",  "/*"};
    for (const char *line = text; line != NULL; line = strchr(line, '\n')) {
        line += strspn(line, " \t\n");
        for (size_t i = 0; i < COUNT_OF(starts); i++)
            if (strncmp(line, starts[i], strlen(starts[i])) == 0)
                return true;
    }
    return false;
}

/* Only the file's name tells where such a licence is in line comments, or where a font's labels
 * hold control characters, so that there is no text to peek at. */
static bool is_commented_c(const Source *source, const char *start)
{
    static const char *const extensions[] = {".c", ".h", ".cpp", ".hpp", ".ino"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (strcasecmp(path_extension(source->path), extensions[i]) == 0)
            return *start == '\0' || lexer_next(&(Lexer){start, 1}).kind == TOKEN_COMMENT;
    return false;
}

bool c_source_recognises(const Source *source)
{
    char *start = text_peek(source);
    /* A worksheet's code column holds C too, but its blocks start with a label. */
    const bool is_worksheet =
        strstr(start, "Image Name") != NULL || strstr(start, "Symbol name") != NULL;
    const bool found = tag_find(start) != NULL || has_c_line(start) ||
                       is_commented_c(source, start) || (!is_worksheet && c_text_has_array(start));
    free(start);
    return found;
}

/* Whether a library's form declares this array beside its tables: its data again, for another
 * branch of an #if, or a companion. `data` is the tagged array, lcd_NAME_data. */
static bool is_extra(const CArray *array, const CArray *data, const LibraryForm *form)
{
    const char *ending = strrchr(data->name, '_');
    if (form == NULL || form->companions == NULL || array->tag != NULL || ending == NULL)
        return false;
    const size_t stem = (size_t)(ending - data->name);
    bool found = strcmp(array->name, data->name) == 0;
    for (size_t i = 0; !found && form->companions[i] != NULL; i++)
        found = strncmp(array->name, data->name, stem) == 0 &&
                strcmp(array->name + stem, form->companions[i]) == 0;
    return found;
}

/* The tagged array and the ones after it become the tables. *taken counts the asset's arrays. */
static bool fill_tables(CArray *arrays, size_t available, const char *path, Packed *packed,
                        size_t *taken)
{
    for (size_t i = 0; i < packed->table_count; i++) {
        CArray *array = &arrays[*taken];
        if (*taken >= available || (i > 0 && array->tag != NULL))
            return diag_error(packed_place(packed), "the %s array of '%s' is missing",
                              packed->tables[i].name, packed->label);
        const RecordType *record = table_record(&packed->tables[i]);
        if (record != NULL)
            c_array_read_records(array, record);
        else
            c_array_read_bytes(array);
        if (array->problem != NULL)
            return diag_error(AT_LINE(path, array->problem_line), "cannot read the array %s: %s",
                              array->name, array->problem);
        packed->tables[i].bytes = array->bytes;
        array->bytes = (Buffer){0};
        ++*taken;
        while (*taken < available && is_extra(&arrays[*taken], arrays, packed->library_form))
            ++*taken;
    }
    return true;
}

static bool read_tagged(CFile *file, const Settings *settings, FormFinder *find_form,
                        AssetList *assets)
{
    const char *path = file->path;
    ArrayJob untagged = array_job(file, settings, assets);
    bool ok = true;
    for (size_t i = 0; ok && i < file->array_count;) {
        CArray *array = &file->arrays[i];
        if (array->tag == NULL) {
            if (settings->array == NULL && array->count != 0)
                array_report_skipped(&untagged, array, "it has no lcdbmp comment");
            i++;
            continue;
        }
        Packed packed;
        size_t taken = 0;
        ok = tag_read(array->tag, AT_LINE(path, array->tag_line), find_form, &packed) &&
             fill_tables(array, file->array_count - i, path, &packed, &taken);
        if (ok && (settings->array == NULL || strcmp(settings->array, array->name) == 0))
            ok = asset_unpack(&packed, APPEND(assets->items, assets->count));
        i += taken;
        packed_free(&packed);
    }
    return ok;
}

static bool wants_tagged(const CFile *file, const char *name)
{
    for (size_t i = 0; i < file->array_count; i++)
        if (file->arrays[i].tag != NULL &&
            (name == NULL || strcmp(name, file->arrays[i].name) == 0))
            return true;
    return false;
}

bool c_source_read(const Source *source, const Settings *settings, FormFinder *find_form,
                   AssetList *assets)
{
    CFile file;
    const bool ok = c_file_parse(source, USED(settings, encoding), &file) &&
                    (wants_tagged(&file, USED(settings, array))
                         ? read_tagged(&file, settings, find_form, assets)
                         : foreign_arrays_read(&file, settings, assets));
    c_file_free(&file);
    return ok;
}
