const unsigned char sized[] = {10, 1, 0xE0, 0x40};
