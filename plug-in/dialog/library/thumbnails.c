#include "dialog/library/thumbnails.h"

#include "dialog/model/backdrop.h"
#include "search/explore.h"

#define SIDE 104
#define N_ACROSS 2
#define QUALITY 60

enum
{
  COLUMN_ITEM,
  COLUMN_NAME,
  COLUMN_TOOLTIP,
  N_COLUMNS,
};

typedef struct
{
  GPtrArray *entries;
  guint index;
  char *key;
  double amount; /* above 0 until the mutation is made */
  guint64 seed;
  gboolean drawn;
  /* Not in the store: a changed row lays the view out again, and until then it ignores clicks. */
  cairo_surface_t *picture;
} Item;

struct FrondThumbnails
{
  FrondEditor *editor;
  GtkWidget *scroller, *view;
  GtkListStore *store;
  GArray *items;
  FrondThumbnailFunc choose, menu;
  gpointer data;
  cairo_surface_t *blank;
  GCancellable *busy; /* of the job that is running, or NULL */
};

typedef struct
{
  guint position;
  Item item; /* holds a reference of its own, but no key or picture */
  int density;
  const FrondImage *input;
  FrondScene *scene;
  cairo_surface_t *surface;
} Job;

static void
item_clear (gpointer data)
{
  Item *item = data;
  g_ptr_array_unref (item->entries);
  g_free (item->key);
  cairo_surface_destroy (item->picture);
}

static const FrondEntry *
entry_of (const Item *item)
{
  return item->entries->pdata[item->index];
}

static void
job_free (gpointer data)
{
  Job *job = data;
  item_clear (&job->item);
  frond_scene_free (job->scene);
  cairo_surface_destroy (job->surface);
  g_free (job);
}

static void
run_job (GTask *gtask, gpointer unused, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  const FrondScene *given = entry_of (&job->item)->scene;
  GError *error = NULL;
  job->scene = job->item.amount > 0
                   ? frond_explore_mutate (given, job->item.seed, job->item.amount, &error)
                   : frond_scene_copy (given);
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (FrondImage) picture = NULL;
  if (job->scene)
  {
    FrondRenderOptions options = frond_output_get_options (
        &(FrondOutput) { .backend = FROND_BACKEND_CPU, .quality = QUALITY }, job->scene);
    options.width = options.height = SIDE * job->density;
    options.threads = 1;
    options.background.opaque = TRUE;
    g_autoptr (FrondScene) small = frond_scene_copy (job->scene);
    options.input = frond_scene_needs_picture (small) ? job->input : NULL;
    if (frond_scene_needs_picture (small))
      small->picture = FROND_MOTIF_SUNSET;
    frond_tone_scale (&small->tone, 0.25);
    picture = frond_renderer_render (renderer, small, &options, cancellable, &error);
  }
  if (!picture)
  {
    g_task_return_error (gtask, error);
    return;
  }
  FrondCompositing how = { .opacity = 1, .has_alpha = TRUE };
  job->surface =
      frond_backdrop_compose (&(FrondBackdrop) { 0 }, picture, &how, &(FrondTask) { .threads = 1 });
  cairo_surface_set_device_scale (job->surface, job->density, job->density);
  g_task_return_boolean (gtask, TRUE);
}

static void
show_failure (FrondThumbnails *thumbnails, guint position, const GError *error)
{
  g_autofree char *tooltip = g_markup_escape_text (error->message, -1);
  g_array_index (thumbnails->items, Item, position).picture =
      gtk_icon_theme_load_surface (gtk_icon_theme_get_default (), "dialog-warning", 32,
                                   gtk_widget_get_scale_factor (thumbnails->view), NULL, 0, NULL);
  GtkTreeIter row;
  gtk_tree_model_iter_nth_child (GTK_TREE_MODEL (thumbnails->store), &row, NULL, (int) position);
  gtk_list_store_set (thumbnails->store, &row, COLUMN_TOOLTIP, tooltip, -1);
}

static void draw_next (FrondThumbnails *thumbnails);

static void
finish_job (GObject *unused, GAsyncResult *result, gpointer data)
{
  FrondThumbnails *thumbnails = data;
  Job *job = g_task_get_task_data (G_TASK (result));
  g_autoptr (GCancellable) busy = g_steal_pointer (&thumbnails->busy);
  g_autoptr (GError) error = NULL;
  if (!g_cancellable_is_cancelled (busy))
  {
    Item *item = &g_array_index (thumbnails->items, Item, job->position);
    item->drawn = TRUE;
    if (!g_task_propagate_boolean (G_TASK (result), &error))
      show_failure (thumbnails, job->position, error);
    else
      item->picture = g_steal_pointer (&job->surface);
    if (item->amount > 0 && job->scene)
    {
      g_ptr_array_unref (item->entries);
      item->entries = frond_entries_new_single (g_steal_pointer (&job->scene), "");
      item->amount = 0;
    }
    gtk_widget_queue_draw (thumbnails->view);
  }
  draw_next (thumbnails);
}

