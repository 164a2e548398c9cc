const uint16_t colours[] = {0xF800, 0x07E0};
