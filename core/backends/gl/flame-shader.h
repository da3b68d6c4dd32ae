/* The chaos game's vertex shader for a flame, and the tables that it reads. */
#pragma once

#include "compile/flame.h"

#define FROND_TABLE_WIDTH 1024

/* All that comes before main (): apply_map () and, if the flame has a lens, look (). Flames that
 * differ only in their numbers have the same text. */
char *frond_flame_shader_source (const FrondFlame *flame);

typedef struct
{
  GArray *texels; /* FrondPixel, in whole rows */
  int map_size, choices_at, palette_at, lens_at;
} FrondFlameTables;

FrondFlameTables frond_flame_tables (const FrondFlame *flame);
