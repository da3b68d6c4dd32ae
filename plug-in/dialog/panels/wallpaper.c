#include "dialog/panels/wallpaper.h"

#include "dialog/widgets/commands.h"
#include "dialog/widgets/controls.h"
#include "image/apply.h"

#define COLUMNS 5
#define PICTURE_SIDE 50
/* A tile whose sides are within this share of the rigid shape looks undistorted. */
#define SHAPE_TOLERANCE 0.005
#define PLAIN_ZOOM 0.7
/* Of the frame around the fractal, in heights of the flag. */
#define FRACTAL_SIZE 1.5

static const struct
{
  const char *help;
  double tiles;     /* along the picture's height */
  FrondPoint place; /* of the flag in the tile, clear of every mirror and centre, */
  double size;      /* and its height; both in heights of the tile */
} groups[] = {
  [FROND_WALLPAPER_P1] = { N_ ("Shifts only"), 3, { 0, 0 }, 0.7 },
  [FROND_WALLPAPER_P2] = { N_ ("Half turns"), 2, { 0.25, 0.1 }, 0.55 },
  [FROND_WALLPAPER_PM] = { N_ ("Parallel mirrors"), 2, { 0.24, 0 }, 0.55 },
  [FROND_WALLPAPER_PG] = { N_ ("Parallel glides, like footprints"), 2, { 0.22, 0 }, 0.55 },
  [FROND_WALLPAPER_CM] = { N_ ("Parallel mirrors, in staggered rows"), 1.5, { 0.14, 0 }, 0.34 },
  [FROND_WALLPAPER_PMM] = { N_ ("Mirrors both ways"), 1.5, { 0.18, 0.22 }, 0.36 },
  [FROND_WALLPAPER_PMG] = { N_ ("Mirrors one way and glides the other, like a zigzag"),
                            1.5,
                            { 0.15, 0.22 },
                            0.36 },
  [FROND_WALLPAPER_PGG] = { N_ ("Glides both ways, like a herringbone"),
                            1.5,
                            { 0.16, 0.14 },
                            0.36 },
  [FROND_WALLPAPER_CMM] = { N_ ("Mirrors both ways, in staggered rows like bricks"),
                            1,
                            { 0.11, 0.15 },
                            0.24 },
  [FROND_WALLPAPER_P4] = { N_ ("Quarter turns, like pinwheels"), 1.5, { 0.11, 0.24 }, 0.38 },
  [FROND_WALLPAPER_P4M] = { N_ ("Quarter turns, with mirrors through their centers"),
                            1,
                            { 0.12, 0.33 },
                            0.26 },
  [FROND_WALLPAPER_P4G] = { N_ ("Quarter turns, with mirrors between their centers"),
                            1,
                            { 0.07, 0.17 },
                            0.26 },
  [FROND_WALLPAPER_P3] = { N_ ("Third turns"), 2, { 0.12, 0.26 }, 0.48 },
  [FROND_WALLPAPER_P3M1] = { N_ ("Third turns, with mirrors through all their centers"),
                             1.3,
                             { 0, 0.32 },
                             0.3 },
  [FROND_WALLPAPER_P31M] = { N_ ("Third turns, with mirrors through some of their centers"),
                             1.3,
                             { 0.12, 0.3 },
                             0.3 },
  [FROND_WALLPAPER_P6] = { N_ ("Sixth turns"), 1.3, { 0.07, 0.27 }, 0.32 },
  [FROND_WALLPAPER_P6M] = { N_ ("Sixth turns and mirrors, like a kaleidoscope"),
                            1,
                            { 0.09, 0.37 },
                            0.2 },
};

static FrondWallpaper
get_group (GtkWidget *widget)
{
  return GPOINTER_TO_INT (g_object_get_data (G_OBJECT (widget), "group"));
}

/* A flag has no symmetry of its own. It is one unit high. */
static void
trace_flag (cairo_t *cr, FrondAffine to_picture)
{
  static const FrondPoint corners[] = {
    { -0.28, -0.5 }, { -0.28, 0.5 }, { 0.34, 0.2 }, { -0.1, -0.02 }, { -0.1, -0.5 }
  };
  cairo_new_sub_path (cr);
  for (gsize i = 0; i < G_N_ELEMENTS (corners); i++)
  {
    const FrondPoint p = frond_affine_apply (to_picture, corners[i]);
    cairo_line_to (cr, p.x, p.y);
  }
}

