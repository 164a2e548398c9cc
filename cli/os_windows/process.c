#include "cli/os_windows/win32.h"

#include <stdlib.h>

#include "core/memory.h"

/* Stops MinGW's start-up code from expanding wildcards, which would also hit --chars "*". */
int _dowildcard = 0;

int main(int argc, char **argv);
int wmain(int count, wchar_t **wide);

/* The program starts here, as main()'s own arguments would lack all that the code page lacks. */
int wmain(int count, wchar_t **wide)
{
    static char **words;
    words = mem_alloc((size_t)count + 1, sizeof *words);
    for (int i = 0; i < count; i++)
        words[i] = to_utf8(wide[i]);
    return main(count, words);
}

static SRWLOCK interrupt_lock = SRWLOCK_INIT;

/* Runs in a thread of its own. When it returns, Windows ends the program. */
static BOOL WINAPI wait_for_release(DWORD event)
{
    (void)event;
    AcquireSRWLockExclusive(&interrupt_lock);
    return FALSE;
}

void os_hold_interrupts(bool hold)
{
    static bool has_handler;
    has_handler = has_handler || SetConsoleCtrlHandler(wait_for_release, TRUE);
    if (hold)
        AcquireSRWLockExclusive(&interrupt_lock);
    else
        ReleaseSRWLockExclusive(&interrupt_lock);
}

AnyFunction os_find_function(const char *library, unsigned version, const char *name)
{
    /* Beside the program or on the PATH, but not among the user's art in the current folder. */
    SetDllDirectoryW(L"");
    char *file = string_printf("lib%s-%u.dll", library, version);
    HMODULE module = LoadLibraryA(file);
    free(file);
    return module != NULL ? (AnyFunction)GetProcAddress(module, name) : NULL;
}

/* A console follows escape sequences from Windows 10 on, once it is asked to. */
bool os_is_terminal(StandardStream stream)
{
    HANDLE handle = GetStdHandle(stream == STREAM_OUTPUT ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) &&
           SetConsoleMode(handle,
                          mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

const char *os_variable(const char *name)
{
    return getenv(name);
}

int64_t os_now_ms(void)
{
    return (int64_t)GetTickCount64();
}

void os_sleep_ms(unsigned ms)
{
    Sleep(ms);
}
