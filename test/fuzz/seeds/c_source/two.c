const u8 padded[2][2] = {{0x80, 0x00}, {0x01, 0x00}};
const u8 wide[1][3] = {{1, 2, 3}};
