#include "formats/picture/svg/recognise.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/path.h"
#include "core/text.h"
#include "formats/zip/gzip.h"

bool svg_recognises(const Source *source)
{
    const bool is_named_so = strncasecmp(path_extension(source->path), ".svg", strlen(".svg")) == 0;
    if (is_gzip(source))
        return is_named_so;
    char *start = text_peek(source);
    const bool has_element = strstr(start, "<svg") != NULL && strstr(start, "<office:") == NULL;
    const bool is_svg = start[strspn(start, " \t\n")] == '<' && (is_named_so || has_element);
    free(start);
    return is_svg;
}
