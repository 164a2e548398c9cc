#include "compiler/writers.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compiler/guard.h"
#include "compiler/readers.h"
#include "compiler/targets.h"
#include "core/account.h"
#include "core/memory.h"
#include "core/path.h"
#include "fonts/builtin.h"
#include "formats/art/art.h"
#include "formats/firmware/files.h"
#include "formats/firmware/prefix.h"
#include "formats/firmware/simulator.h"
#include "formats/view/views.h"
#include "formats/write/binary.h"
#include "formats/write/c_file.h"
#include "formats/write/c_names.h"

static const Writer writers[] = {
    {".h", write_c_header, KIND_C},
    {".c", write_c_source, KIND_C},
    {".hpp", write_c_header, KIND_C},
    {".cpp", write_c_source, KIND_C},
    {".bin", write_binary, KIND_RAW},
    {".png", write_art_png, KIND_MARKED_BINARY},
    {".csv", write_art_csv, KIND_TEXT},
    {".xlsx", write_art_xlsx, KIND_MARKED_BINARY},
    {0},
};

static const Writer *writer_in(const Writer *rows, const char *path)
{
    for (const Writer *row = rows; row != NULL && row->extension != NULL; row++)
        if (strcasecmp(path_extension(path), row->extension) == 0)
            return row;
    return NULL;
}

/* A stream whose name says nothing gets a C header, unless the target's usual file is not C. */
static const Writer *writer_for(const Host *host, const Target *target, const char *path)
{
    const Writer *writer = writer_in(target->writers, path);
    if (writer == NULL)
        writer = writer_in(writers, path);
    if (writer != NULL || !host->is_stream(host->user, path))
        return writer;
    writer = writer_in(target->writers, target->default_output);
    return writer != NULL ? writer : &writers[0];
}

static void add_extensions(Buffer *out, const Target *target)
{
    for (const Writer *row = writers; row->extension != NULL; row++)
        if (writer_in(target->writers, row->extension) == NULL)
            buffer_printf(out, " %s", row->extension);
    for (const Writer *row = target->writers; row != NULL && row->extension != NULL; row++)
        buffer_printf(out, " %s", row->extension);
}

bool writers_need_input(const RunOptions *run, const Host *host)
{
    bool needed = run->display == NULL || !run->display->is_character || run->list || run->show ||
                  run->preview != NULL;
    for (size_t i = 0; !needed && i < run->outputs.count; i++) {
        const Writer *writer = writer_for(host, run->target, run->outputs.items[i]);
        needed = writer == NULL || writer->kind != KIND_C ||
                 strchr(path_base(run->outputs.items[i]), '%') != NULL;
    }
    return needed;
}

bool writers_accept(const RunOptions *run, const Host *host)
{
    if (run->display != NULL && run->target != &own_target)
        return diag_error(NOWHERE,
                          "--for writes for another library, so it cannot go with --loader");
    if (!loader_options_suit(&run->loader, run->display)) {
        account_report(NULL, NULL);
        return false;
    }
    if (run->simulator && run->display == NULL)
        return diag_error(NOWHERE,
                          "--simulator needs --loader DISPLAY, which says what to simulate");
    for (size_t i = 0; i < run->outputs.count; i++) {
        const char *path = run->outputs.items[i];
        if (strcmp(path, "-") == 0 && (run->list || run->show || run->check))
            return diag_error(NOWHERE, "-o - cannot go with --list, --show or --check");
        if (writer_for(host, run->target, path) != NULL)
            continue;
        Buffer known = {0};
        add_extensions(&known, run->target);
        diag_error(IN_FILE(path), "an output's name must end in one of%s", buffer_text(&known));
        buffer_free(&known);
        return false;
    }
    return true;
}

/* The user did not name this file, so one that they wrote is never replaced. */
static bool add_declarations(const WriteJob *job, OutputList *outputs)
{
    char *path = declarations_path(job->path);
    if (!holds_other_work(job->host, path))
        return write_c_declarations(job, outputs_add(outputs, path, OUTPUT_BESIDE, KIND_C));
    if (job->target->has_own_header)
        diag_note(IN_FILE(path), "left as it is, since it is the firmware's own header");
    else
        diag_error(IN_FILE(path),
                   "the header of %s goes here, but lcdbmp did not write this file; "
                   "delete it, or choose another name with -o",
                   job->path);
    free(path);
    return job->target->has_own_header;
}

static void add_simulator(const char *beside, OutputList *outputs)
{
    Buffer header = {0};
    Buffer source = {0};
    simulator_write(&header, &source);
    *outputs_add(outputs, path_beside(beside, SIMULATOR_HEADER), OUTPUT_BESIDE, KIND_C) = header;
    *outputs_add(outputs, path_beside(beside, SIMULATOR_SOURCE), OUTPUT_BESIDE, KIND_C) = source;
}

static Buffer *add_loader_file(const WriteJob *job, const char *beside, const char *usual_name,
                               OutputList *outputs)
{
    char *name = prefix_name(job->loader.prefix, usual_name);
    Buffer *file = outputs_add(outputs, path_beside(beside, name), OUTPUT_BESIDE, KIND_C);
    free(name);
    return file;
}

