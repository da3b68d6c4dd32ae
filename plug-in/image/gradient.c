#include "image/gradient.h"

#include <libgimp/gimp.h>
#include <math.h>

gboolean
frond_gradient_read (const char *name, FrondPalette *palette, GError **error)
{
  GimpGradient *gradient = gimp_gradient_get_by_name (name);
  GeglColor **samples =
      gradient ? gimp_gradient_get_uniform_samples (gradient, FROND_PALETTE_SIZE, FALSE) : NULL;
  if (!samples)
  {
    g_autofree char *shown = frond_printable (name);
    return frond_fail (error, FROND_ERROR_INVALID, _ ("GIMP has no gradient \"%s\""), shown);
  }
  double colors[FROND_PALETTE_SIZE][3] = { { 0 } };
  for (int i = 0; i < FROND_PALETTE_SIZE && samples[i]; i++)
  {
    /* Where a gradient is transparent it gives no light. */
    double color[4];
    gegl_color_get_pixel (samples[i], babl_format ("R'aG'aB'aA double"), color);
    for (int c = 0; c < 3; c++)
      colors[i][c] = round (255 * CLAMP (color[c], 0, 1)) / 255;
  }
  gimp_color_array_free (samples);
  frond_palette_set_colors (palette, colors[0], FROND_PALETTE_SIZE);
  return TRUE;
}
