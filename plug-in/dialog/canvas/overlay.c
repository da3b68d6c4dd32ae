#include "dialog/canvas/overlay.h"

#include "dialog/canvas/bend.h"
#include "dialog/model/snap.h"
#include "dialog/widgets/badge.h"

#define HANDLE 4.5
#define MARK 15.0
#define MANY_FRAMES 100
/* Cairo's coordinates are fixed point, and overflow not far beyond this. */
#define FAR 1e6

static const double white[3] = { 1, 1, 1 };

static FrondPoint
at (FrondAffine place, double u, double v)
{
  FrondPoint p = frond_affine_apply (place, (FrondPoint) { u, v });
  return (FrondPoint) { CLAMP (p.x, -FAR, FAR), CLAMP (p.y, -FAR, FAR) };
}

static void
line_to (cairo_t *cr, FrondPoint p)
{
  cairo_line_to (cr, p.x, p.y);
}

static void
segment (cairo_t *cr, FrondPoint p, FrondPoint q)
{
  cairo_new_sub_path (cr);
  line_to (cr, p);
  line_to (cr, q);
}

static void
outline (cairo_t *cr, FrondAffine place)
{
  cairo_new_sub_path (cr);
  for (int k = 0; k < 4; k++)
    line_to (cr, at (place, k == 1 || k == 2, k >= 2));
  cairo_close_path (cr);
}

static void
set_color (cairo_t *cr, const double *color, double alpha)
{
  cairo_set_source_rgba (cr, color[0], color[1], color[2], alpha);
}

/* A bright line in a dark casing shows on any picture, one of its own colour too. */
static void
stroke (cairo_t *cr, const double *color, double width, double alpha)
{
  cairo_set_source_rgba (cr, 0, 0, 0, 0.85 * alpha * alpha);
  cairo_set_line_width (cr, width + 1.6);
  cairo_stroke_preserve (cr);
  set_color (cr, color, alpha);
  cairo_set_line_width (cr, width);
  cairo_stroke (cr);
}

static void
fill_knob (cairo_t *cr, const double *color)
{
  set_color (cr, color, 1);
  cairo_fill_preserve (cr);
  cairo_set_source_rgba (cr, 0, 0, 0, 0.85);
  cairo_set_line_width (cr, 1.2);
  cairo_stroke (cr);
}

/* An F in the upper left corner, which turns and mirrors with the frame. */
static void
draw_mark (cairo_t *cr, FrondAffine m, const double *color, double alpha)
{
  double width = hypot (m.a, m.c), height = hypot (m.b, m.d);
  double size = MIN (MARK, 0.3 * MIN (width, height));
  if (size < 4)
    return;
  FrondAffine letter =
      frond_affine_compose (m, (FrondAffine) { size / width, 0, 0, -size / height, 0, 1 });
  segment (cr, at (letter, 0.5, 1.5), at (letter, 0.5, 0.5));
  line_to (cr, at (letter, 1.15, 0.5));
  segment (cr, at (letter, 0.5, 0.95), at (letter, 1, 0.95));
  stroke (cr, color, 1.5, alpha);
}

static void
draw_arrow (cairo_t *cr, FrondPoint from, double angle, double length)
{
  FrondAffine m = frond_affine_place (from, 1, 1, FROND_DEGREES (angle));
  segment (cr, from, at (m, length, 0));
  segment (cr, at (m, length - 4, -3.5), at (m, length, 0));
  line_to (cr, at (m, length - 4, 3.5));
}

/* Arrows that show what dragging the handle does. */
static void
draw_cue (cairo_t *cr, const FrondFrame *frame, FrondGrip grip)
{
  FrondPoint p = frond_frame_get_handle (frame, grip.part, grip.index),
             center = at (frame->place, 0.5, 0.5);
  double out = atan2 (p.y - center.y, p.x - center.x);
  if (grip.part == FROND_PART_CORNER || frame->item == FROND_ITEM_SOURCE)
  {
    const double radius = 17, sweep = 0.9;
    cairo_new_sub_path (cr);
    cairo_arc (cr, p.x, p.y, radius, out - sweep, out + sweep);
    for (int side = -1; side <= 1; side += 2)
      draw_arrow (cr,
                  (FrondPoint) { p.x + radius * cos (out + side * sweep),
                                 p.y + radius * sin (out + side * sweep) },
                  out + side * (sweep + G_PI / 2), 4);
    draw_arrow (cr, p, out, 28);
  }
  else
  {
    FrondPoint a = frond_frame_get_handle (frame, FROND_PART_CORNER, grip.index);
    double along = atan2 (a.y - p.y, a.x - p.x);
    FrondPoint beside = { p.x + 12 * cos (out), p.y + 12 * sin (out) };
    draw_arrow (cr, p, out, 26);
    draw_arrow (cr, beside, along, 16);
    draw_arrow (cr, beside, along + G_PI, 16);
  }
  stroke (cr, white, 1.5, 1);
}