static void
draw_next (FrondThumbnails *thumbnails)
{
  g_autoptr (GtkTreePath) first = NULL;
  g_autoptr (GtkTreePath) last = NULL;
  if (thumbnails->busy || thumbnails->items->len == 0 || !gtk_widget_get_mapped (thumbnails->view)
      || !gtk_icon_view_get_visible_range (GTK_ICON_VIEW (thumbnails->view), &first, &last))
    return;
  guint end =
      MIN ((guint) gtk_tree_path_get_indices (last)[0] + 1 + 2 * N_ACROSS, thumbnails->items->len);
  guint at = (guint) gtk_tree_path_get_indices (first)[0];
  while (at < end && g_array_index (thumbnails->items, Item, at).drawn)
    at++;
  if (at >= end)
    return;

  Job job = { at, g_array_index (thumbnails->items, Item, at),
              gtk_widget_get_scale_factor (thumbnails->view),
              frond_editor_get_input (thumbnails->editor) };
  g_ptr_array_ref (job.item.entries);
  job.item.key = NULL;
  thumbnails->busy = g_cancellable_new ();
  g_autoptr (GTask) task = g_task_new (NULL, thumbnails->busy, finish_job, thumbnails);
  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), job_free);
  g_task_run_in_thread (task, run_job);
}

/* Whatever brings other items into sight also redraws the view. */
static gboolean
after_drawing (FrondThumbnails *thumbnails)
{
  draw_next (thumbnails);
  return FALSE;
}

static void
call (FrondThumbnails *thumbnails, FrondThumbnailFunc func, GtkTreePath *path)
{
  const Item *item = &g_array_index (thumbnails->items, Item, gtk_tree_path_get_indices (path)[0]);
  /* The callee may clear the items. */
  g_autoptr (GPtrArray) entries = g_ptr_array_ref (item->entries);
  g_autofree char *key = g_strdup (item->key);
  if (func && item->amount == 0)
    func (entries->pdata[item->index], key, thumbnails->data);
}

static void
activate (GtkIconView *view, GtkTreePath *path, FrondThumbnails *thumbnails)
{
  call (thumbnails, thumbnails->choose, path);
}

static gboolean
press (GtkIconView *view, GdkEventButton *event, FrondThumbnails *thumbnails)
{
  g_autoptr (GtkTreePath) path =
      gtk_icon_view_get_path_at_pos (view, (int) event->x, (int) event->y);
  if (!path || !gdk_event_triggers_context_menu ((GdkEvent *) event))
    return FALSE;
  call (thumbnails, thumbnails->menu, path);
  return TRUE;
}

static void
show_picture (GtkCellLayout *layout, GtkCellRenderer *cell, GtkTreeModel *model, GtkTreeIter *row,
              gpointer data)
{
  const FrondThumbnails *thumbnails = data;
  guint position = 0;
  gtk_tree_model_get (model, row, COLUMN_ITEM, &position, -1);
  cairo_surface_t *picture = g_array_index (thumbnails->items, Item, position).picture;
  g_object_set (cell, "surface", picture ? picture : thumbnails->blank, NULL);
}

static void
add_cells (FrondThumbnails *thumbnails)
{
  GtkCellLayout *layout = GTK_CELL_LAYOUT (thumbnails->view);
  GtkCellRenderer *picture = gtk_cell_renderer_pixbuf_new ();
  gtk_cell_renderer_set_fixed_size (picture, SIDE, SIDE);
  gtk_cell_layout_pack_start (layout, picture, FALSE);
  gtk_cell_layout_set_cell_data_func (layout, picture, show_picture, thumbnails, NULL);
  if (!thumbnails->menu)
    return;
  GtkCellRenderer *name =
      g_object_new (GTK_TYPE_CELL_RENDERER_TEXT, "ellipsize", PANGO_ELLIPSIZE_END, "xalign", 0.5,
                    "scale", 0.9, "ypad", 1, "width", SIDE, NULL);
  gtk_cell_layout_pack_start (layout, name, FALSE);
  gtk_cell_layout_add_attribute (layout, name, "text", COLUMN_NAME);
}

