// 'wide', 10x1px
const unsigned char wide[] = {0xE0, 0x40};
// 'tall', 3x2px
const unsigned char tall[] = {0x80, 0x20};
