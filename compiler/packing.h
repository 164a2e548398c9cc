/* Which packer an asset goes to, and with which depth and layout. */
#ifndef COMPILER_PACKING_H
#define COMPILER_PACKING_H

#include "compiler/drafts.h"
#include "core/pack/unpack.h"

/* Completes asset->packing from the options, what its file said, and the defaults. */
bool packing_settle(Asset *asset, const Settings *settings, const RunOptions *run);
/* After that, enters each option that a joined input has in vain. */
void account_for_joined_inputs(const Draft *draft);
/* Into an initialised Packed, with its descriptor where there is a loader. */
bool asset_pack(const Asset *asset, const RunOptions *run, Packed *packed);

#endif
