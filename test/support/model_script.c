#include "test/support/model_script.h"

#include "test/support/check.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    WHOLE = 16384,
};

static const size_t piece_sizes[] = {WHOLE, 3, 1};

typedef struct {
    Model *model;
    size_t piece_size;
    uint8_t control;
    uint8_t bytes[WHOLE];
    size_t size;
    int result;
} Player;

static void send(Player *player)
{
    if (player->size)
        player->result = model_write(player->model, player->control, player->bytes, player->size);
    player->size = 0;
}

static const char *take_bytes(Player *player, const char *text)
{
    char *end;
    uint8_t byte = (uint8_t)strtoul(text, &end, 16);
    assert_int_equal(end - text, 2);
    for (long count = *end == '*' ? strtol(end + 1, &end, 10) : 1; count > 0; count--) {
        player->bytes[player->size++] = byte;
        if (player->size == player->piece_size)
            send(player);
    }
    return end;
}

static const char *take_event(Player *player, const char *text)
{
    send(player);
    if (*text == '(') {
        model_delay_ms(player->model, (unsigned)strtoul(text + 1, NULL, 10));
        return text + strcspn(text, ")") + 1;
    }
    if (*text == '[' || *text == ']') {
        player->control = *text == '[' ? 0x40 : 0x00;
        return text + 1;
    }
    bool is_low = strncmp(text, "low", 3) == 0;
    assert_true(is_low || strncmp(text, "high", 4) == 0);
    model_reset(player->model, is_low);
    return text + strcspn(text, " ");
}

static int play_in_pieces(Model *model, const char *text, size_t piece_size)
{
    Player player = {.model = model, .piece_size = piece_size};
    while (*(text += strspn(text, " ")))
        text =
            isxdigit((unsigned char)*text) ? take_bytes(&player, text) : take_event(&player, text);
    send(&player);
    return player.result;
}

int play_script(Model *model, const char *script)
{
    return play_in_pieces(model, script, WHOLE);
}

static Model *start_in_pieces(const char *name, const char *script, size_t piece_size)
{
    Model *model = model_new(name);
    assert_non_null(model);
    play_in_pieces(model, script, piece_size);
    return model;
}

Model *model_after(const char *name, const char *script)
{
    return start_in_pieces(name, script, WHOLE);
}

static void assert_dots_after(Model *model, const ShownCase *expected)
{
    char seen[512] = "";
    size_t used = 0;
    for (int y = 0; y < model_height(model); y++) {
        for (int x = 0; x < model_width(model) && used < sizeof seen - 16; x++) {
            int level =
                model_bpp(model) == 16 ? model_color(model, x, y) : model_level(model, x, y);
            if (level != expected->background)
                used += (size_t)snprintf(seen + used, sizeof seen - used, "%s%d,%d=%x",
                                         used ? " " : "", x, y, (unsigned)level);
        }
    }
    if (model_fault(model))
        fail_msg("after \"%s\": %s", expected->script, model_fault(model));
    if (strcmp(seen, expected->dots) != 0)
        fail_msg("after \"%s\": saw \"%s\", not \"%s\"", expected->script, seen, expected->dots);
}

void assert_dots(Model *model, int background, const char *dots)
{
    assert_dots_after(model, &(ShownCase){"the script", background, dots});
}

void assert_all_shown(const char *name, const char *start, const ShownCase *cases)
{
    for (; cases->script; cases++) {
        for (size_t i = 0; i < sizeof piece_sizes / sizeof piece_sizes[0]; i++) {
            Model *model = start_in_pieces(name, start, piece_sizes[i]);
            play_in_pieces(model, cases->script, piece_sizes[i]);
            assert_dots_after(model, cases);
            model_free(model);
        }
    }
}

void assert_fault(const char *fault, const char *part)
{
    if (!fault || !strstr(fault, part))
        fail_msg("expected a fault with \"%s\", got \"%s\"", part, fault ? fault : "none");
}

void assert_all_refused(const char *name, const char *start, const RefusedCase *cases)
{
    for (; cases->script; cases++) {
        for (size_t i = 0; i < sizeof piece_sizes / sizeof piece_sizes[0]; i++) {
            Model *model = start_in_pieces(name, start, piece_sizes[i]);
            assert_null(model_fault(model));
            play_in_pieces(model, cases->script, piece_sizes[i]);
            assert_fault(model_fault(model), cases->message);
            model_free(model);
        }
    }
}
