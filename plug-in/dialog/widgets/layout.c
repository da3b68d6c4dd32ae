#include "dialog/widgets/layout.h"

#define LABEL_CHARS 11

GtkWidget *
frond_column_new (void)
{
  return gtk_box_new (GTK_ORIENTATION_VERTICAL, 4);
}

GtkWidget *
frond_row_new (const char *label, GtkWidget *widget)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  frond_add (row, g_object_new (GTK_TYPE_LABEL, "label", label, "mnemonic-widget", widget, "xalign",
                                0.0, "width-chars", LABEL_CHARS, NULL));
  gtk_box_pack_start (GTK_BOX (row), widget, TRUE, TRUE, 0);
  return row;
}

GtkWidget *
frond_add (GtkWidget *column, GtkWidget *widget)
{
  gtk_box_pack_start (GTK_BOX (column), widget, FALSE, FALSE, 0);
  return widget;
}

static void
stop_search (GtkEntry *entry)
{
  if (gtk_entry_get_text_length (entry) > 0)
    gtk_entry_set_text (entry, "");
  else
    g_signal_emit_by_name (gtk_widget_get_toplevel (GTK_WIDGET (entry)), "close");
}

GtkWidget *
frond_search_new (void)
{
  GtkWidget *entry = gtk_search_entry_new ();
  g_signal_connect (entry, "stop-search", G_CALLBACK (stop_search), NULL);
  return entry;
}

GtkWidget *
frond_set_padding (GtkWidget *button, int x, int y)
{
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();
  g_autofree char *rule =
      g_strdup_printf ("button { padding: %dpx %dpx; margin: 0; min-height: 0; }", y, x);
  gtk_css_provider_load_from_data (style, rule, -1, NULL);
  gtk_style_context_add_provider (gtk_widget_get_style_context (button), GTK_STYLE_PROVIDER (style),
                                  GTK_STYLE_PROVIDER_PRIORITY_USER);
  return button;
}

GtkWidget *
frond_paragraph_new (const char *text)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                       PANGO_WRAP_WORD_CHAR, "max-width-chars", 30, NULL);
}

GtkWidget *
frond_add_button (GtkWidget *column, FrondEditor *editor, const char *label, const char *help,
                  void (*func) (FrondEditor *editor))
{
  GtkWidget *button = frond_describe (gtk_button_new_with_label (label), label, help);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (func), editor);
  return frond_add (column, button);
}

GtkWidget *
frond_add_section (GtkWidget *column, const char *title)
{
  GtkWidget *section = frond_add (column, frond_column_new ());
  GtkWidget *heading = frond_add (
      section, g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "margin-top", 8, NULL));
  gimp_label_set_attributes (GTK_LABEL (heading), PANGO_ATTR_WEIGHT, PANGO_WEIGHT_BOLD, -1);
  return section;
}

GtkWidget *
frond_add_expander (GtkWidget *column, const char *title)
{
  GtkWidget *expander = frond_add (column, gtk_expander_new_with_mnemonic (title)),
            *content = frond_column_new ();
  gtk_widget_set_tooltip_text (gtk_expander_get_label_widget (GTK_EXPANDER (expander)),
                               _ ("Show or hide these settings"));
  atk_object_set_description (gtk_widget_get_accessible (expander),
                              _ ("Show or hide these settings"));
  gtk_widget_set_margin_top (expander, 4);
  gtk_widget_set_margin_top (content, 4);
  gtk_container_add (GTK_CONTAINER (expander), content);
  return content;
}

typedef struct
{
  gboolean (*test) (const FrondDocument *document);
} Condition;

static void
show_if_due (GtkWidget *widget, FrondEditor *editor)
{
  const Condition *condition = g_object_get_data (G_OBJECT (widget), "condition");
  gtk_widget_set_visible (widget, condition->test (editor->document));
}

GtkWidget *
frond_show_when (FrondEditor *editor, GtkWidget *widget,
                 gboolean (*test) (const FrondDocument *document))
{
  gtk_widget_show_all (widget);
  gtk_widget_set_no_show_all (widget, TRUE);
  g_object_set_data_full (G_OBJECT (widget), "condition",
                          g_memdup2 (&(Condition) { test }, sizeof (Condition)), g_free);
  frond_editor_watch (editor, widget, show_if_due);
  return widget;
}

typedef struct
{
  char *(*describe) (const FrondDocument *document);
  void (*build) (GtkWidget *column, FrondEditor *editor);
} Recipe;

static void
show_child (GtkWidget *child, gpointer unused)
{
  gtk_widget_show_all (child);
}

static void
rebuild_if_due (GtkWidget *column, FrondEditor *editor)
{
  const Recipe *recipe = g_object_get_data (G_OBJECT (column), "recipe");
  g_autofree char *description = recipe->describe (editor->document);
  if (g_strcmp0 (description, g_object_get_data (G_OBJECT (column), "built")) == 0)
    return;
  g_object_set_data_full (G_OBJECT (column), "built", g_steal_pointer (&description), g_free);
  g_autoptr (GList) children = gtk_container_get_children (GTK_CONTAINER (column));
  for (GList *child = children; child; child = child->next)
    gtk_widget_destroy (child->data);
  recipe->build (column, editor);
  gtk_container_foreach (GTK_CONTAINER (column), show_child, NULL);
}

GtkWidget *
frond_changing_column_new (FrondEditor *editor, char *(*describe) (const FrondDocument *document),
                           void (*build) (GtkWidget *column, FrondEditor *editor))
{
  GtkWidget *column = frond_column_new ();
  g_object_set_data_full (G_OBJECT (column), "recipe",
                          g_memdup2 (&(Recipe) { describe, build }, sizeof (Recipe)), g_free);
  frond_editor_watch (editor, column, rebuild_if_due);
  return column;
}
