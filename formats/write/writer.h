/* An output format: one function of this type, and a row in compiler/writers.c. */
#ifndef FORMATS_WRITE_WRITER_H
#define FORMATS_WRITE_WRITER_H

#include "core/host.h"
#include "core/pack/packed.h"
#include "formats/firmware/options.h"

typedef struct {
    Packed packed;
    Asset asset; /* unpacked from `packed`, so it is what the firmware will show */
} Compiled;

typedef struct Target Target;

typedef struct {
    const Compiled *items;
    size_t count;
    const Host *host;
    const char *path;       /* of the file to be written */
    const Display *display; /* --loader, or NULL */
    LoaderOptions loader;
    const Target *target; /* --for, or the default */
    bool simulator;
    bool progmem;
    const Font *caption_font; /* for the preview */
} WriteJob;

/* Whether the job has one asset; if not, reports that a file of this kind holds just one. */
bool job_has_one_asset(const WriteJob *job, const char *kind_of_file);

/* Appends the file's bytes to `out`, or reports why it cannot. */
typedef bool WriteFunction(const WriteJob *job, Buffer *out);

/* Every kind but the first says near its start that lcdbmp wrote it; see compiler/guard.c. */
typedef enum {
    KIND_RAW,
    KIND_C,
    KIND_TEXT, /* other than C */
    KIND_MARKED_BINARY
} OutputKind;

typedef struct {
    const char *extension; /* with its dot */
    WriteFunction *write;
    OutputKind kind;
} Writer;

#endif
