#include "dialog/actions.h"

#include "dialog/library/files.h"
#include "dialog/library/take.h"
#include "dialog/model/edits.h"
#include "dialog/waiting.h"
#include "dialog/widgets/commands.h"
#include "formats/presets.h"
#include "image/apply.h"
#include "image/pattern.h"
#include "search/explore.h"
#include "search/fit.h"

#define DUPLICATE_OFFSET 24 /* screen pixels */

static void
undo (FrondWindow *window)
{
  frond_document_undo (window->editor->document);
}

static void
redo (FrondWindow *window)
{
  frond_document_redo (window->editor->document);
}

static void
add_map (FrondWindow *window)
{
  frond_edit_add (window->editor->document, frond_canvas_get_spot (window->canvas));
}

static void
duplicate (FrondWindow *window)
{
  frond_edit_duplicate (window->editor->document,
                        frond_canvas_to_scene_shift (
                            window->canvas, (FrondPoint) { DUPLICATE_OFFSET, DUPLICATE_OFFSET }));
}

static void
delete_maps (FrondWindow *window)
{
  frond_edit_delete (window->editor->document);
}

/* @change is as seen on the screen, whichever way the view is turned. */
static void
turn (FrondWindow *window, FrondAffine change)
{
  FrondAffine view = frond_affine_invert (frond_view_get_turn (&window->editor->document->view));
  frond_edit_turn (window->editor->document, frond_affine_in_frame (change, view));
}

static void
flip_horizontally (FrondWindow *window)
{
  turn (window, frond_affine_scale (-1, 1));
}

static void
flip_vertically (FrondWindow *window)
{
  turn (window, frond_affine_scale (1, -1));
}

static void
rotate (FrondWindow *window)
{
  turn (window, (FrondAffine) { 0, -1, 1, 0, 0, 0 });
}

static void
select_all (FrondWindow *window)
{
  for (guint i = window->editor->document->now.scene->n_maps; i-- > 0;)
    frond_document_select (window->editor->document, i, TRUE);
  frond_document_commit (window->editor->document, NULL);
}

static void
draw_lots (FrondWindow *window, guint n_maps)
{
  g_autoptr (FrondScene) scene =
      frond_explore_random ((guint64) g_random_int_range (0, 1000000), n_maps);
  frond_take_scene (window->editor, scene);
}

static void
random_two (FrondWindow *window)
{
  draw_lots (window, FROND_DEFAULT_RANDOM_MAPS);
}

static void
random_more (FrondWindow *window)
{
  draw_lots (window, (guint) g_random_int_range (3, 6));
}

static void
new_flame (FrondWindow *window)
{
  g_autoptr (GPtrArray) entries = frond_load_built_in ("sierpinski", NULL);
  FrondScene *scene = ((FrondEntry *) entries->pdata[0])->scene;
  FrondSurvey survey;
  frond_scene_set_name (scene, _ ("New Flame"));
  memset (scene->background, 0, sizeof scene->background);
  frond_scene_use_palette (scene);
  frond_scene_use_flame_tone (scene);
  if (frond_survey (scene, &survey, NULL))
    scene->tone.brightness = frond_survey_get_brightness (&survey);
  frond_take_scene (window->editor, scene);
}

static void
random_flame (FrondWindow *window)
{
  frond_browser_take_random_flame (window->browser);
}

static void
fit (FrondWindow *window)
{
  frond_document_fit (window->editor->document);
  frond_canvas_show_all (window->canvas);
}

static void
show_all (FrondWindow *window)
{
  frond_canvas_show_all (window->canvas);
}

static void
zoom_in (FrondWindow *window)
{
  frond_canvas_zoom (window->canvas, G_SQRT2);
}

static void
zoom_out (FrondWindow *window)
{
  frond_canvas_zoom (window->canvas, 1 / G_SQRT2);
}

static void
redraw (FrondWindow *window)
{
  gtk_widget_queue_draw (frond_canvas_get_widget (window->canvas));
}

