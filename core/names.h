/* Names: lists of them, their order, and the parts of C identifiers that they give. A function that
 * gives a name gives a new string. */
#ifndef CORE_NAMES_H
#define CORE_NAMES_H

#include <stddef.h>

/* It owns the names. Grow it with APPEND. */
typedef struct {
    char **items;
    size_t count;
} NameList;

void name_list_free(NameList *list);

/* "PongBall" and "pong-ball" give "pong_ball". Letters past ASCII give their code ("u0416").
 * Never empty, but it may start with a digit. */
char *name_snake(const char *label);
char *name_upper(const char *name);
/* "pong-ball" gives "PongBall", and "PongBall" stays. */
char *name_camel(const char *label);
/* "art/pong-ball.png" gives "pong-ball", and "6x13.pcf.gz" gives "6x13". */
char *name_of_file(const char *path);
/* Orders names as people do: "2.png" before "10.png". Otherwise it goes by bytes, in any locale. */
int name_compare(const char *a, const char *b);
/* How many insertions, deletions, changes and swaps of neighbours turn one name into the other. */
size_t name_edits(const char *a, const char *b);

#endif
