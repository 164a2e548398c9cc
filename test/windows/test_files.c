/* Names, locks, devices, patterns and depfiles, as Windows has them. */
#include "test/windows/harness.h"

#include <string.h>

#include "cli/depfile.h"
#include "cli/output_files.h"
#include "cli/patterns.h"
#include "core/memory.h"
#include "core/path.h"

static ReadFiles read_files;

static Host fresh_host(void)
{
    read_files_free(&read_files);
    read_files = (ReadFiles){0};
    return disk_host(&read_files);
}

static bool loads(const char *path, const char *text)
{
    const Host host = fresh_host();
    LoadedFile file;
    const bool same = host.load(host.user, path, NOWHERE, &file) &&
                      file.source.size == strlen(text) &&
                      memcmp(file.source.bytes, text, strlen(text)) == 0;
    file_unload(&file);
    return same;
}

/* The files that match, each followed by a space. Good until the next call. */
static const char *found_by(const char *pattern)
{
    static Buffer found;
    const Host host = fresh_host();
    NameList files = {0};
    pattern_expand(&host, pattern, &files);
    buffer_truncate(&found, 0);
    for (size_t i = 0; i < files.count; i++)
        buffer_printf(&found, "%s ", files.items[i]);
    name_list_free(&files);
    return buffer_text(&found);
}

static HANDLE hold_open(const wchar_t *path, DWORD sharing)
{
    return CreateFileW(path, GENERIC_READ | GENERIC_WRITE, sharing, NULL, OPEN_EXISTING, 0, NULL);
}

static void takes_names_in_any_script(void)
{
    CHECK(WRITE("Größe\\画像/Жук😀.h", "a\r\nb\n\032c"));
    CHECK(GetFileAttributesW(L"Gr\u00F6\u00DFe\\\u753B\u50CF\\\u0416\u0443\u043A\U0001F600.h") !=
          INVALID_FILE_ATTRIBUTES);
    CHECK(loads("größe/画像\\жук😀.H", "a\r\nb\n\032c"));
    CHECK_TEXT(found_by("Größe\\*\\Жук?.h"), "Größe\\画像/Жук😀.h ");
    CHECK(!loads("Größe", ""));
    CHECK_MESSAGE("Größe: error: cannot read it: Is a directory");
    CHECK(!loads("absent\\a.png", ""));
    CHECK_MESSAGE("No such file or directory");
    CHECK(!WRITE("a|b.h", ""));
    CHECK_MESSAGE("Windows does not allow this name");
    CHECK(!WRITE("ab:c.h", ""));
    CHECK_MESSAGE("Windows does not allow this name");
}

static void takes_drives_and_long_paths(void)
{
    CHECK_TEXT(path_base("C:logo.png"), "logo.png");
    CHECK_TEXT(path_base("\\\\server\\art/a\\logo.png"), "logo.png");
    char *here = os_resolve(".");
    char *on_drive = string_printf("%.2sdrive.h", here);
    char *absolute = string_printf("%s\\new\\..\\DRIVE.h", here);
    CHECK(WRITE(on_drive, "drive") && loads(absolute, "drive"));

    char *deep = string_printf("%0120d\\%0120d\\%0120d.h", 1, 2, 3);
    CHECK(WRITE(deep, "deep") && loads(deep, "deep"));

    const Host host = fresh_host();
    CHECK(host.is_in_folder_of(host.user, "GRÖßE\\画像", "größe\\a.svg"));
    CHECK(!host.is_in_folder_of(host.user, "Größe\\..\\drive.h", "Größe\\a.svg"));
    CHECK(!host.is_in_folder_of(host.user, "Größe2\\b.png", "Größe\\a.svg"));
    free(deep);
    free(absolute);
    free(on_drive);
    free(here);
}

static void knows_that_case_makes_no_other_file(void)
{
    CHECK(!WRITE("new\\Ähre.bin", "1", "NEW/äHRE.bin", "2"));
    CHECK_MESSAGE("differ only in case");
    CHECK_FILE("new/Ähre.bin", "(missing)");

    CHECK(WRITE("art.h", "mine") && loads("art.h", "mine"));
    OutputList outputs = {0};
    outputs_add(&outputs, mem_string(".\\ART.H"), OUTPUT_NAMED, KIND_C);
    CHECK(!outputs_write(&outputs, &read_files));
    CHECK_MESSAGE("would overwrite the input art.h");
    outputs_free(&outputs);
}

static void tells_devices_from_files(void)
{
    CHECK(WRITE("NUL", "a", "nul", "b", "/dev/null", "c", "\\\\.\\NUL", "d"));
    CHECK(loads("NUL", ""));
    CHECK_TEXT(found_by("nu*"), "");
    CHECK(!os_is_stream("null.h"));
    /* Windows 11 makes a file of it. It must never just vanish. */
    if (WRITE("icons\\aux.png", "aux"))
        CHECK_FILE("icons\\aux.png", "aux");
    else
        CHECK_MESSAGE("Windows keeps this name for a device");
}

