/* The little of a C library that a firmware needs, for big-endian ARM Linux: Debian has none. */
#include <stddef.h>

enum {
    LINUX_EXIT = 1,
    LINUX_WRITE = 4
};

int main(void);
void on_start(void);
int putchar(int character);
void *memset(void *bytes, int value, size_t size);
void *memcpy(void *to, const void *from, size_t size);

static void call_linux(int number, int first, const void *bytes, size_t size)
{
    __asm__ volatile("mov r7, %0\nmov r0, %1\nmov r1, %2\nmov r2, %3\nsvc 0"
                     :
                     : "r"(number), "r"(first), "r"(bytes), "r"(size)
                     : "r0", "r1", "r2", "r7", "memory");
}

void on_start(void)
{
    call_linux(LINUX_EXIT, main(), NULL, 0);
}

int putchar(int character)
{
    const char byte = (char)character;

    call_linux(LINUX_WRITE, 1, &byte, 1);
    return character;
}

void *memset(void *bytes, int value, size_t size)
{
    while (size-- != 0)
        ((unsigned char *)bytes)[size] = (unsigned char)value;
    return bytes;
}

void *memcpy(void *to, const void *from, size_t size)
{
    while (size-- != 0)
        ((unsigned char *)to)[size] = ((const unsigned char *)from)[size];
    return to;
}
