#include "image/ownership.h"

#include "image/drawing.h"
#include "image/likeness.h"
#include "image/parasite.h"

#define STRIP_ROWS 256

/* A fingerprint is this, followed by a digest of the pixels. */
static char *
get_prefix (GimpDrawable *drawable)
{
  return g_strconcat (babl_format_get_encoding (gimp_drawable_get_format (drawable)), ":", NULL);
}

static char *
take_fingerprint (GimpDrawable *drawable)
{
  const int width = gimp_drawable_get_width (drawable),
            height = gimp_drawable_get_height (drawable);
  const gsize row_size = (gsize) width * (gsize) gimp_drawable_get_bpp (drawable);
  g_autofree guchar *bytes = g_malloc (row_size * STRIP_ROWS);
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_MD5);
  for (int y = 0; y < height; y += STRIP_ROWS)
  {
    /* A buffer keeps every tile that it has seen, so each gets only one strip. */
    g_autoptr (GeglBuffer) buffer = gimp_drawable_get_buffer (drawable);
    int rows = MIN (STRIP_ROWS, height - y);
    gegl_buffer_get (buffer, GEGL_RECTANGLE (0, y, width, rows), 1, NULL, bytes,
                     GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
    g_checksum_update (digest, bytes, (gssize) row_size * rows);
  }
  g_autofree char *prefix = get_prefix (drawable);
  return g_strdup_printf ("%s%dx%d:%s", prefix, width, height, g_checksum_get_string (digest));
}

/* Returns what the drawable would hold with only @stored's picture on it, or NULL. */
static GeglBuffer *
draw_again (const FrondRequest *stored)
{
  GimpDrawable *drawable = stored->drawable;
  GeglRectangle area = { 0, 0, gimp_drawable_get_width (drawable),
                         gimp_drawable_get_height (drawable) };
  g_autoptr (GeglBuffer) buffer = gegl_buffer_new (&area, gimp_drawable_get_format (drawable));
  FrondPaint paint = { FROND_BLEND_REPLACE,
                       .matte = frond_pixel_from_srgb (stored->output.background_color) };
  FrondPainter painter = { drawable, area, paint, .buffer = buffer };
  g_auto (FrondDrawing) drawing = { 0 };
  gboolean drawn = frond_drawing_init (&drawing, stored, area, NULL);
  frond_drawing_show_progress (&drawing, _ ("Checking whether the layer has been painted on"), 1,
                               NULL);
  drawn = drawn && frond_drawing_paint (&drawing, drawing.scene, &painter, NULL);
  return drawn ? g_steal_pointer (&buffer) : NULL;
}

static gboolean
shows_its_scene (FrondRequest stored)
{
  g_autoptr (GeglBuffer) layer = gimp_drawable_get_buffer (stored.drawable);
  g_autoptr (GeglBuffer) drawn = draw_again (&stored);
  gboolean same = drawn && frond_likeness_is_equal (layer, drawn);
  if (drawn && !same)
  {
    /* Another processor or back end gives other noise. Another seed shows how much. */
    stored.output.seed++;
    g_autoptr (GeglBuffer) reseeded = draw_again (&stored);
    same = reseeded && frond_likeness_is_within_noise (layer, drawn, reseeded);
  }
  gimp_progress_end ();
  return same;
}

void
frond_ownership_find (FrondRequest *request)
{
  GimpDrawable *drawable = request->drawable;
  g_autofree char *fingerprint = NULL;
  g_autofree char *prefix = get_prefix (drawable);
  request->use = frond_parasite_read_use (drawable, &fingerprint);
  request->changed = FALSE;
  if (fingerprint && request->use == FROND_LAYER_SHARED)
    return;
  if (fingerprint && g_str_has_prefix (fingerprint, prefix))
  {
    g_autofree char *now = take_fingerprint (drawable);
    request->changed = !g_str_equal (now, fingerprint);
    return;
  }

  /* The layer is from version 0.1.0, or has since been converted to another precision. */
  FrondRequest stored = { request->image, drawable, .output = request->output };
  frond_parasite_read (drawable, &stored.scene, &stored.output, NULL);
  g_autoptr (FrondScene) scene = stored.scene;
  /* That version called a layer shared even where an opaque picture had covered all of it. */
  if (request->use == FROND_LAYER_SHARED && scene && frond_parasite_has_output (drawable)
      && frond_output_covers (&stored.output, scene))
    request->use = FROND_LAYER_FILLED;
  request->changed = request->use != FROND_LAYER_SHARED && !(scene && shows_its_scene (stored));
}

void
frond_ownership_store (GimpDrawable *drawable, const FrondRequest *request, FrondLayerUse use)
{
  g_autofree char *fingerprint = use != FROND_LAYER_SHARED ? take_fingerprint (drawable) : NULL;
  frond_parasite_write (drawable, request, use, fingerprint ? fingerprint : "");
}