/* Mirrored flags have another colour. */
static gboolean
draw_group (GtkWidget *area, cairo_t *cr)
{
  const FrondWallpaper group = get_group (area);
  const double aspect = MAX (frond_wallpaper_get_aspect (group), 1),
               side = PICTURE_SIDE / groups[group].tiles, size = groups[group].size;
  const FrondAffine to_picture = { side * aspect,     0, 0, -side, PICTURE_SIDE / 2.0,
                                   PICTURE_SIDE / 2.0 };
  const FrondAffine flag = frond_affine_compose (
      frond_affine_scale (1 / aspect, 1), frond_affine_place (groups[group].place, size, size, 0));
  GdkRGBA colors[] = { { 0 }, { 0.9, 0.5, 0.12, 1 } };
  GtkStyleContext *style = gtk_widget_get_style_context (area);
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &colors[0]);
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  const guint count = frond_wallpaper_list_motions (group, FALSE, motions);
  for (guint i = 0; i < count; i++)
  {
    const FrondAffine moved = frond_affine_compose (motions[i], flag);
    for (int y = -2; y <= 2; y++)
      for (int x = -2; x <= 2; x++)
        trace_flag (cr, frond_affine_compose (
                            to_picture, frond_affine_compose (frond_affine_shift (x, y), moved)));
    gdk_cairo_set_source_rgba (cr, &colors[frond_affine_det (moved) < 0]);
    cairo_fill (cr);
  }
  return FALSE;
}

/* A plain tile is smaller than the fractal, so that its copies overlap. A group would pile them on
 * its centre, so there the fractal takes the flag's place. */
static FrondView
choose_view (const FrondDocument *document)
{
  FrondView view = document->now.scene->view;
  const FrondWallpaper group = document->now.scene->wallpaper;
  const double aspect = document->aspect;
  frond_view_unpin (&view);
  const FrondView square = frond_view_resolve (&view, &document->survey, 1);
  if (group == FROND_WALLPAPER_P1)
  {
    view.center = square.center;
    view.width = PLAIN_ZOOM * frond_view_resolve (&view, &document->survey, aspect).width;
    return view;
  }
  const double rigid = MAX (frond_wallpaper_get_aspect (group), 1);
  FrondPoint tile = { rigid, 1 }, place = groups[group].place;
  if (frond_wallpaper_is_hexagonal (group) && aspect < 1)
  {
    tile = (FrondPoint) { 1, rigid };
    place = (FrondPoint) { place.y, place.x };
  }
  view.width = square.width / (FRACTAL_SIZE * groups[group].size) * sqrt (rigid * aspect);
  const FrondPoint offset = frond_affine_apply (
      frond_view_get_turn (&view),
      (FrondPoint) { place.x / tile.x * view.width, place.y / tile.y * view.width / aspect });
  view.center = (FrondPoint) { square.center.x - offset.x, square.center.y - offset.y };
  return view;
}

/* Whether the view is still the editor's choice, and not the user's or a preset's. */
static gboolean
is_view_free (const FrondDocument *document)
{
  const FrondView view = document->now.scene->view, chosen = choose_view (document);
  return document->now.follow
         || (view.width == chosen.width && frond_point_distance (view.center, chosen.center) == 0);
}

static void
set_tiling (FrondDocument *document, gboolean seamless, FrondWallpaper group)
{
  FrondScene *scene = document->now.scene;
  const gboolean is_free = is_view_free (document);
  for (FrondScene *end = scene; end; end = end->morph)
  {
    end->seamless = seamless;
    end->wallpaper = group;
  }
  if (!is_free)
    return;
  document->now.follow = !seamless;
  if (seamless)
    scene->view = choose_view (document);
  else
    frond_view_unpin (&scene->view);
}

static void
set_seamless (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  set_tiling (document, values[0] != 0, document->now.scene->wallpaper);
}

static gboolean
is_chosen (GtkWidget *button, const FrondEditor *editor)
{
  const FrondScene *scene = editor->document->now.scene;
  return scene->seamless && scene->wallpaper == get_group (button);
}

static void
show_choice (GtkWidget *button, FrondEditor *editor)
{
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button), is_chosen (button, editor));
}