static void reads_a_workbook_that_is_open(void)
{
    CHECK(WRITE("book.xlsx", "cells"));
    HANDLE excel = hold_open(L"book.xlsx", FILE_SHARE_READ);
    CHECK(loads("book.xlsx", "cells"));
    CloseHandle(excel);

    HANDLE selfish = hold_open(L"book.xlsx", 0);
    CHECK(!loads("book.xlsx", "cells"));
    CHECK_MESSAGE("such as Excel; close it there");
    CHECK(watch_look(&read_files.watch) == NULL);
    CloseHandle(selfish);
    CHECK(watch_look(&read_files.watch) != NULL);
}

static void replaces_all_outputs_or_none(void)
{
    CHECK(WRITE("set/a.h", "old", "set/z.xlsx", "old"));
    HANDLE excel = hold_open(L"set\\z.xlsx", FILE_SHARE_READ);
    CHECK(!WRITE("set/a.h", "new", "set/z.xlsx", "new"));
    CHECK_MESSAGE("set/z.xlsx: error: cannot write it: it is open in another program");
    CHECK_FILE("set/a.h", "old");
    CHECK(WRITE("set/a.h", "old", "set/z.xlsx", "old"));
    CloseHandle(excel);

    SetFileAttributesW(L"set\\z.xlsx", FILE_ATTRIBUTE_READONLY);
    CHECK(!WRITE("set/a.h", "new", "set/z.xlsx", "new"));
    CHECK_MESSAGE("read-only");
    CHECK_FILE("set/a.h", "old");
    SetFileAttributesW(L"set\\z.xlsx", FILE_ATTRIBUTE_NORMAL);

    CHECK(WRITE("set/a.h", "new", "set/z.xlsx", "new"));
    CHECK_FILE("set/a.h", "new");
    WIN32_FIND_DATAW left_behind;
    CHECK(FindFirstFileW(L"set\\.lcdbmp*", &left_behind) == INVALID_HANDLE_VALUE);
}

static void expands_wildcards(void)
{
    CHECK(WRITE("w/10.xlsx", "", "w/2.XLSX", "", "w/~$2.xlsx", "", "w/3.xlsx.bak", ""));
    CHECK_TEXT(found_by("w\\*.xlsx"), "w\\2.XLSX w\\10.xlsx ");
    CHECK(watch_look(&read_files.watch) == NULL);
    CHECK(WRITE("w/4.xlsx", ""));
    CHECK(watch_look(&read_files.watch) != NULL);
    const Host host = fresh_host();
    CHECK(is_pattern(&host, "w\\*.xlsx") && is_pattern(&host, "w\\?.xlsx"));
}

static void maps_a_large_file(void)
{
    char *large = string_printf("%*d", 3 << 20, 7);
    CHECK(WRITE("large.txt", large) && loads("large.txt", large));
    CHECK(WRITE("large.txt", "small"));
    CHECK(watch_look(&read_files.watch) != NULL);
    free(large);
}

static void writes_depfiles_with_slashes(void)
{
    InputFile files[] = {{.path = "C:\\my art\\#1.png"}, {.path = "\\\\server\\art\\a.png"}};
    OutputList outputs = {0};
    outputs_add(&outputs, mem_string("d:\\gen\\art.h"), OUTPUT_NAMED, KIND_C);
    CHECK(depfile_add(&outputs, "art.d", &(ReadFiles){.items = files, .count = 2}, false));
    CHECK_TEXT(buffer_text(&outputs.items[1].bytes),
               "d:/gen/art.h: \\\n  C:/my\\ art/\\#1.png \\\n  //server/art/a.png\n"
               "\nC:/my\\ art/\\#1.png:\n\n//server/art/a.png:\n");
    outputs_free(&outputs);
}

static void loads_a_library(void)
{
    CHECK(os_find_function("own", 3, "GetFileVersionInfoSizeW") == NULL);
    CHECK(CreateDirectoryW(L"bin", NULL));
    CHECK(CopyFileW(L"C:\\windows\\system32\\version.dll", L"bin\\libown-3.dll", TRUE));
    char *folder = os_resolve("bin");
    SetEnvironmentVariableA("PATH", folder);
    CHECK(os_find_function("own", 3, "GetFileVersionInfoSizeW") != NULL);
    CHECK(os_find_function("own", 3, "absent") == NULL);
    free(folder);
}

static void formats_numbers_as_elsewhere(void)
{
    char *text = string_printf("%zu %lld %g %.0f", (size_t)1 << 32, -(1LL << 40), 1e20, 2.5);
    CHECK_TEXT(text, "4294967296 -1099511627776 1e+20 2");
    free(text);
}

void test_files(void)
{
    takes_names_in_any_script();
    takes_drives_and_long_paths();
    knows_that_case_makes_no_other_file();
    tells_devices_from_files();
    reads_a_workbook_that_is_open();
    replaces_all_outputs_or_none();
    expands_wildcards();
    maps_a_large_file();
    writes_depfiles_with_slashes();
    loads_a_library();
    formats_numbers_as_elsewhere();
}
