#include "dialog/panels/families.h"

#include "base/error.h"
#include "scene/variations.h"

/* A file counts by the part of its name before any dash. The last family takes all the others. */
static const struct
{
  const char *label, *files;
} families[] = {
  { N_ ("Classic"), " classic " },
  { N_ ("Julias and roots"), " roots glynn " },
  { N_ ("Circles and spirals"), " radial spirals lenses contours " },
  { N_ ("Waves"), " waves synth " },
  { N_ ("Complex and hyperbolic"), " complex coordinates kleinian " },
  { N_ ("Tiles and grids"), " cells grids tilings quadrants " },
  { N_ ("Mirrors and folds"), " symmetries folds " },
  { N_ ("Blurs"), " blurs defocus " },
  { N_ ("Shapes and curves"), " curves figures polygons maurer trails constructions " },
  { N_ ("Fractals"), " attractors escape strokes subflame " },
  { N_ ("Crops and stencils"), " crops cuts " },
  { N_ ("Colors and patterns"), " colors patterns " },
  { N_ ("3D warps"), " depth space surfaces quaternions " },
  { N_ ("3D solids"), " solids bodies " },
  { N_ ("Other warps"), "" },
};

const int frond_n_families = G_N_ELEMENTS (families);

const char *
frond_family_get_label (int family)
{
  return _ (families[family].label);
}

int
frond_family_find (int kind)
{
  g_autofree char *file = frond_variation_get_family (kind);
  g_autofree char *word = g_strdup_printf (" %.*s ", (int) strcspn (file, "-"), file);
  int family = 0;
  while (family + 1 < frond_n_families && !strstr (families[family].files, word))
    family++;
  return family;
}
