/* The window: where its parts go, and how it ends. */
#include "dialog/dialog.h"

#include "dialog/about.h"
#include "dialog/actions.h"
#include "dialog/canvas/canvas.h"
#include "dialog/canvas/status.h"
#include "dialog/help.h"
#include "dialog/library/browser.h"
#include "dialog/library/files.h"
#include "dialog/library/recovery.h"
#include "dialog/library/take.h"
#include "dialog/model/preferences.h"
#include "dialog/notices.h"
#include "dialog/panels/condensation.h"
#include "dialog/panels/look.h"
#include "dialog/panels/maps.h"
#include "dialog/panels/motion.h"
#include "dialog/panels/output.h"
#include "dialog/placement.h"
#include "dialog/toolbar.h"
#include "dialog/waiting.h"
#include "formats/presets.h"
#include "image/apply.h"
#include "image/paintable.h"

#define RESPONSE_RESET 1
#define RESPONSE_MANUAL 3 /* GTK_RESPONSE_HELP would be taken by GIMP's own help */
#define RESPONSE_ABOUT 4
#define PANEL_WIDTH 360

static void
pack (GtkWidget *box, GtkWidget *child, gboolean expand)
{
  gtk_box_pack_start (GTK_BOX (box), child, expand, expand, 0);
}

static GtkWidget *
make_message_bar (FrondEditor *editor)
{
  GtkWidget *bar = editor->message_bar = gtk_info_bar_new ();
  editor->message = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                  "xalign", 0.0, "max-width-chars", 40, "visible", TRUE, NULL);
  pack (gtk_info_bar_get_content_area (GTK_INFO_BAR (bar)), editor->message, TRUE);
  GtkWidget *close = g_object_new (
      GTK_TYPE_BUTTON, "image", gtk_image_new_from_icon_name ("window-close", GTK_ICON_SIZE_MENU),
      "relief", GTK_RELIEF_NONE, "visible", TRUE, NULL);
  gtk_info_bar_add_action_widget (GTK_INFO_BAR (bar),
                                  frond_describe (close, _ ("_Close"), _ ("Hide this message")),
                                  GTK_RESPONSE_CLOSE);
  gtk_widget_set_no_show_all (bar, TRUE);
  g_signal_connect (bar, "response", G_CALLBACK (gtk_widget_hide), NULL);
  return bar;
}

static GtkWidget *
make_panels (FrondEditor *editor)
{
  static const struct
  {
    const char *label;
    GtkWidget *(*make) (FrondEditor *editor);
  } panels[] = {
    { N_ ("_Maps"), frond_panel_maps_new },
    { N_ ("_Look"), frond_panel_look_new },
    { N_ ("Con_densation"), frond_panel_condensation_new },
    { N_ ("Mot_ion"), frond_panel_motion_new },
    { N_ ("Out_put"), frond_panel_output_new },
  };
  GtkWidget *notebook = gtk_notebook_new ();
  gtk_widget_set_size_request (notebook, PANEL_WIDTH, -1);
  gtk_widget_set_hexpand (notebook, FALSE);
  for (gsize i = 0; i < G_N_ELEMENTS (panels); i++)
  {
    GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                        GTK_POLICY_NEVER, "overlay-scrolling", FALSE, NULL);
    GtkWidget *panel = panels[i].make (editor);
    gtk_container_set_border_width (GTK_CONTAINER (panel), 8);
    gtk_container_add (GTK_CONTAINER (scroller), panel);
    gtk_container_set_focus_vadjustment (
        GTK_CONTAINER (panel),
        gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (scroller)));
    gtk_notebook_append_page (GTK_NOTEBOOK (notebook), scroller,
                              gtk_label_new_with_mnemonic (_ (panels[i].label)));
    gtk_widget_show (scroller);
    if (editor->request->animate && panels[i].make == frond_panel_motion_new)
      gtk_notebook_set_current_page (GTK_NOTEBOOK (notebook), (int) i);
  }
  return notebook;
}