static void
draw_handles (cairo_t *cr, const FrondFrame *frame, FrondGrip active, const double *color)
{
  for (FrondPart part = FROND_PART_CORNER; part <= FROND_PART_EDGE; part++)
    for (int k = 0; k < 4; k++)
    {
      gboolean hot = active.item == frame->item && active.part == part && active.index == k;
      if (!frond_frame_has_handle (frame, part, k) || !(hot || frame->selected))
        continue;
      if (hot)
        draw_cue (cr, frame, active);
      FrondPoint p = at (FROND_AFFINE_IDENTITY, frond_frame_get_handle (frame, part, k).x,
                         frond_frame_get_handle (frame, part, k).y);
      if (part == FROND_PART_CORNER || frame->item == FROND_ITEM_SOURCE)
        cairo_arc (cr, p.x, p.y, HANDLE + hot, 0, 2 * G_PI);
      else
        cairo_rectangle (cr, p.x - HANDLE + 1, p.y - HANDLE + 1, 2 * HANDLE - 2, 2 * HANDLE - 2);
      fill_knob (cr, hot ? white : color);
    }
}

/* From a frame's centre to a badge that had to make way. */
static void
draw_tether (cairo_t *cr, const FrondFrame *frame, const double *color)
{
  segment (cr, at (frame->place, 0.5, 0.5),
           at (FROND_AFFINE_IDENTITY, frame->badge.x, frame->badge.y));
  stroke (cr, color, 1, 0.8);
}

static void
draw_badge (cairo_t *cr, GtkWidget *widget, const FrondFrame *frame, const double *color,
            gboolean muted)
{
  static const double gray[3] = { 0.6, 0.6, 0.6 };
  FrondPoint p = at (FROND_AFFINE_IDENTITY, frame->badge.x, frame->badge.y);
  frond_badge_draw (cr, widget, p, FROND_BADGE_RADIUS - !frame->selected, frame->item,
                    muted ? gray : color);
}

static void
outline_source (cairo_t *cr, FrondAffine place, const FrondOverlay *overlay)
{
  const FrondCondensation *source = &overlay->document->condensation;
  if (source->source == FROND_SOURCE_SQUARE || source->source == FROND_SOURCE_INPUT)
  {
    const FrondImage *input = overlay->input;
    double aspect = input ? (double) input->width / input->height : 1;
    double x = MIN (aspect, 1), y = MIN (1 / aspect, 1);
    outline (cr,
             frond_affine_compose (place, (FrondAffine) { x, 0, 0, y, (1 - x) / 2, (1 - y) / 2 }));
    return;
  }
  for (int ring = 0; ring <= (source->source == FROND_SOURCE_RING); ring++)
  {
    double radius = (1 - ring * source->thickness) / 2;
    cairo_new_sub_path (cr);
    for (int k = 0; k <= 96; k++)
      line_to (cr,
               at (place, 0.5 + radius * cos (k * G_PI / 48), 0.5 + radius * sin (k * G_PI / 48)));
  }
}

