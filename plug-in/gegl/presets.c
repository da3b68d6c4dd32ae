#include "gegl/presets.h"

#include "formats/presets.h"

/* An XCF stores the place in this list, so new ones go at the end. */
static const char *const names[] = { "amethyst",
                                     "ammonite",
                                     "apollonian",
                                     "aurora",
                                     "autumn-leaf",
                                     "bubbles",
                                     "camellia",
                                     "carousel",
                                     "carpet",
                                     "cherry-tree",
                                     "citadel",
                                     "contours",
                                     "coral",
                                     "dahlia",
                                     "deep-spiral",
                                     "dragon",
                                     "elliptic-splits",
                                     "ember",
                                     "feather",
                                     "fern",
                                     "fern-slender",
                                     "fountain",
                                     "galaxy",
                                     "gnarl",
                                     "grand-julian",
                                     "halos",
                                     "jewels",
                                     "kaleidoscope",
                                     "levy-tapestry",
                                     "lightning",
                                     "nebula",
                                     "oak",
                                     "pentagon-lace",
                                     "peony",
                                     "phoenix",
                                     "pinwheel",
                                     "plane-filler",
                                     "poster",
                                     "propeller",
                                     "pythagoras",
                                     "seahorse",
                                     "sierpinski",
                                     "smoke",
                                     "snowflake",
                                     "spiral",
                                     "spiral-discs",
                                     "spiral-glow",
                                     "spruce",
                                     "stained-glass",
                                     "star-web",
                                     "starfish",
                                     "sunflower",
                                     "swirled-sierpinski",
                                     "tile-damask",
                                     "tile-ferns",
                                     "tile-lava",
                                     "tile-mosaic",
                                     "tile-parquet",
                                     "tile-rings",
                                     "tile-snow",
                                     "tile-swirl",
                                     "tile-verdigris",
                                     "tile-waves",
                                     "twin-dragon",
                                     "valentine",
                                     "van-wijk-2c",
                                     "van-wijk-3b",
                                     "whirlpool",
                                     "wreath",
                                     "blossom-garland",
                                     "bouquet",
                                     "clock-spiral",
                                     "daisy-print",
                                     "droste",
                                     "leaf-fern",
                                     "leafy-tree",
                                     "maple-fall",
                                     "meadow-fern",
                                     "paisley-print",
                                     "pearls",
                                     "sunset-dragon",
                                     "fabric-maple",
                                     "fabric-paisley",
                                     "tile-azulejo",
                                     "tile-frost",
                                     "tile-reef",
                                     "wallpaper-fernery",
                                     "fitted-leaf",
                                     "fitted-letter" };

GType
frond_filter_preset_get_type (void)
{
  static GEnumValue values[G_N_ELEMENTS (names) + 2];
  GType type = g_type_from_name ("FrondFilterPreset");
  if (type)
    return type;
  values[0] = (GEnumValue) { 0, _ ("The scene below"), FROND_NO_PRESET };
  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
  {
    g_autoptr (GPtrArray) entries = frond_load_built_in (names[i], NULL);
    const char *label = entries ? ((FrondEntry *) entries->pdata[0])->name : names[i];
    values[i + 1] = (GEnumValue) { (int) i + 1, g_intern_string (label), names[i] };
  }
  return g_enum_register_static ("FrondFilterPreset", values);
}