static void
trace (FrondWindow *window)
{
  window->editor->document->tracing = frond_editor_is_on (window->editor, "trace");
  frond_document_commit (window->editor->document, NULL);
}

static void
start_fit (FrondWindow *window, guint n_maps)
{
  frond_browser_show_explorer (window->browser, FROND_SHEET_NONE);
  frond_fitting_start (window->fitting, n_maps);
}

static void
fit_shape (FrondWindow *window)
{
  if (frond_editor_is_on (window->editor, "fit-shape"))
    start_fit (window, FROND_DEFAULT_FIT_MAPS);
  else
    frond_fitting_stop (window->fitting);
}

static void
fit_few (FrondWindow *window)
{
  start_fit (window, 5);
}

static void
fit_many (FrondWindow *window)
{
  start_fit (window, 20);
}

static void
fit_present (FrondWindow *window)
{
  start_fit (window, 0);
}

static void
show_gallery (FrondWindow *window)
{
  frond_browser_show_gallery (window->browser, frond_editor_is_on (window->editor, "gallery"));
}

static void
show_mutations (FrondWindow *window)
{
  const gboolean shown = frond_editor_is_on (window->editor, "mutations");
  frond_browser_show_explorer (window->browser, shown ? FROND_SHEET_MUTATIONS : FROND_SHEET_NONE);
}

static void
show_random_flames (FrondWindow *window)
{
  frond_browser_show_explorer (window->browser, FROND_SHEET_RANDOM);
}

static void
show_frames (FrondWindow *window)
{
  frond_canvas_show_frames (window->canvas);
}

static void
look (FrondWindow *window)
{
  frond_canvas_look (window->canvas);
}

static void
show_alone (FrondWindow *window)
{
  FrondEditor *editor = window->editor;
  const gboolean alone = frond_editor_is_on (editor, "alone");
  frond_browser_step_aside (window->browser, alone);
  for (guint i = 0; i < window->surround->len; i++)
    gtk_widget_set_visible (window->surround->pdata[i], !alone);
  gtk_container_set_border_width (GTK_CONTAINER (window->content), alone ? 0 : FROND_WINDOW_BORDER);
  gtk_widget_grab_focus (frond_canvas_get_widget (window->canvas));
  window->canvas->camera.bare = alone;
  frond_canvas_show_all (window->canvas);
  if (alone)
    gtk_window_fullscreen (GTK_WINDOW (editor->dialog));
  else
    gtk_window_unfullscreen (GTK_WINDOW (editor->dialog));
}

/* Escape goes back to the canvas and its panels, before it closes the editor. */
static void
go_back (GtkWidget *dialog, FrondWindow *window)
{
  const char *open = frond_editor_is_on (window->editor, "alone")       ? "alone"
                     : frond_editor_is_on (window->editor, "mutations") ? "mutations"
                                                                        : NULL;
  if (!open)
    return;
  g_signal_stop_emission_by_name (dialog, "close");
  g_action_group_activate_action (G_ACTION_GROUP (window->editor->actions), open, NULL);
}

static void
open_file (FrondWindow *window)
{
  frond_files_open (window->browser);
}

static void
save (FrondWindow *window)
{
  frond_files_save (window->editor);
}

static void
keep (FrondWindow *window)
{
  frond_files_keep (window->browser);
}