/* The canvas, or the explorer in its place, under the bars of messages. */
static GtkWidget *
make_middle (FrondWindow *window, GtkWidget *message_bar)
{
  GtkWidget *middle = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *bars = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  g_ptr_array_add (window->surround, bars);
  pack (bars, message_bar, FALSE);
  pack (bars, frond_notices_new (window->editor), FALSE);
  pack (middle, bars, FALSE);
  pack (middle, frond_canvas_get_widget (window->canvas), TRUE);
  pack (middle, frond_browser_get_explorer (window->browser), TRUE);
  return middle;
}

static void
fill (FrondWindow *window)
{
  FrondEditor *editor = window->editor;
  GtkWidget *status_line = frond_status_line_new (editor), *message_bar = make_message_bar (editor);
  window->canvas = frond_canvas_new (editor);
  window->browser = frond_browser_new (editor, frond_canvas_get_widget (window->canvas));

  GtkWidget *gallery = frond_browser_get_gallery (window->browser);
  GtkWidget *paned = g_object_new (GTK_TYPE_PANED, "wide-handle", TRUE, "can-focus", FALSE, NULL);
  gtk_paned_pack1 (GTK_PANED (paned), gallery, FALSE, FALSE);
  gtk_paned_pack2 (GTK_PANED (paned), make_middle (window, message_bar), TRUE, FALSE);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6), *panels = make_panels (editor);
  pack (row, paned, TRUE);
  pack (row, panels, FALSE);
  window->fitting =
      frond_fitting_new (editor, frond_canvas_get_widget (window->canvas), gallery, panels);

  GtkWidget *toolbar = frond_toolbar_new (editor);
  GtkWidget *column = window->content = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);
  gtk_container_set_border_width (GTK_CONTAINER (column), FROND_WINDOW_BORDER);
  pack (column, toolbar, FALSE);
  pack (column, row, TRUE);
  pack (column, status_line, FALSE);
  GtkWidget *area = gtk_dialog_get_content_area (GTK_DIALOG (editor->dialog));
  gtk_container_set_border_width (GTK_CONTAINER (area), 0);
  pack (area, column, TRUE);
  gtk_widget_show_all (column);

  GtkWidget *buttons = gtk_widget_get_parent (
      gtk_dialog_get_widget_for_response (GTK_DIALOG (editor->dialog), GTK_RESPONSE_OK));
  GtkWidget *const others[] = { toolbar, panels, status_line, buttons };
  for (gsize i = 0; i < G_N_ELEMENTS (others); i++)
    g_ptr_array_add (window->surround, others[i]);
}

/* The first time, unless the layer has a scene to go on with. */
static void
welcome (FrondWindow *window)
{
  if (window->editor->request->editing || frond_preference_get_number ("welcomed", FALSE))
    return;
  frond_preference_set_number ("welcomed", TRUE);
  frond_browser_show_gallery (window->browser, TRUE);
  frond_editor_hint (window->editor, _ ("Choose a picture in the gallery, and drag its frames. "
                                        "F1 opens the manual."));
}

static void
show_document (GtkWidget *dialog, FrondEditor *editor)
{
  const FrondScene *scene = editor->document->now.scene;
  g_autofree char *name = frond_printable (scene->name);
  g_autofree char *title = g_strconcat ("Frond IFS", *name ? ": " : "", name, NULL);
  if (g_strcmp0 (title, gtk_window_get_title (GTK_WINDOW (dialog))) != 0)
    gtk_window_set_title (GTK_WINDOW (dialog), title);
}

/* The dialog stays open over anything that would make OK fail, since that would lose the scene. */
static gboolean
can_confirm (FrondWindow *window)
{
  FrondEditor *editor = window->editor;
  /* A number that is still being typed counts when its field loses the focus. */
  frond_browser_show_explorer (window->browser, FROND_SHEET_NONE);
  gtk_widget_grab_focus (frond_canvas_get_widget (window->canvas));
  FrondRequest request = frond_editor_get_request (editor);
  g_autoptr (GError) error = NULL;
  const GError *problem = editor->document->problem ? editor->document->problem
                                                    : frond_canvas_get_error (window->canvas);
  if (!problem && frond_paintable_check (&request, &error))
    return TRUE;
  g_autofree char *text =
      g_strdup_printf (_ ("Cannot draw this: %s"), (problem ? problem : error)->message);
  frond_editor_say (editor, GTK_MESSAGE_ERROR, text);
  return FALSE;
}

