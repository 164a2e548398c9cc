/* Start-up under QEMU. Standard output and the exit status reach the host by semihosting. */
#include <stdio.h>
#include <stdlib.h>

int main(void);
void initialise_monitor_handles(void);
void on_reset(void);

void on_reset(void)
{
    initialise_monitor_handles();
    const int status = main();
    fflush(stdout);
    _Exit(status);
}

/* The Cortex-M0 comes here on an unaligned access. */
static void on_fault(void)
{
    fputs("the processor faulted\n", stderr);
    _Exit(EXIT_FAILURE);
}

void (*const vectors[])(void) = {on_reset, on_fault, on_fault};
