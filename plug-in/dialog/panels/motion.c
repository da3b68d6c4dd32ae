#include "dialog/panels/motion.h"

#include "dialog/library/take.h"
#include "dialog/widgets/controls.h"
#include "render/film.h"

#define TICK_MILLISECONDS 30
#define START 1e-9 /* a time of 0 would be the still scene, with its frames */

typedef struct
{
  FrondEditor *editor;
  GtkWidget *play, *scale;
  guint timer;
  gint64 last_tick;
  gboolean refreshing;
} Player;

static gboolean
tick (gpointer data)
{
  Player *player = data;
  FrondDocument *document = player->editor->document;
  gint64 now = g_get_monotonic_time ();
  double step = (double) (now - player->last_tick) / 1000 / document->now.output.delay
                / document->now.output.n_frames;
  player->last_tick = now;
  frond_document_seek (document, MAX (fmod (document->time + step, 1), START), TRUE);
  return G_SOURCE_CONTINUE;
}

static void
stop (Player *player)
{
  g_clear_handle_id (&player->timer, g_source_remove);
}

static void
toggle (GtkToggleButton *button, Player *player)
{
  FrondDocument *document = player->editor->document;
  gboolean playing = gtk_toggle_button_get_active (button);
  stop (player);
  player->last_tick = g_get_monotonic_time ();
  if (playing)
    player->timer =
        g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, TICK_MILLISECONDS, tick, player, NULL);
  frond_document_seek (document, playing ? document->time : 0, playing);
}

static void
scrub (GtkRange *range, Player *player)
{
  FrondDocument *document = player->editor->document;
  if (!player->refreshing)
    frond_document_seek (document, gtk_range_get_value (range), document->playing);
}

static void
show_time (GtkWidget *row, FrondEditor *editor)
{
  Player *player = g_object_get_data (G_OBJECT (row), "player");
  player->refreshing = TRUE;
  gtk_range_set_value (GTK_RANGE (player->scale), editor->document->time);
  player->refreshing = FALSE;
}

static GtkWidget *
make_player (FrondEditor *editor)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  Player *player = g_new0 (Player, 1);
  *player = (Player) { editor, gtk_toggle_button_new_with_label (_ ("Play")),
                       gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.01) };
  g_object_set (player->scale, "draw-value", FALSE, "round-digits", -1, NULL);
  frond_add (row,
             frond_describe (player->play, _ ("Play"), _ ("Play the animation on the canvas")));
  gtk_box_pack_start (GTK_BOX (row),
                      frond_describe (player->scale, _ ("Time"),
                                      _ ("The moment of the animation that the canvas shows")),
                      TRUE, TRUE, 0);
  g_object_set_data_full (G_OBJECT (row), "player", player, g_free);
  g_signal_connect (player->play, "toggled", G_CALLBACK (toggle), player);
  g_signal_connect (player->scale, "value-changed", G_CALLBACK (scrub), player);
  g_signal_connect_swapped (row, "destroy", G_CALLBACK (stop), player);
  frond_editor_watch (editor, row, show_time);
  return row;
}

static void
mark_end (FrondEditor *editor)
{
  FrondScene *scene = editor->document->now.scene;
  frond_scene_set_morph (scene, scene);
  frond_document_commit (editor->document, NULL);
}

static void
swap_ends (FrondEditor *editor)
{
  const FrondScene *scene = editor->document->now.scene;
  g_autoptr (FrondScene) end = frond_scene_copy (scene->morph);
  frond_scene_set_morph (end, scene);
  frond_take_scene (editor, end);
}

static void
remove_end (FrondEditor *editor)
{
  frond_scene_set_morph (editor->document->now.scene, NULL);
  frond_document_commit (editor->document, NULL);
}

static void
make_layers (FrondEditor *editor)
{
  gtk_dialog_response (GTK_DIALOG (editor->dialog), FROND_RESPONSE_ANIMATE);
}

static gboolean
has_morph (const FrondDocument *document)
{
  return document->now.scene->morph != NULL;
}

static gboolean
has_blur (const FrondDocument *document)
{
  const FrondScene *scene = document->now.scene;
  gboolean found = scene->blur.shutter > 0 || scene->blur.fade != 0 || scene->tracks.count > 0;
  for (guint i = 0; i < scene->n_layers; i++)
    found |= scene->layers[i]->tracks.count > 0;
  return found;
}

static void
show_end (GtkWidget *label, FrondEditor *editor)
{
  const FrondScene *end = editor->document->now.scene->morph;
  g_autofree char *name = frond_printable (end && *end->name ? end->name : _ ("Untitled"));
  g_autofree char *text = g_strdup_printf (
      _ ("Ends at: %s. Now edit this scene, or choose another, as the start."), name);
  const char *shown = end ? text
                          : _ ("Without an end, the animation is a loop. If no map has a spin, "
                               "they all turn once.");
  if (!g_str_equal (shown, gtk_label_get_text (GTK_LABEL (label))))
    gtk_label_set_text (GTK_LABEL (label), shown);
}

GtkWidget *
frond_panel_motion_new (FrondEditor *editor)
{
  GtkWidget *panel = frond_column_new ();
  frond_add (panel, make_player (editor));
  FrondBinding spin = frond_bind_field ("maps.spin");
  spin.label = _ ("Spin of the selected map");
  frond_add (panel, frond_slider_new (editor, spin, -4, 4, 0));

  GtkWidget *morph = frond_add_section (panel, _ ("Morph"));
  frond_editor_watch (editor, frond_add (morph, frond_paragraph_new ("")), show_end);
  frond_add_button (morph, editor, _ ("Use This Scene as the End"),
                    _ ("Keep a copy of the present scene, for the animation to morph into"),
                    mark_end);
  GtkWidget *changes = frond_add (morph, frond_column_new ());
  frond_add_button (changes, editor, _ ("Swap Start and End"), _ ("Edit the other scene"),
                    swap_ends);
  frond_add_button (changes, editor, _ ("Remove the End"), _ ("Go back to a loop"), remove_end);
  frond_show_when (editor, changes, has_morph);

  GtkWidget *blur = frond_add_section (panel, _ ("Motion blur"));
  frond_add (blur, frond_slider_new (editor, frond_bind_field ("blur.shutter"), 0, 2, 2));
  GtkWidget *details = frond_add (blur, frond_column_new ());
  frond_add (details, frond_slider_new (editor, frond_bind_field ("blur.amount"), 0, 4, 2));
  frond_add (details, frond_slider_new (editor, frond_bind_field ("blur.fade"), 0, 1, 2));
  frond_add (details, frond_slider_new (editor, frond_bind_field ("blur.steps"), 1,
                                        FROND_MAX_BLUR_STEPS, 0));
  frond_show_when (editor, details, has_blur);

  GtkWidget *layers = frond_add_section (panel, _ ("Layers"));
  frond_add (layers,
             frond_slider_new (editor,
                               frond_bind_output (offsetof (FrondOutput, n_frames), _ ("Frames"),
                                                  _ ("How many frames the loop or the morph has"),
                                                  1, FROND_MAX_FRAMES),
                               2, 200, 0));
  frond_add (layers,
             frond_slider_new (
                 editor,
                 frond_bind_output (offsetof (FrondOutput, delay), _ ("Delay"),
                                    _ ("How many milliseconds each frame is shown for"), 1, 65000),
                 10, 200, 0));
  if (!editor->request->animate)
    frond_add_button (layers, editor, _ ("Make the Animation"),
                      _ ("Close the editor, and make a new image with a layer for each frame"),
                      make_layers);
  return panel;
}