static void
draw_grid (cairo_t *cr, FrondAffine base)
{
  for (int k = -FROND_GRID_CELLS / 2; k <= 3 * FROND_GRID_CELLS / 2; k++)
  {
    double t = (double) k / FROND_GRID_CELLS;
    segment (cr, at (base, t, -0.5), at (base, t, 1.5));
    segment (cr, at (base, -0.5, t), at (base, 1.5, t));
  }
  cairo_set_source_rgba (cr, 0.5, 0.5, 0.5, 0.3);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static const double *
color_of (const FrondFrame *frame)
{
  return frame->item >= 0 ? frond_badge_get_color ((guint) frame->item) : white;
}

/* Where the lead map really takes the base frame, if that is not its parallelogram. */
static void
draw_bend (cairo_t *cr, const FrondOverlay *overlay)
{
  const FrondState *now = &overlay->document->now;
  guint lead = frond_document_get_lead (overlay->document);
  const FrondMap *map = &now->scene->maps[lead];
  if (frond_map_is_affine (map) && frond_affine_is_identity (map->post)
      && !overlay->document->on_post)
    return;
  frond_bend_draw (cr, map, now->base, overlay->to_screen, overlay->document->held);
}

static gboolean
is_muted (const FrondOverlay *overlay, const FrondFrame *frame)
{
  return frame->item >= 0 && overlay->document->now.scene->maps[frame->item].muted;
}

static void
draw_frame (cairo_t *cr, const FrondFrame *frame, const FrondOverlay *overlay)
{
  static const double dashes[] = { 5, 5 };
  const double *color = color_of (frame);
  const int lit = overlay->document->lit;
  gboolean hot = overlay->active.part && overlay->active.item == frame->item;
  gboolean strong = hot || (frame->selected && frame->item >= 0);
  /* Thousands of frames would leave nothing of the picture. */
  const gboolean slight = frame->item < 0 || overlay->frames->len > MANY_FRAMES;
  double alpha = slight && !strong ? 0.7 : 1, width = strong ? 2.6 : slight ? 1 : 1.8;
  if (lit >= 0)
  {
    alpha = frame->item == lit ? 1 : 0.35;
    width = frame->item == lit ? 3.2 : 1;
  }
  if (frame->item == FROND_ITEM_SOURCE)
    outline_source (cr, frame->place, overlay);
  else
    outline (cr, frame->place);
  if (hot && overlay->active.part == FROND_PART_BODY && frame->item >= 0
      && !overlay->document->held)
  {
    set_color (cr, color, 0.08);
    cairo_fill_preserve (cr);
  }
  cairo_set_dash (cr, dashes, frame->item < 0 || is_muted (overlay, frame) ? 2 : 0, 0);
  stroke (cr, color, width, alpha);
  cairo_set_dash (cr, NULL, 0, 0);
  if (frame->item != FROND_ITEM_SOURCE)
    draw_mark (cr, frame->place, color, alpha);
}

/* The frames would not belong to the picture. */
static gboolean
tries_other_maps (const FrondDocument *document)
{
  const FrondScene *trial = document->trial, *scene = document->now.scene;
  const guint lead = frond_document_get_lead (document);
  return trial && document->lit < 0
         && (trial->n_maps != scene->n_maps
             || !frond_map_equal (&trial->maps[lead], &scene->maps[lead]));
}

void
frond_overlay_draw (cairo_t *cr, GtkWidget *widget, const FrondOverlay *overlay)
{
  const FrondFrame *frames = (const FrondFrame *) overlay->frames->data;
  if (tries_other_maps (overlay->document))
    return;
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_antialias (cr,
                       overlay->document->held ? CAIRO_ANTIALIAS_FAST : CAIRO_ANTIALIAS_DEFAULT);
  if (overlay->grid)
    draw_grid (cr, frames[0].place);
  if (overlay->document->lit < 0)
    draw_bend (cr, overlay);
  const int lit = overlay->document->lit;
  for (int height = 0; height <= 2; height++)
    for (guint i = 0; i < overlay->frames->len; i++)
      if (height == (lit >= 0 && frames[i].item == lit ? 2 : frames[i].selected))
        draw_frame (cr, &frames[i], overlay);
  for (guint i = 0; lit < 0 && i < overlay->frames->len; i++)
    draw_handles (cr, &frames[i], overlay->active, color_of (&frames[i]));
  for (guint i = 0; i < overlay->frames->len; i++)
    if (frames[i].has_badge)
      draw_tether (cr, &frames[i], color_of (&frames[i]));
  for (guint i = 0; i < overlay->frames->len; i++)
    if (frames[i].has_badge)
      draw_badge (cr, widget, &frames[i], color_of (&frames[i]), is_muted (overlay, &frames[i]));
}

void
frond_overlay_draw_band (cairo_t *cr, FrondBox band)
{
  outline (cr, frond_box_frame (band));
  cairo_set_source_rgba (cr, 0.4, 0.6, 1, 0.2);
  cairo_fill_preserve (cr);
  stroke (cr, white, 1, 0.9);
}

void
frond_overlay_draw_notice (cairo_t *cr, GtkWidget *widget, const char *text)
{
  const double padding = 10;
  int room = gtk_widget_get_allocated_width (widget), width = 0, height = 0;
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, text);
  pango_layout_set_width (layout, CLAMP (room - 60, 100, 460) * PANGO_SCALE);
  pango_layout_get_pixel_size (layout, &width, &height);
  double x = round ((room - width) / 2.0), y = 3 * padding;
  cairo_rectangle (cr, x - padding, y - padding, width + 2 * padding, height + 2 * padding);
  cairo_set_source_rgba (cr, 0.55, 0.1, 0.08, 0.93);
  cairo_fill (cr);
  cairo_move_to (cr, x, y);
  set_color (cr, white, 1);
  pango_cairo_show_layout (cr, layout);
}
