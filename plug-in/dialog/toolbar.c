#include "dialog/toolbar.h"

#include "dialog/widgets/commands.h"
#include "dialog/widgets/layout.h"

/* So that the bar fits a small screen in any language. */
#define PADDING 6

/* @names are separated by spaces. */
static GtkWidget *
make_group (const char *names, gboolean labelled)
{
  GtkWidget *group = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  gtk_style_context_add_class (gtk_widget_get_style_context (group), GTK_STYLE_CLASS_LINKED);
  g_auto (GStrv) words = g_strsplit (names, " ", -1);
  for (char **name = words; *name; name++)
    gtk_container_add (GTK_CONTAINER (group),
                       frond_set_padding (frond_action_button_new (*name, labelled),
                                          PADDING + 2 * labelled, PADDING));
  return group;
}

/* Adds to @group an arrow that opens a menu of the commands in @names. */
static GtkWidget *
add_menu (GtkWidget *group, const char *names, const char *name, const char *tooltip)
{
  g_autoptr (GMenuModel) menu = frond_action_menu_new (names);
  GtkWidget *arrow = g_object_new (GTK_TYPE_MENU_BUTTON, "use-popover", FALSE, "menu-model", menu,
                                   "focus-on-click", FALSE, NULL);
  gtk_container_add (
      GTK_CONTAINER (group),
      frond_describe (frond_set_padding (arrow, PADDING / 2, PADDING), name, tooltip));
  return group;
}

GtkWidget *
frond_toolbar_new (FrondEditor *editor)
{
  GtkWidget *random = add_menu (make_group ("random", TRUE),
                                "random random-more | random-flame random-sheet lock-palette",
                                _ ("Kinds of random fractal"), _ ("Other kinds of random fractal"));
  GtkWidget *tracing = add_menu (make_group ("frames snap trace fit-shape", TRUE),
                                 "fit-few fit-many | fit-present | fit-whole", _ ("Kinds of fit"),
                                 _ ("Other ways to fit the maps to a shape"));
  GtkWidget *left[] = { make_group ("gallery mutations", TRUE), random,
                        make_group ("undo redo", FALSE),
                        make_group ("new-flame open save keep", FALSE),
                        make_group ("copy paste", FALSE) };
  GtkWidget *right[] = { make_group ("loupe alone", FALSE),
                         make_group ("zoom-out show-all zoom-in show-frames", FALSE),
                         make_group ("fit", TRUE), tracing };
  GtkWidget *bar = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  for (gsize i = 0; i < G_N_ELEMENTS (left); i++)
    gtk_box_pack_start (GTK_BOX (bar), left[i], FALSE, FALSE, 0);
  for (gsize i = 0; i < G_N_ELEMENTS (right); i++)
    gtk_box_pack_end (GTK_BOX (bar), right[i], FALSE, FALSE, 0);
  return bar;
}
