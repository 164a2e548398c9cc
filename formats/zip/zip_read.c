#include "formats/zip/zip_read.h"

#include <minizip/unzip.h>
#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/name_table.h"
#include "core/names.h"
#include "core/path.h"
#include "formats/zip/memory_file.h"

enum {
    LONGEST_NAME = 512,
    MOST_PARTS = 65535,
    PIECE_BYTES = 1 << 16,
    FLAG_ENCRYPTED = 1
};

typedef struct {
    unz64_file_pos position;
    uint64_t size;
} Part;

struct Zip {
    const char *path;
    MemoryFile file;
    unzFile archive;
    Part *parts;
    size_t count;
    NameTable names; /* each part's index, from 1 */
    uint64_t size;
    uint64_t bytes_read; /* a part that is read twice counts twice */
};

static bool report_damage(const Zip *zip, const char *cause, const char *name)
{
    return diag_error(IN_FILE(zip->path), "the workbook is damaged: %s%s; save or copy it again",
                      cause, name);
}

static bool size_holds(const Zip *zip, uint64_t size)
{
    return limit_holds(IN_FILE(zip->path), "the workbook's unpacked size in bytes", size,
                       LIMIT_WORKBOOK_BYTES);
}

static char *key_of(const char *name)
{
    char *key = name_upper(name + (*name == '/'));
    for (char *slash = key; (slash = strchr(slash, '\\')) != NULL;)
        *slash = '/';
    return key;
}

/* minizip never gives more than a part's stated size, so the limit is checked before unpacking.
 * Pictures in the workbook are not unpacked, and don't count. */
static bool list_parts(Zip *zip)
{
    int status = unzGoToFirstFile(zip->archive);
    for (; status == UNZ_OK; status = unzGoToNextFile(zip->archive)) {
        unz_file_info64 info;
        char name[LONGEST_NAME + 1] = "";
        Part *part = APPEND(zip->parts, zip->count);
        if (unzGetCurrentFileInfo64(zip->archive, &info, name, LONGEST_NAME, NULL, 0, NULL, 0) !=
                UNZ_OK ||
            unzGetFilePos64(zip->archive, &part->position) != UNZ_OK)
            break;
        if (info.flag & FLAG_ENCRYPTED)
            return diag_error(IN_FILE(zip->path),
                              "the archive is encrypted; save the workbook without a password");
        part->size = MIN(info.uncompressed_size, (uint64_t)INT64_MAX);
        char *key = key_of(name);
        *name_table_at(&zip->names, key, strlen(key)) = zip->count;
        zip->size += strcmp(path_extension(key), ".XML") == 0 ? part->size : 0;
        free(key);
        if (!size_holds(zip, zip->size) ||
            !limit_holds(IN_FILE(zip->path), "the number of parts", zip->count, MOST_PARTS))
            return false;
    }
    return status == UNZ_END_OF_LIST_OF_FILE ||
           report_damage(zip, "its list of parts is unreadable", "");
}

Zip *zip_open(const Source *source)
{
    Zip *zip = mem_alloc(1, sizeof(Zip));
    zip->path = source->path;
    zip->file = (MemoryFile){.bytes = source->bytes, .size = source->size};
    zlib_filefunc64_def functions = memory_file_functions(&zip->file);
    zip->archive = unzOpen2_64("", &functions);
    if (zip->archive != NULL ? list_parts(zip) : report_damage(zip, "it ends too early", ""))
        return zip;
    zip_close(zip);
    return NULL;
}

void zip_close(Zip *zip)
{
    if (zip->archive != NULL)
        unzClose(zip->archive);
    free(zip->parts);
    name_table_free(&zip->names);
    free(zip);
}

static const Part *find_part(const Zip *zip, const char *name)
{
    char *key = key_of(name);
    const size_t index = name_table_get(&zip->names, key, strlen(key));
    free(key);
    return index > 0 ? &zip->parts[index - 1] : NULL;
}

bool zip_has(const Zip *zip, const char *name)
{
    return find_part(zip, name) != NULL;
}

bool zip_stream(Zip *zip, const char *name, ZipConsumer *consume, void *user)
{
    const Part *part = find_part(zip, name);
    if (part == NULL)
        return report_damage(zip, "it lacks the part ", name);
    zip->bytes_read += part->size;
    if (!size_holds(zip, zip->bytes_read))
        return false;
    if (unzGoToFilePos64(zip->archive, &part->position) != UNZ_OK ||
        unzOpenCurrentFile(zip->archive) != UNZ_OK)
        return report_damage(zip, "cannot unpack ", name);
    uint8_t *piece = mem_resize(NULL, PIECE_BYTES, 1);
    bool ok = true;
    int size = 0;
    while (ok && (size = unzReadCurrentFile(zip->archive, piece, PIECE_BYTES)) > 0)
        ok = consume(user, piece, (size_t)size);
    free(piece);
    const bool is_intact = unzCloseCurrentFile(zip->archive) == UNZ_OK && size == 0;
    return ok && (is_intact || report_damage(zip, "wrong bytes in ", name));
}

uint64_t zip_size(const Zip *zip)
{
    return zip->size;
}

void zip_restart(Zip *zip)
{
    zip->bytes_read = 0;
}
