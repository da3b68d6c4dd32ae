/* Arranging the panels. */
#pragma once

#include "dialog/widgets/editor.h"

/* Each adder returns the widget that it was given or made. */
GtkWidget *frond_column_new (void);
GtkWidget *frond_row_new (const char *label, GtkWidget *widget);
GtkWidget *frond_add (GtkWidget *column, GtkWidget *widget);

/* A search field. Escape empties it, and then does what it does elsewhere. */
GtkWidget *frond_search_new (void);

/* In place of the theme's, which is generous. Returns @button. */
GtkWidget *frond_set_padding (GtkWidget *button, int x, int y);

/* Text that wraps to the panel. */
GtkWidget *frond_paragraph_new (const char *text);
GtkWidget *frond_add_button (GtkWidget *column, FrondEditor *editor, const char *label,
                             const char *help, void (*func) (FrondEditor *editor));

/* These add a heading, or an expander, and return the column under it. */
GtkWidget *frond_add_section (GtkWidget *column, const char *title);
GtkWidget *frond_add_expander (GtkWidget *column, const char *title);

/* Shows @widget only while @test holds. */
GtkWidget *frond_show_when (FrondEditor *editor, GtkWidget *widget,
                            gboolean (*test) (const FrondDocument *document));

/* A column that @build fills anew whenever what @describe returns has changed. */
GtkWidget *frond_changing_column_new (FrondEditor *editor,
                                      char *(*describe) (const FrondDocument *document),
                                      void (*build) (GtkWidget *column, FrondEditor *editor));
