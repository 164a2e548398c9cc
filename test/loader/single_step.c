/* Interrupts a row-scanning application at every machine instruction, and looks for a torn frame.
 * The processor's trap flag stops it after each one. There the process forks, and the child takes
 * the interrupt and runs on. The loader is included, so that the optimiser may inline and reorder.
 */
#define _GNU_SOURCE
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcd_loader.c" /* NOLINT(bugprone-suspicious-include) */

#if defined(__linux__) && defined(__x86_64__)

enum {
    TRAP_FLAG = 0x100,
    PICTURES = 3,
    ROWS_AN_INTERRUPT = LCD_HEIGHT + 1
};

static Lcd lcd;
static int top_row, last_frame;
static long steps;
static volatile sig_atomic_t stepping, in_child;

/* A picture is told by the first byte of its first and last rows. */
static void scan(int rows)
{
    for (; rows > 0; rows--) {
        LcdRow row;
        const int number = LcdScanRow(&lcd, &row);
        if (number == 0)
            top_row = row.left[0];
        if (number != LCD_HEIGHT - 1)
            continue;
        /* Each adds a dot to the one before, from the right. */
        if (row.left[0] != top_row || top_row < last_frame || (top_row & (top_row + 1)) != 0) {
            fprintf(stderr, "step %ld: after %X, a frame has %X at the top and %X at the bottom\n",
                    steps, (unsigned)last_frame, (unsigned)top_row, row.left[0]);
            _exit(EXIT_FAILURE);
        }
        last_frame = top_row;
    }
}

static void on_step(int signal_number, siginfo_t *info, void *context)
{
    (void)signal_number;
    (void)info;
    greg_t *flags = &((ucontext_t *)context)->uc_mcontext.gregs[REG_EFL];
    *flags &= ~TRAP_FLAG;
    if (!stepping)
        return;
    steps++;
    int status = 1;
    const pid_t child = fork();
    if (child == 0) {
        in_child = true;
        scan(ROWS_AN_INTERRUPT);
        return;
    }
    if (child < 0 || waitpid(child, &status, 0) != child || status != 0)
        _exit(EXIT_FAILURE);
    *flags |= TRAP_FLAG;
}

static void draw(int picture)
{
    LcdSetPixel(&lcd, 7 - picture, 0, 15);
    LcdSetPixel(&lcd, 7 - picture, LCD_HEIGHT - 1, 15);
    LcdFrameDone(&lcd);
}

/* The stepped part starts with a picture that is waiting for its frame, or on show already. */
static void run(bool is_shown)
{
    LcdInit(&lcd);
    top_row = last_frame = 0;
    draw(0);
    scan(is_shown ? LCD_HEIGHT : 0);
    stepping = true;
    raise(SIGTRAP);
    draw(1);
    stepping = false;
    draw(2);
    scan(3 * LCD_HEIGHT - (in_child ? ROWS_AN_INTERRUPT : 0));
    if (last_frame != (1 << PICTURES) - 1) {
        fprintf(stderr, "step %ld: the last picture never showed\n", steps);
        _exit(EXIT_FAILURE);
    }
    if (in_child)
        _exit(EXIT_SUCCESS);
}

/* The interrupt scans a whole frame, which would catch a picture that is half drawn, and begins
 * another, which would catch one that changes while it is on show. */
int main(void)
{
    sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = on_step, .sa_flags = SA_SIGINFO}, NULL);
    run(false);
    run(true);
    printf("%ld instructions\n", steps);
    return steps < 100;
}

#else

int main(void)
{
    puts("skipped: single-stepping needs Linux on x86-64");
    return 0;
}

#endif
