#include "dialog/widgets/editor.h"

#include "image/apply.h"

#define MAX_WARNINGS 4
#define LARGEST_PREVIEWED 4096

FrondRequest
frond_editor_get_request (const FrondEditor *editor)
{
  FrondRequest request = *editor->request;
  request.scene = editor->document->now.scene;
  request.output = editor->document->now.output;
  frond_apply_spare_changes (&request);
  return request;
}

const FrondImage *
frond_editor_get_input (FrondEditor *editor)
{
  const FrondState *now = &editor->document->now;
  gpointer key = GINT_TO_POINTER (now->output.picture_id);
  if (!frond_scene_needs_picture (now->scene))
    return NULL;
  if (!g_hash_table_contains (editor->inputs, key))
  {
    GimpDrawable *layer = frond_output_get_picture (&now->output);
    g_hash_table_insert (editor->inputs, key,
                         layer ? frond_pixels_read_picture (layer, LARGEST_PREVIEWED, NULL) : NULL);
  }
  return g_hash_table_lookup (editor->inputs, key);
}

gboolean
frond_editor_is_on (const FrondEditor *editor, const char *action)
{
  g_autoptr (GVariant) state =
      g_action_get_state (g_action_map_lookup_action (editor->actions, action));
  return g_variant_get_boolean (state);
}

void
frond_editor_say (FrondEditor *editor, GtkMessageType type, const char *text)
{
  gtk_label_set_text (GTK_LABEL (editor->message), text ? text : "");
  gtk_info_bar_set_message_type (GTK_INFO_BAR (editor->message_bar), type);
  gtk_widget_set_visible (editor->message_bar, text != NULL);
}

void
frond_editor_warn (FrondEditor *editor, const GPtrArray *warnings)
{
  g_autoptr (GString) text = g_string_new (NULL);
  for (guint i = 0; i < MIN (warnings->len, MAX_WARNINGS); i++)
    g_string_append_printf (text, i ? "\n%s" : "%s", (char *) warnings->pdata[i]);
  if (warnings->len > MAX_WARNINGS)
    g_string_append_printf (g_string_append_c (text, '\n'), _ ("Further warnings: %u"),
                            warnings->len - MAX_WARNINGS);
  frond_editor_say (editor, GTK_MESSAGE_WARNING, text->len ? text->str : NULL);
}

typedef struct
{
  FrondEditor *editor;
  GtkWidget *widget;
  void (*func) (GtkWidget *widget, FrondEditor *editor);
} Watch;

static void
notify (Watch *watch)
{
  /* The others catch up at the end of the gesture. Redrawing a panel would slow the picture. */
  const FrondEditor *editor = watch->editor;
  const gboolean follows_drag =
      watch->widget == editor->dragged || GTK_IS_SPIN_BUTTON (watch->widget);
  if (!editor->document->held
      || (gtk_widget_get_mapped (watch->widget) && (!editor->dragged || follows_drag)))
    watch->func (watch->widget, watch->editor);
}

static void
unwatch (Watch *watch)
{
  g_signal_handlers_disconnect_by_data (watch->editor->document, watch);
  g_signal_handlers_disconnect_by_data (watch->widget, watch);
  g_free (watch);
}

void
frond_editor_watch (FrondEditor *editor, GtkWidget *widget,
                    void (*func) (GtkWidget *widget, FrondEditor *editor))
{
  Watch *watch = g_memdup2 (&(Watch) { editor, widget, func }, sizeof *watch);
  g_signal_connect_swapped (editor->document, "changed", G_CALLBACK (notify), watch);
  g_signal_connect_swapped (widget, "destroy", G_CALLBACK (unwatch), watch);
  func (widget, editor);
}

gboolean
frond_primary_key_is_held (guint state)
{
  GdkKeymap *keymap = gdk_keymap_get_for_display (gdk_display_get_default ());
  const guint key = gdk_keymap_get_modifier_mask (keymap, GDK_MODIFIER_INTENT_PRIMARY_ACCELERATOR);
  return (state & key) != 0;
}

/* @text may be NULL. */
static char *
name_primary_key (const char *text)
{
  if (!text || frond_primary_key_is_held (GDK_CONTROL_MASK))
    return g_strdup (text);
  GString *renamed = g_string_new (text);
  g_string_replace (renamed, _ ("Ctrl"), "⌘", 0);
  return g_string_free (renamed, FALSE);
}

void
frond_editor_hint (FrondEditor *editor, const char *text)
{
  g_autofree char *shown = name_primary_key (text);
  gtk_label_set_text (GTK_LABEL (editor->hint), shown);
}

GtkWidget *
frond_describe (GtkWidget *widget, const char *name, const char *tooltip)
{
  g_autofree char *plain = gimp_strip_uline (name);
  atk_object_set_name (gtk_widget_get_accessible (widget), plain);
  g_autofree char *shown = name_primary_key (tooltip);
  gtk_widget_set_tooltip_text (widget, shown);
  return widget;
}