static void
choose (GtkWidget *button, FrondEditor *editor)
{
  if (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (button)) && !is_chosen (button, editor))
  {
    set_tiling (editor->document, TRUE, get_group (button));
    frond_document_commit (editor->document, NULL);
  }
  show_choice (button, editor);
}

static GtkWidget *
make_button (FrondEditor *editor, FrondWallpaper group)
{
  const char *name = frond_wallpaper_choices[group].name;
  GtkWidget *button = frond_describe (gtk_toggle_button_new (), name, _ (groups[group].help));
  GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *picture = frond_add (
      column, g_object_new (GTK_TYPE_DRAWING_AREA, "width-request", PICTURE_SIDE, "height-request",
                            PICTURE_SIDE, "halign", GTK_ALIGN_CENTER, NULL));
  frond_add (column, gtk_label_new (name));
  gtk_container_add (GTK_CONTAINER (button), column);
  gtk_button_set_relief (GTK_BUTTON (button), GTK_RELIEF_NONE);
  gtk_style_context_add_class (gtk_widget_get_style_context (button), "image-button");
  g_object_set_data (G_OBJECT (button), "group", GINT_TO_POINTER (group));
  g_object_set_data (G_OBJECT (picture), "group", GINT_TO_POINTER (group));
  g_signal_connect (picture, "draw", G_CALLBACK (draw_group), NULL);
  frond_editor_watch (editor, button, show_choice);
  g_signal_connect (button, "toggled", G_CALLBACK (choose), editor);
  return button;
}

static void
advise_shape (GtkWidget *label, FrondEditor *editor)
{
  const FrondRequest request = frond_editor_get_request (editor);
  const double rigid =
      request.scene->seamless ? frond_wallpaper_get_aspect (request.scene->wallpaper) : 0;
  gtk_widget_set_visible (label, rigid > 0);
  /* This asks GIMP, which is too slow for every step of a drag. */
  if (rigid == 0 || editor->document->held || editor->document->playing)
    return;
  const GeglRectangle area = frond_apply_get_area (&request);
  const int longer = MAX (area.width, area.height), shorter = MIN (area.width, area.height);
  const int wanted = MAX ((int) lround (longer / rigid), 1);
  const gboolean tall = area.height > area.width;
  g_autofree char *text =
      abs (shorter - wanted) <= MAX (SHAPE_TOLERANCE * wanted, 1)
          ? g_strdup (_ ("The picture has the right shape for these turns."))
          : g_strdup_printf (_ ("The turned copies are stretched. They keep their shape in a "
                                "picture of %d × %d, or any other of those proportions."),
                             tall ? wanted : longer, tall ? longer : wanted);
  gtk_label_set_text (GTK_LABEL (label), text);
}

/* It opens when the picture becomes a tile, and is otherwise the user's to open and close. */
static void
open_for_tiles (GtkWidget *expander, FrondEditor *editor)
{
  const gboolean seamless = editor->document->now.scene->seamless;
  if (seamless && !g_object_get_data (G_OBJECT (expander), "seamless"))
    gtk_expander_set_expanded (GTK_EXPANDER (expander), TRUE);
  g_object_set_data (G_OBJECT (expander), "seamless", GINT_TO_POINTER (seamless));
}

void
frond_add_wallpaper (GtkWidget *column, FrondEditor *editor)
{
  FrondBinding seamless = frond_bind_field ("seamless");
  seamless.set = set_seamless;
  frond_add (column, frond_switch_new (editor, seamless));

  GtkWidget *section = frond_add_expander (column, _ ("_Wallpaper"));
  frond_editor_watch (editor, gtk_widget_get_parent (section), open_for_tiles);
  GtkWidget *grid =
      frond_add (section, g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL));
  for (int i = 0; frond_wallpaper_choices[i].name; i++)
    gtk_grid_attach (GTK_GRID (grid), make_button (editor, i), i % COLUMNS, i / COLUMNS, 1, 1);
  frond_add (section, frond_action_button_new ("pattern", TRUE));
  GtkWidget *advice = frond_add (section, frond_paragraph_new (""));
  gtk_widget_set_no_show_all (advice, TRUE);
  frond_editor_watch (editor, advice, advise_shape);
}
