uint8_t ragged[2][2] = {{1, 2},
{3}};
