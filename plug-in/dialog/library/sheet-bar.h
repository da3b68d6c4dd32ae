/* The explorer's controls for what a sheet holds. */
#pragma once

#include "dialog/model/sheet.h"
#include "dialog/widgets/editor.h"

typedef struct
{
  GtkWidget *kinds;    /* chooses the kind of sheet */
  GtkWidget *settings; /* of that kind */

  /* Private. */
  FrondEditor *editor;
  GtkWidget *breeding, *random, *traits[3], *styles;
  GtkAdjustment *amount;
  void (*changed) (gpointer data);
  gpointer data;
  gboolean writing;
} FrondSheetBar;

/* @changed is called when the user changes a control. The caller packs the two widgets. */
void frond_sheet_bar_init (FrondSheetBar *bar, FrondEditor *editor, void (*changed) (gpointer data),
                           gpointer data);

/* A sheet without a seed or scenes. */
FrondSheet frond_sheet_bar_read (const FrondSheetBar *bar);
void frond_sheet_bar_write (FrondSheetBar *bar, const FrondSheet *sheet);
