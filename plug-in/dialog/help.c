#include "dialog/help.h"

#define FOLDER "/org/frond/manual/"
#define PICTURE_WIDTH 680

static const char *const pages[] = { "tutorial.md", "editor.md",  "fitting.md",   "textures.md",
                                     "zoom.md",     "escape.md",  "animation.md", "filter.md",
                                     "flames.md",   "formats.md", "scripting.md", "command-line.md",
                                     "scenes.md" };

static void
append (GtkTextBuffer *buffer, const char *text, const char *style, const char *second)
{
  GtkTextIter end;
  gtk_text_buffer_get_end_iter (buffer, &end);
  gtk_text_buffer_insert_with_tags_by_name (buffer, &end, text, -1, style, second, NULL);
}

/* Shows `code` and **bold** as such, and a link as its text. */
static void
append_inline (GtkTextBuffer *buffer, const char *text, const char *style)
{
  g_autoptr (GRegex) link = g_regex_new ("\\[([^]]+)\\]\\([^)]+\\)", 0, 0, NULL);
  g_autofree char *plain = g_regex_replace (link, text, -1, 0, "\\1", 0, NULL);
  g_auto (GStrv) parts = g_strsplit (plain, "`", -1);
  for (int i = 0; parts[i]; i++)
  {
    g_auto (GStrv) runs = g_strsplit (parts[i], "**", i % 2 ? 1 : -1);
    for (int k = 0; runs[k]; k++)
      append (buffer, runs[k], style, i % 2 ? "code" : k % 2 ? "bold" : NULL);
  }
}

static void
append_picture (GtkTextBuffer *buffer, const char *line)
{
  const char *start = strchr (line, '(') + 1;
  g_autofree char *path = g_strdup_printf (FOLDER "%.*s", (int) strcspn (start, ")"), start);
  g_autoptr (GdkPixbuf) picture =
      gdk_pixbuf_new_from_resource_at_scale (path, PICTURE_WIDTH, -1, TRUE, NULL);
  GtkTextIter end;
  gtk_text_buffer_get_end_iter (buffer, &end);
  if (picture)
    gtk_text_buffer_insert_pixbuf (buffer, &end, picture);
}

/* A row of a table becomes a hanging paragraph. */
static void
append_row (GtkTextBuffer *buffer, const char *line)
{
  g_autofree char *inner = g_strndup (line + 2, strlen (line) - 4);
  g_auto (GStrv) cells = g_strsplit (inner, " | ", -1);
  for (int i = 0; cells[i]; i++)
  {
    g_autofree char *cell = g_strconcat (i ? "  ·  " : "**", cells[i], NULL);
    append_inline (buffer, cell, "item");
  }
}

static void
append_page (GtkTextBuffer *buffer, GStrv lines)
{
  gboolean in_code = FALSE;
  for (char **at = lines; *at; at++)
  {
    const char *line = *at, *next = at[1] ? at[1] : "";
    in_code ^= g_str_has_prefix (line, "```");
    if (g_str_has_prefix (line, "```") || g_str_has_prefix (line, "|-")
        || g_str_has_prefix (next, "|-"))
      continue;
    if (in_code)
      append (buffer, line, "code", "item");
    else if (*line == '#')
      append_inline (buffer, line + strspn (line, "# "), "heading");
    else if (g_str_has_prefix (line, "!["))
      append_picture (buffer, line);
    else if (*line == '|')
      append_row (buffer, line);
    else
      append_inline (buffer, line + strspn (line, " "), "text");
    gboolean listed = g_str_has_prefix (next, "- ")
                      || (g_ascii_isdigit (*next) && g_str_has_prefix (next + 1, ". "));
    append (buffer, in_code || !*line || *line == '|' || !*next || listed ? "\n" : " ", "text",
            NULL);
  }
}

static void
add_page (GtkStack *stack, const char *name)
{
  g_autofree char *path = g_strconcat (FOLDER, name, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  g_auto (GStrv) lines = g_strsplit (g_bytes_get_data (bytes, NULL), "\n", -1);
  GtkWidget *view = g_object_new (GTK_TYPE_TEXT_VIEW, "editable", FALSE, "cursor-visible", FALSE,
                                  "wrap-mode", GTK_WRAP_WORD_CHAR, "left-margin", 16,
                                  "right-margin", 16, "top-margin", 12, NULL);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (view));
  gtk_text_buffer_create_tag (buffer, "text", NULL);
  gtk_text_buffer_create_tag (buffer, "item", "indent", -20, "pixels-below-lines", 3, NULL);
  gtk_text_buffer_create_tag (buffer, "heading", "weight", PANGO_WEIGHT_BOLD, "scale", 1.3, NULL);
  gtk_text_buffer_create_tag (buffer, "bold", "weight", PANGO_WEIGHT_BOLD, NULL);
  gtk_text_buffer_create_tag (buffer, "code", "family", "monospace", NULL);
  append_page (buffer, lines);
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "expand", TRUE, NULL);
  gtk_container_add (GTK_CONTAINER (scroller), frond_describe (view, lines[0] + 2, NULL));
  gtk_stack_add_titled (stack, scroller, name, lines[0] + 2);
}

void
frond_help_show (FrondEditor *editor)
{
  GtkWidget *window = g_object_get_data (G_OBJECT (editor->dialog), "manual");
  if (!window)
  {
    window = gimp_dialog_new (_ ("Frond Manual"), "frond-manual", editor->dialog,
                              GTK_DIALOG_DESTROY_WITH_PARENT, NULL, NULL, _ ("_Close"),
                              GTK_RESPONSE_CLOSE, NULL);
    GtkWidget *stack = gtk_stack_new (), *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
    for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
      add_page (GTK_STACK (stack), pages[i]);
    gtk_container_add (GTK_CONTAINER (row),
                       g_object_new (GTK_TYPE_STACK_SIDEBAR, "stack", stack, NULL));
    gtk_container_add (GTK_CONTAINER (row), stack);
    gtk_container_add (GTK_CONTAINER (gtk_dialog_get_content_area (GTK_DIALOG (window))), row);
    gtk_widget_show_all (row);
    gtk_window_set_default_size (GTK_WINDOW (window), 940, 640);
    g_signal_connect (window, "response", G_CALLBACK (gtk_widget_hide), NULL);
    g_signal_connect (window, "delete-event", G_CALLBACK (gtk_widget_hide_on_delete), NULL);
    g_object_set_data (G_OBJECT (editor->dialog), "manual", window);
  }
  gtk_window_present (GTK_WINDOW (window));
}
