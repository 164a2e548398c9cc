#include "compiler/compression.h"

#include "core/account.h"
#include "core/pack/font.h"
#include "core/pack/picture.h"
#include "formats/firmware/decoder_costs.h"
#include "formats/firmware/descriptor.h"

/* A larger asset is taken to pay, and is not packed a second time to find out. */
enum {
    MOST_BYTES_WEIGHED = 65536
};

typedef struct {
    DecoderSet now, uncompressed;
    size_t saved;
    const Asset *first; /* of the compressed assets, or NULL */
} Balance;

static void add_uncompressed(Balance *balance, const Compiled *item, const Display *display)
{
    Asset asset = item->asset;
    Packed plain;
    asset.packing.compress = false;
    packed_init(&plain, &asset, DEFAULT_PREFIX);
    if ((asset.kind == ASSET_FONT ? font_pack(&asset, &plain) : picture_pack(&asset, &plain)) &&
        descriptor_fill(&plain, display) && packed_size(&plain) > packed_size(&item->packed))
        balance->saved += packed_size(&plain) - packed_size(&item->packed);
    balance->uncompressed |= decoders_named_by(&plain);
    packed_free(&plain);
}

static void weigh_kind(const Compiled *items, size_t count, const Display *display, AssetKind kind)
{
    Balance balance = {0};
    for (const Compiled *item = items; item < items + count; item++) {
        balance.now |= decoders_named_by(&item->packed);
        if (item->packed.kind != kind || item->packed.form != FORM_COMPRESSED) {
            balance.uncompressed |= decoders_named_by(&item->packed);
            continue;
        }
        if (packed_size(&item->packed) > MOST_BYTES_WEIGHED || balance.saved > MOST_BYTES_WEIGHED)
            return;
        add_uncompressed(&balance, item, display);
        balance.first = balance.first != NULL ? balance.first : &item->asset;
    }
    const FlashCost now = decoder_cost(balance.now, display);
    const FlashCost uncompressed = decoder_cost(balance.uncompressed, display);
    const int cortex_m3 = rough_bytes(now.cortex_m3 - uncompressed.cortex_m3);
    const int avr = rough_bytes(now.avr - uncompressed.avr);
    if (balance.first == NULL || (int64_t)balance.saved > avr)
        return;
    const char *assets = kind == ASSET_FONT ? "fonts" : "pictures";
    if ((int64_t)balance.saved > cortex_m3)
        account_note(
            asset_place(balance.first),
            "--compress does not pay for the %s on AVR: it saves %zu bytes, and adds about "
            "%d of decoders",
            assets, balance.saved, avr);
    else
        account_note(asset_place(balance.first),
                     "--compress does not pay for the %s: it saves %zu bytes, and adds about %d of "
                     "decoders on a Cortex-M3 and %d on AVR",
                     assets, balance.saved, cortex_m3, avr);
}

void account_for_compression(const Compiled *items, size_t count, const Display *display)
{
    if (display == NULL || display->is_character)
        return;
    weigh_kind(items, count, display, ASSET_PICTURE);
    weigh_kind(items, count, display, ASSET_FONT);
}