static void add_loader(const WriteJob *job, const char *beside, OutputList *outputs)
{
    const char *header = job->host->is_stream(job->host->user, beside) ? "" : beside;
    loader_write_header(job->display, &job->loader,
                        add_loader_file(job, header, LOADER_HEADER, outputs));
    loader_write_source(job->display, &job->loader,
                        add_loader_file(job, header, LOADER_SOURCE, outputs));
    if (job->simulator)
        add_simulator(header, outputs);
}

static void note_missing_loader(const WriteJob *job)
{
    for (size_t i = 0; i < job->count; i++) {
        if (job->items[i].packed.form == FORM_COMPRESSED) {
            diag_note(IN_FILE(job->path), "compressed assets need the loader to draw them; "
                                          "--loader DISPLAY adds it and their descriptors");
            return;
        }
    }
}

static bool add_file(const Writer *writer, WriteJob job, const char *path, OutputRole role,
                     OutputList *outputs)
{
    job.path = path;
    if (writer->kind == KIND_C && job.display == NULL)
        note_missing_loader(&job);
    return writer->write(&job, outputs_add(outputs, mem_string(path), role, writer->kind)) &&
           (writer->write != write_c_source || add_declarations(&job, outputs));
}

/* In "-o art.c -o art.h" the second names the header that the first writes anyway. */
static bool is_written_beside(const Host *host, const char *path, const RunOptions *run)
{
    const PathList *paths = &run->outputs;
    bool found = false;
    for (size_t i = 0; !found && i < paths->count; i++) {
        char *header = declarations_path(paths->items[i]);
        found = writer_for(host, run->target, paths->items[i])->write == write_c_source &&
                strcmp(header, path) == 0;
        free(header);
    }
    return found;
}

static bool add_files(const char *pattern, OutputRole role, const WriteJob *job,
                      OutputList *outputs)
{
    const Writer *writer = writer_for(job->host, job->target, pattern);
    if (writer->kind == KIND_C && job->display != NULL)
        add_loader(job, pattern, outputs);
    /* Only the file's own name is a pattern: the folder may be the project's, whatever its name. */
    const char *mark = strchr(path_base(pattern), '%');
    if (mark == NULL)
        return add_file(writer, *job, pattern, role, outputs);
    bool ok = true;
    for (size_t i = 0; ok && i < job->count; i++) {
        WriteJob one = *job;
        one.items += i;
        one.count = 1;
        char *path = string_printf("%.*s%s%s", (int)(mark - pattern), pattern,
                                   one.items->packed.name, mark + 1);
        ok = add_file(writer, one, path, OUTPUT_IMPLIED, outputs);
        free(path);
    }
    return ok;
}

static bool add_preview(WriteJob job, const char *path, OutputList *outputs)
{
    AssetList fonts = {0};
    bool ok = read_builtin(BUILTIN_PREFIX "5x7", NOWHERE, &(CodeList){0}, &fonts);
    if (ok) {
        job.path = path;
        job.caption_font = &fonts.items[0].font;
        ok = write_preview(&job, outputs_add(outputs, mem_string(path), OUTPUT_PREVIEW, KIND_RAW));
    }
    assets_free(&fonts);
    return ok;
}

/* A run that only lists or shows is not meant to write C, and so loses nothing. */
static void account_for_run_options(const RunOptions *run, const Host *host)
{
    bool lacks_c = run->outputs.count != 0;
    for (size_t i = 0; i < run->outputs.count; i++)
        lacks_c &= writer_for(host, run->target, run->outputs.items[i])->kind != KIND_C;
    if (run->simulator && lacks_c)
        account_warning(NOWHERE, "--simulator writes its files beside C output, and there is none; "
                                 "add -o lcd_bitmaps.h");
    else if (run->display != NULL && lacks_c)
        account_note(NOWHERE, "--loader writes its files beside C output, and there is none");
    if (run->check && run->outputs.count == 0 && run->preview == NULL && (run->list || run->show))
        account_warning(NOWHERE,
                        "--check has no file to check, since --list and --show write none; "
                        "leave those out, or add -o FILE");
    if (run->progmem && run->display != NULL)
        account_note(NOWHERE,
                     "--progmem is not needed with --loader, whose assets are always in flash");
    else if (run->progmem && lacks_c)
        account_note(NOWHERE, "--progmem has no effect here: it applies to C output");
}

bool writers_run(const Request *request, const CompiledList *compiled, OutputList *outputs)
{
    const RunOptions *run = &request->run;
    const WriteJob job = {.items = compiled->items,
                          .count = compiled->count,
                          .host = request->host,
                          .display = run->display,
                          .loader = run->loader,
                          .target = run->target,
                          .simulator = run->simulator,
                          .progmem = run->progmem};
    account_for_run_options(run, job.host);
    bool ok = c_names_are_unique(&job);
    if (run->outputs.count == 0 && !run->list && !run->show && run->preview == NULL)
        ok = ok && add_files(run->target->default_output, OUTPUT_IMPLIED, &job, outputs);
    for (size_t i = 0; ok && i < run->outputs.count; i++)
        ok = is_written_beside(job.host, run->outputs.items[i], run) ||
             add_files(run->outputs.items[i], OUTPUT_NAMED, &job, outputs);
    if (ok && run->preview != NULL)
        ok = add_preview(job, run->preview, outputs);
    if (ok && run->show)
        ok = (job.host->shows_colour ? write_terminal_drawing
                                     : write_plain_drawing)(&job, outputs_add_printed(outputs));
    if (ok && run->list)
        ok = write_list(&job, outputs_add_printed(outputs));
    return ok;
}
