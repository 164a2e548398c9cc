/* Searches for options that keep a drawing, by trying each on it. */
#ifndef CORE_TRANSFORM_REMEDIES_H
#define CORE_TRANSFORM_REMEDIES_H

#include "core/account.h"
#include "core/transform/trial.h"

enum {
    MOST_REMEDIES = 2
};

/* Each is the given options, with some of them changed. */
typedef struct {
    Settings items[MOST_REMEDIES];
    size_t count;
} Remedies;

Remedies remedies_find(const Subject *subject);
void remedies_suggest(Entry *entry, const Remedies *remedies, const Settings *given);

#endif