static int
run (FrondWindow *window)
{
  FrondEditor *editor = window->editor;
  for (;;)
  {
    int response = gimp_dialog_run (GIMP_DIALOG (editor->dialog));
    frond_fitting_stop (window->fitting);
    if (response == RESPONSE_RESET)
    {
      g_autoptr (GPtrArray) entries = frond_load_built_in (FROND_DEFAULT_PRESET, NULL);
      frond_take_entry (editor, entries->pdata[0]);
    }
    else if (response == RESPONSE_MANUAL)
      frond_help_show (editor);
    else if (response == RESPONSE_ABOUT)
      frond_about_show (editor);
    else if (response != GTK_RESPONSE_OK && response != FROND_RESPONSE_ANIMATE)
      return GTK_RESPONSE_CANCEL;
    else if (can_confirm (window))
      return response;
  }
}

/* What @response asks for, with a scene of its own. */
static FrondRequest
copy_request (const FrondEditor *editor, int response)
{
  FrondRequest request = frond_editor_get_request (editor);
  if (response == FROND_RESPONSE_ANIMATE)
    request.animate = TRUE;
  request.new_image = request.animate;
  request.scene = request.animate ? frond_document_copy_for_film (editor->document)
                                  : frond_scene_copy (request.scene);
  return request;
}

/* The editor is only hidden meanwhile, so that cancelling finds it as it was, with its undo. */
static gboolean
carry_out (FrondWindow *window, const FrondRequest *request, FrondDrawFunc draw, gpointer data)
{
  GtkWindow *dialog = GTK_WINDOW (window->editor->dialog);
  int x = 0, y = 0;
  gtk_window_get_position (dialog, &x, &y);
  gtk_widget_hide (GTK_WIDGET (dialog));
  gdk_display_flush (gdk_display_get_default ());
  frond_canvas_suspend (window->canvas);
  FrondMonitor *monitor = frond_waiting_open (!request->animate);
  const gboolean done = draw (request, monitor, data);
  frond_waiting_close (monitor);
  if (done)
    return TRUE;
  gtk_window_move (dialog, x, y);
  frond_canvas_resume (window->canvas);
  return FALSE;
}

/* Where the selected layer cannot be painted on, a new one is the natural target. */
static FrondDocument *
open_document (FrondRequest *request, GPtrArray *warnings)
{
  g_autoptr (GError) error = NULL;
  if (request->animate || !frond_paintable_check (request, &error))
  {
    if (error && request->drawable && frond_paintable_is_generated (request->drawable, NULL))
      frond_warn (warnings, "%s", error->message);
    request->output.target = FROND_TARGET_NEW_LAYER;
  }
  else if (request->editing && request->use == FROND_LAYER_SHARED)
    frond_warn (warnings,
                _ ("This layer holds more than the fractal, so OK paints over the earlier one. "
                   "To replace it, undo it first, or draw on a new layer."));
  g_autoptr (FrondScene) scene = frond_output_resolve_scene (&request->output, request->scene);
  if (request->output.background == FROND_BACKGROUND_CONDENSATION)
    request->output.background = FROND_BACKGROUND_AUTO;
  GeglRectangle area = frond_apply_get_area (request);
  return frond_document_new (scene, &request->output, (double) area.width / area.height);
}

static GtkWidget *
add_side_button (GtkDialog *dialog, const char *label, const char *tooltip, int response)
{
  GtkWidget *button = gtk_dialog_add_button (dialog, label, response);
  gtk_button_box_set_child_secondary (GTK_BUTTON_BOX (gtk_widget_get_parent (button)), button,
                                      TRUE);
  gtk_widget_set_tooltip_text (button, tooltip);
  return button;
}

