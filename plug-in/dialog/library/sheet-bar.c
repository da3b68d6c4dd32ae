#include "dialog/library/sheet-bar.h"

#include "dialog/widgets/layout.h"
#include "search/styles.h"

#define FIRST_AMOUNT 0.5

FrondSheet
frond_sheet_bar_read (const FrondSheetBar *bar)
{
  FrondSheet sheet = {
    .kind = gtk_combo_box_get_active (GTK_COMBO_BOX (bar->kinds)),
    .amount = gtk_adjustment_get_value (bar->amount),
    .style = gtk_combo_box_get_active (GTK_COMBO_BOX (bar->styles)) + FROND_ANY_STYLE,
    .keeps_palette = frond_editor_is_on (bar->editor, "lock-palette"),
  };
  for (guint bit = 0; bit < G_N_ELEMENTS (bar->traits); bit++)
    if (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (bar->traits[bit])))
      sheet.traits |= 1U << bit;
  return sheet;
}

static void
notice_change (FrondSheetBar *bar)
{
  const FrondSheet sheet = frond_sheet_bar_read (bar);
  gtk_widget_set_visible (bar->breeding, sheet.kind != FROND_SHEET_RANDOM);
  gtk_widget_set_visible (bar->random, sheet.kind == FROND_SHEET_RANDOM);
  if (!bar->writing)
    bar->changed (bar->data);
}

void
frond_sheet_bar_write (FrondSheetBar *bar, const FrondSheet *sheet)
{
  bar->writing = TRUE;
  gtk_combo_box_set_active (GTK_COMBO_BOX (bar->kinds), sheet->kind);
  gtk_adjustment_set_value (bar->amount, sheet->amount);
  gtk_combo_box_set_active (GTK_COMBO_BOX (bar->styles), sheet->style - FROND_ANY_STYLE);
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (bar->editor->actions, "lock-palette")),
      g_variant_new_boolean (sheet->keeps_palette));
  for (guint bit = 0; bit < G_N_ELEMENTS (bar->traits); bit++)
    gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (bar->traits[bit]),
                                  (sheet->traits & 1U << bit) != 0);
  notice_change (bar);
  bar->writing = FALSE;
}

static GtkWidget *
add_row (FrondSheetBar *bar)
{
  return frond_add (bar->settings, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
}

static void
add_breeding (FrondSheetBar *bar)
{
  const char *const helps[] = { _ ("The frames may change"), _ ("The variations may change"),
                                _ ("The colors may change") };
  bar->breeding = add_row (bar);
  for (guint bit = 0; bit < G_N_ELEMENTS (bar->traits); bit++)
  {
    const char *label = _ (frond_trait_choices[bit].label);
    bar->traits[bit] = frond_add (
        bar->breeding, frond_describe (gtk_check_button_new_with_label (label), label, helps[bit]));
    g_signal_connect_swapped (bar->traits[bit], "toggled", G_CALLBACK (notice_change), bar);
  }
  bar->amount = gtk_adjustment_new (FIRST_AMOUNT, 0.01, 1, 0.05, 0.2, 0);
  GtkWidget *slider = gimp_spin_scale_new (bar->amount, _ ("Amount"), 2);
  gtk_box_pack_start (GTK_BOX (bar->breeding),
                      frond_describe (slider, _ ("Amount"), _ ("How far the mutations stray")),
                      TRUE, TRUE, 0);
  g_signal_connect_swapped (bar->amount, "value-changed", G_CALLBACK (notice_change), bar);
}

static void
add_random (FrondSheetBar *bar)
{
  bar->random = add_row (bar);
  bar->styles = frond_add (bar->random, frond_describe (gtk_combo_box_text_new (), _ ("Style"),
                                                        _ ("The kind of flame")));
  gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (bar->styles), _ ("Any Style"));
  for (const FrondChoice *style = frond_style_choices; style->name; style++)
    gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (bar->styles), _ (style->label));
  gtk_combo_box_set_wrap_width (GTK_COMBO_BOX (bar->styles), 2);
  g_signal_connect_swapped (bar->styles, "changed", G_CALLBACK (notice_change), bar);
  GtkWidget *lock = frond_add (
      bar->random,
      frond_describe (gtk_check_button_new_with_label (_ ("Lock the Palette")),
                      _ ("Lock the Palette"), _ ("Random flames keep the present palette")));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (lock), "frond.lock-palette");
  g_signal_connect_swapped (lock, "toggled", G_CALLBACK (notice_change), bar);
}

void
frond_sheet_bar_init (FrondSheetBar *bar, FrondEditor *editor, void (*changed) (gpointer data),
                      gpointer data)
{
  *bar = (FrondSheetBar) {
    frond_describe (gtk_combo_box_text_new (), _ ("Explore"), _ ("What the sheet shows")),
    frond_column_new (),
    editor,
    .changed = changed,
    .data = data,
  };
  const char *const kinds[] = { _ ("Mutations"), _ ("Crosses"), _ ("Random flames") };
  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (bar->kinds), kinds[i]);
  g_signal_connect_swapped (bar->kinds, "changed", G_CALLBACK (notice_change), bar);
  add_breeding (bar);
  add_random (bar);
  gtk_widget_show_all (bar->settings);
  gtk_widget_set_no_show_all (bar->settings, TRUE);
  frond_sheet_bar_write (bar, &(FrondSheet) { FROND_SHEET_MUTATIONS, .traits = FROND_ALL_TRAITS,
                                              .amount = FIRST_AMOUNT, .style = FROND_ANY_STYLE });
}
