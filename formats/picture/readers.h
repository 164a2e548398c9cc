/* The picture file formats. */
#ifndef FORMATS_PICTURE_READERS_H
#define FORMATS_PICTURE_READERS_H

#include "core/reader.h"

extern const Reader png_reader;
extern const Reader jpeg_reader;
extern const Reader gif_reader;
extern const Reader bmp_reader;
extern const Reader pnm_reader;
extern const Reader tga_reader;
extern const HostedReader webp_reader;
extern const HostedReader svg_reader;

#endif
