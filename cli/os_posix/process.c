#include "cli/os.h"

#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "core/memory.h"

const char *os_error(void)
{
    return strerror(errno);
}

void os_hold_interrupts(bool hold)
{
    static sigset_t before;
    sigset_t all;
    sigfillset(&all);
    if (hold)
        sigprocmask(SIG_BLOCK, &all, &before);
    else
        sigprocmask(SIG_SETMASK, &before, NULL);
}

static void *open_library(const char *library, unsigned version)
{
#ifdef __APPLE__
    /* The system does not search where Homebrew and MacPorts install. */
    static const char *const folders[] = {"", "/opt/homebrew/lib/", "/usr/local/lib/",
                                          "/opt/local/lib/"};
#define LIBRARY_PATH "%slib%s.%u.dylib"
#else
    static const char *const folders[] = {""};
#define LIBRARY_PATH "%slib%s.so.%u"
#endif
    void *handle = NULL;
    for (size_t i = 0; handle == NULL && i < COUNT_OF(folders); i++) {
        char *path = string_printf(LIBRARY_PATH, folders[i], library, version);
        handle = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
        free(path);
    }
    return handle;
}

AnyFunction os_find_function(const char *library, unsigned version, const char *name)
{
    void *handle = open_library(library, version);
    const void *address = handle != NULL ? dlsym(handle, name) : NULL;
    /* ISO C has no cast from a pointer to data to a pointer to a function. */
    AnyFunction function = NULL;
    memcpy(&function, &address, sizeof function);
    return function;
}

bool os_is_terminal(StandardStream stream)
{
    const char *kind = getenv("TERM");
    return isatty(stream == STREAM_OUTPUT ? STDOUT_FILENO : STDERR_FILENO) &&
           (kind == NULL || strcmp(kind, "dumb") != 0);
}

const char *os_variable(const char *name)
{
    return getenv(name);
}

int64_t os_now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void os_sleep_ms(unsigned ms)
{
    const struct timespec time = {ms / 1000, ms % 1000 * 1000000L};
    nanosleep(&time, NULL);
}