FrondThumbnails *
frond_thumbnails_new (FrondEditor *editor, const char *name, FrondThumbnailFunc choose,
                      FrondThumbnailFunc menu, gpointer data)
{
  FrondThumbnails *thumbnails = g_new0 (FrondThumbnails, 1);
  *thumbnails = (FrondThumbnails) { editor, .choose = choose, .menu = menu, .data = data };
  thumbnails->items = g_array_new (FALSE, FALSE, sizeof (Item));
  g_array_set_clear_func (thumbnails->items, item_clear);
  thumbnails->blank = cairo_image_surface_create (CAIRO_FORMAT_RGB24, SIDE, SIDE);
  thumbnails->store = gtk_list_store_new (N_COLUMNS, G_TYPE_UINT, G_TYPE_STRING, G_TYPE_STRING);
  thumbnails->view = g_object_new (
      GTK_TYPE_ICON_VIEW, "model", thumbnails->store, "columns", N_ACROSS, "item-width", SIDE,
      "item-padding", 3, "margin", 2, "row-spacing", 0, "column-spacing", 0,
      "activate-on-single-click", TRUE, "tooltip-column", COLUMN_TOOLTIP, NULL);
  atk_object_set_description (gtk_widget_get_accessible (thumbnails->view),
                              _ ("Choose a picture to edit that fractal"));
  atk_object_set_name (gtk_widget_get_accessible (thumbnails->view), name);
  add_cells (thumbnails);
  g_signal_connect (thumbnails->view, "item-activated", G_CALLBACK (activate), thumbnails);
  g_signal_connect (thumbnails->view, "button-press-event", G_CALLBACK (press), thumbnails);
  g_signal_connect_data (thumbnails->view, "draw", G_CALLBACK (after_drawing), thumbnails, NULL,
                         G_CONNECT_AFTER | G_CONNECT_SWAPPED);

  thumbnails->scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                    "vscrollbar-policy", GTK_POLICY_ALWAYS, "overlay-scrolling", FALSE,
                    "shadow-type", GTK_SHADOW_IN, "vexpand", TRUE, NULL);
  gtk_container_add (GTK_CONTAINER (thumbnails->scroller), thumbnails->view);
  return thumbnails;
}

void
frond_thumbnails_clear (FrondThumbnails *thumbnails)
{
  g_cancellable_cancel (thumbnails->busy);
  /* With the view attached, clearing takes time as the square of the items. */
  gtk_icon_view_set_model (GTK_ICON_VIEW (thumbnails->view), NULL);
  gtk_list_store_clear (thumbnails->store);
  g_array_set_size (thumbnails->items, 0);
  gtk_icon_view_set_model (GTK_ICON_VIEW (thumbnails->view), GTK_TREE_MODEL (thumbnails->store));
}

void
frond_thumbnails_free (FrondThumbnails *thumbnails)
{
  frond_thumbnails_clear (thumbnails);
  while (thumbnails->busy)
    g_main_context_iteration (NULL, TRUE);
  gtk_widget_destroy (thumbnails->scroller);
  g_object_unref (thumbnails->store);
  g_array_unref (thumbnails->items);
  cairo_surface_destroy (thumbnails->blank);
  g_free (thumbnails);
}

GtkWidget *
frond_thumbnails_get_widget (const FrondThumbnails *thumbnails)
{
  return thumbnails->scroller;
}

static void
append (FrondThumbnails *thumbnails, Item item)
{
  const FrondEntry *entry = entry_of (&item);
  g_autofree char *tooltip = item.amount > 0 ? NULL : g_markup_escape_text (entry->name, -1);
  const guint position = thumbnails->items->len;
  item.drawn = !entry->scene;
  g_array_append_val (thumbnails->items, item);
  gtk_list_store_insert_with_values (thumbnails->store, NULL, -1, COLUMN_ITEM, position,
                                     COLUMN_NAME, entry->name, COLUMN_TOOLTIP, tooltip, -1);
  if (entry->error)
    show_failure (thumbnails, position, entry->error);
}

void
frond_thumbnails_add (FrondThumbnails *thumbnails, GPtrArray *entries, guint index, const char *key)
{
  append (thumbnails, (Item) { g_ptr_array_ref (entries), index, g_strdup (key) });
}

void
frond_thumbnails_add_mutation (FrondThumbnails *thumbnails, GPtrArray *entries, guint64 seed,
                               double amount)
{
  append (thumbnails, (Item) { g_ptr_array_ref (entries), .amount = amount, .seed = seed });
}