static void
add_help (FrondEditor *editor)
{
  GtkDialog *dialog = GTK_DIALOG (editor->dialog);
  GtkWidget *button = add_side_button (dialog, _ ("_Help"), _ ("Open the manual"), RESPONSE_MANUAL);
  add_side_button (dialog, _ ("About"), _ ("Show the version, and what a bug report needs"),
                   RESPONSE_ABOUT);
  g_autoptr (GtkAccelGroup) keys = gtk_accel_group_new ();
  gtk_widget_add_accelerator (button, "clicked", keys, GDK_KEY_F1, 0, 0);
  gtk_window_add_accel_group (GTK_WINDOW (dialog), keys);
  gtk_widget_set_tooltip_text (gtk_dialog_get_widget_for_response (dialog, RESPONSE_RESET),
                               _ ("Start again from the fern"));
  gtk_widget_set_tooltip_text (gtk_dialog_get_widget_for_response (dialog, GTK_RESPONSE_CANCEL),
                               _ ("Close the editor without drawing"));
  gtk_widget_set_tooltip_text (gtk_dialog_get_widget_for_response (dialog, GTK_RESPONSE_OK),
                               _ ("Draw the fractal"));
}

gboolean
frond_dialog_run (FrondRequest *request, GPtrArray *warnings, FrondDrawFunc draw, gpointer data)
{
  gimp_ui_init ("frond");
  FrondEditor editor = { request, open_document (request, warnings) };
  g_autoptr (GPtrArray) surround = g_ptr_array_new ();
  FrondWindow window = { &editor, .surround = surround };
  editor.inputs = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) frond_image_free);
  editor.dialog =
      gimp_dialog_new ("Frond IFS", "frond", NULL, 0, NULL, NULL, _ ("_Reset"), RESPONSE_RESET,
                       _ ("_Cancel"), GTK_RESPONSE_CANCEL, _ ("_OK"), GTK_RESPONSE_OK, NULL);
  gimp_dialog_set_alternative_button_order (GTK_DIALOG (editor.dialog), RESPONSE_RESET,
                                            GTK_RESPONSE_OK, GTK_RESPONSE_CANCEL, -1);
  add_help (&editor);
  gimp_window_set_transient (GTK_WINDOW (editor.dialog));
  frond_placement_restore (GTK_WINDOW (editor.dialog));
  frond_actions_install (&window);
  fill (&window);
  frond_files_accept_drops (window.browser);
  frond_recovery_start (&editor);
  frond_editor_watch (&editor, editor.dialog, show_document);
  frond_editor_warn (&editor, warnings);
  g_ptr_array_set_size (warnings, 0);
  welcome (&window);
  gtk_widget_grab_focus (frond_canvas_get_widget (window.canvas));

  FrondRequest result = { 0 };
  gboolean confirmed = FALSE;
  do
  {
    const int response = run (&window);
    frond_placement_remember (GTK_WINDOW (editor.dialog));
    confirmed = response != GTK_RESPONSE_CANCEL;
    frond_scene_free (result.scene);
    result = copy_request (&editor, response);
  } while (confirmed && !carry_out (&window, &result, draw, data));
  gtk_widget_hide (editor.dialog);
  if (!confirmed && frond_document_can_undo (editor.document))
    frond_files_keep_unfinished (result.scene);

  /* Widgets that lose the focus as they go must not edit any more. */
  gtk_window_set_focus (GTK_WINDOW (editor.dialog), NULL);
  frond_fitting_free (window.fitting);
  frond_browser_free (window.browser);
  frond_canvas_free (window.canvas);
  gtk_widget_destroy (editor.dialog);
  gdk_display_flush (gdk_display_get_default ());
  g_hash_table_unref (editor.inputs);
  g_object_unref (editor.actions);
  g_object_unref (editor.document);
  frond_scene_free (request->scene);
  *request = result;
  return confirmed;
}
