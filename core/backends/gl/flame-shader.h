/* The chaos game's vertex shader for a set of variations, and the tables that it reads. */
#pragma once

#include "compile/flame.h"

#define FROND_TABLE_WIDTH 1024

/* The kinds of variation that @flame uses, as an array of int in the order they are applied. */
GArray *frond_flame_list_kinds (const FrondFlame *flame);

/* The source depends on @kinds alone: every number is in the tables. */
char *frond_flame_shader_source (const GArray *kinds);

typedef struct
{
  GArray *texels; /* FrondPixel, in whole rows */
  int map_size, choices_at, palette_at;
} FrondFlameTables;

FrondFlameTables frond_flame_tables (const FrondFlame *flame, const GArray *kinds);