static void
make_pattern (FrondWindow *window)
{
  FrondEditor *editor = window->editor;
  /* A number that is still being typed counts when its field loses the focus. */
  gtk_widget_grab_focus (frond_canvas_get_widget (window->canvas));
  const FrondRequest request = frond_editor_get_request (editor);
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  FrondOutcome outcome = { 0 };
  gtk_widget_set_sensitive (editor->dialog, FALSE);
  frond_canvas_suspend (window->canvas);
  FrondMonitor *monitor = frond_waiting_open (TRUE);
  GimpPattern *pattern = frond_pattern_make (&request, frond_apply_get_area (&request), NULL,
                                             monitor, &outcome, notes, &error);
  frond_waiting_close (monitor);
  gimp_progress_end ();
  frond_canvas_resume (window->canvas);
  gtk_widget_set_sensitive (editor->dialog, TRUE);
  gtk_widget_grab_focus (frond_canvas_get_widget (window->canvas));
  g_free (outcome.report);
  if (pattern)
  {
    g_autofree char *name = gimp_resource_get_name (GIMP_RESOURCE (pattern));
    g_autofree char *text = g_strdup_printf (_ ("\"%s\" is now the active pattern."), name);
    frond_editor_say (editor, GTK_MESSAGE_INFO, text);
  }
  else if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    frond_editor_say (editor, GTK_MESSAGE_ERROR, error->message);
}

static void
copy (FrondWindow *window)
{
  frond_files_copy (window->editor);
}

static void
paste (FrondWindow *window)
{
  frond_files_paste (window->browser);
}

static const struct
{
  const char *name;
  void (*run) (FrondWindow *window);
} handlers[] = {
  { "gallery", show_gallery },
  { "random", random_two },
  { "random-more", random_more },
  { "random-flame", random_flame },
  { "new-flame", new_flame },
  { "random-sheet", show_random_flames },
  { "lock-palette", redraw },
  { "mutations", show_mutations },
  { "undo", undo },
  { "redo", redo },
  { "open", open_file },
  { "save", save },
  { "keep", keep },
  { "pattern", make_pattern },
  { "copy", copy },
  { "paste", paste },
  { "add", add_map },
  { "duplicate", duplicate },
  { "delete", delete_maps },
  { "flip-x", flip_horizontally },
  { "flip-y", flip_vertically },
  { "rotate", rotate },
  { "select-all", select_all },
  { "frames", redraw },
  { "snap", redraw },
  { "trace", trace },
  { "fit-shape", fit_shape },
  { "fit-few", fit_few },
  { "fit-many", fit_many },
  { "fit-present", fit_present },
  { "fit-whole", redraw },
  { "orbit", redraw },
  { "zoom-out", zoom_out },
  { "zoom-in", zoom_in },
  { "show-all", show_all },
  { "show-frames", show_frames },
  { "loupe", look },
  { "alone", show_alone },
  { "fit", fit },
};

static void
activate (GSimpleAction *action, GVariant *unused, FrondWindow *window)
{
  const char *name = g_action_get_name (G_ACTION (action));
  gboolean toggle = g_action_get_state_type (G_ACTION (action)) != NULL;
  if (toggle)
    g_simple_action_set_state (action,
                               g_variant_new_boolean (!frond_editor_is_on (window->editor, name)));
  /* A drag holds on to the maps as they were. */
  else if (window->editor->document->held)
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (handlers); i++)
    if (g_str_equal (handlers[i].name, name))
      handlers[i].run (window);
}

static void
enable (FrondEditor *editor, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (editor->actions, name)),
                               enabled);
}

static void
update (GtkWidget *dialog, FrondEditor *editor)
{
  const FrondDocument *document = editor->document;
  enable (editor, "undo", frond_document_can_undo (document));
  enable (editor, "redo", frond_document_can_redo (document));
  enable (editor, "pattern", document->now.scene->seamless);
  enable (editor, "delete", document->now.selection->len < document->now.scene->n_maps);
}

void
frond_actions_install (FrondWindow *window)
{
  FrondEditor *editor = window->editor;
  frond_commands_install (editor);
  for (gsize i = 0; i < G_N_ELEMENTS (handlers); i++)
    g_signal_connect (g_action_map_lookup_action (editor->actions, handlers[i].name), "activate",
                      G_CALLBACK (activate), window);
  g_signal_connect (editor->dialog, "close", G_CALLBACK (go_back), window);
  frond_editor_watch (editor, editor->dialog, update);
}
