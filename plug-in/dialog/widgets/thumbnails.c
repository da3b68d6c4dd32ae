#include "dialog/widgets/thumbnails.h"

#include "dialog/model/thumbnail.h"

#define N_AHEAD 4 /* items out of sight that are drawn too */
#define MOST_JOBS 8

enum
{
  COLUMN_ITEM,
  COLUMN_CAPTION,
  COLUMN_TOOLTIP,
  N_COLUMNS,
};

/* A scene, or how to make it. */
typedef struct
{
  GPtrArray *entries;
  guint index;
  FrondRelativeFunc relative;
  GBytes *recipe;
} Source;

typedef struct
{
  Source source;
  char *key;
  gboolean started;
  /* Not in the store: a changed row lays the view out again, and until then it ignores clicks. */
  cairo_surface_t *picture;
} Item;

struct FrondThumbnails
{
  FrondEditor *editor;
  FrondThumbnailStyle style;
  GtkWidget *scroller, *view;
  GtkCellRenderer *picture_cell, *caption_cell;
  GtkListStore *store;
  GArray *items;
  cairo_surface_t *blank;
  GCancellable *wanted; /* of the jobs for the present items and size */
  guint n_jobs;
  int pointed; /* the item last given to the style's point, or -1 */
};

typedef struct
{
  guint position;
  Source source;
  FrondThumbnailOptions options;
  FrondScene *relative;
  cairo_surface_t *surface;
} Job;

static Source
source_copy (Source source)
{
  g_ptr_array_ref (source.entries);
  if (source.recipe)
    g_bytes_ref (source.recipe);
  return source;
}

static void
source_clear (Source *source)
{
  g_ptr_array_unref (source->entries);
  g_bytes_unref (source->recipe);
}

static const FrondEntry *
entry_of (const Source *source)
{
  return source->entries->pdata[source->index];
}

static Item *
item_at (const FrondThumbnails *thumbnails, guint position)
{
  return &g_array_index (thumbnails->items, Item, position);
}

static void
item_clear (gpointer data)
{
  Item *item = data;
  source_clear (&item->source);
  g_free (item->key);
  cairo_surface_destroy (item->picture);
}

/* Drawing */

static void
job_free (gpointer data)
{
  Job *job = data;
  source_clear (&job->source);
  frond_scene_free (job->relative);
  cairo_surface_destroy (job->surface);
  g_free (job);
}

static void
run_job (GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  const FrondScene *scene = entry_of (&job->source)->scene;
  GError *error = NULL;
  if (job->source.relative)
    scene = job->relative =
        job->source.relative (scene, g_bytes_get_data (job->source.recipe, NULL), &error);
  if (scene)
    job->surface = frond_thumbnail_draw (scene, job->options, cancellable, &error);
  if (job->surface)
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
show_failure (FrondThumbnails *thumbnails, guint position, const GError *error)
{
  g_autofree char *tooltip = g_markup_escape_text (error->message, -1);
  item_at (thumbnails, position)->picture =
      gtk_icon_theme_load_surface (gtk_icon_theme_get_default (), "dialog-warning", 32,
                                   gtk_widget_get_scale_factor (thumbnails->view), NULL, 0, NULL);
  GtkTreeIter row;
  gtk_tree_model_iter_nth_child (GTK_TREE_MODEL (thumbnails->store), &row, NULL, (int) position);
  gtk_list_store_set (thumbnails->store, &row, COLUMN_TOOLTIP, tooltip, -1);
}

static void start_jobs (FrondThumbnails *thumbnails);

static void
finish_job (GObject *unused, GAsyncResult *result, gpointer data)
{
  FrondThumbnails *thumbnails = data;
  Job *job = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  thumbnails->n_jobs--;
  if (!g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
  {
    Item *item = item_at (thumbnails, job->position);
    g_clear_pointer (&item->picture, cairo_surface_destroy);
    if (g_task_propagate_boolean (G_TASK (result), &error))
      item->picture = g_steal_pointer (&job->surface);
    else
      show_failure (thumbnails, job->position, error);
    if (job->relative)
    {
      source_clear (&item->source);
      item->source = (Source) { frond_entries_new_single (g_steal_pointer (&job->relative), "") };
    }
    gtk_widget_queue_draw (thumbnails->view);
  }
  start_jobs (thumbnails);
}

static void
start_job (FrondThumbnails *thumbnails, guint position)
{
  Item *item = item_at (thumbnails, position);
  const Job job = { position,
                    source_copy (item->source),
                    { thumbnails->style.width, thumbnails->style.height,
                      gtk_widget_get_scale_factor (thumbnails->view),
                      frond_editor_get_input (thumbnails->editor) } };
  item->started = TRUE;
  thumbnails->n_jobs++;
  g_autoptr (GTask) task = g_task_new (NULL, thumbnails->wanted, finish_job, thumbnails);
  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), job_free);
  g_task_run_in_thread (task, run_job);
}

static void
start_jobs (FrondThumbnails *thumbnails)
{
  g_autoptr (GtkTreePath) first = NULL;
  g_autoptr (GtkTreePath) last = NULL;
  if (thumbnails->items->len == 0 || !gtk_widget_get_mapped (thumbnails->view)
      || !gtk_icon_view_get_visible_range (GTK_ICON_VIEW (thumbnails->view), &first, &last))
    return;
  const guint most = CLAMP ((guint) gimp_get_num_processors (), 1, MOST_JOBS);
  const guint end =
      MIN ((guint) gtk_tree_path_get_indices (last)[0] + 1 + N_AHEAD, thumbnails->items->len);
  for (guint at = (guint) gtk_tree_path_get_indices (first)[0];
       at < end && thumbnails->n_jobs < most; at++)
    if (!item_at (thumbnails, at)->started)
      start_job (thumbnails, at);
}

static void
cancel_jobs (FrondThumbnails *thumbnails)
{
  g_cancellable_cancel (thumbnails->wanted);
  g_object_unref (thumbnails->wanted);
  thumbnails->wanted = g_cancellable_new ();
}

/* Whatever brings other items into sight also redraws the view. */
static gboolean
after_drawing (FrondThumbnails *thumbnails)
{
  start_jobs (thumbnails);
  return FALSE;
}

static void
show_picture (GtkCellLayout *layout, GtkCellRenderer *cell, GtkTreeModel *model, GtkTreeIter *row,
              gpointer data)
{
  const FrondThumbnails *thumbnails = data;
  guint position = 0;
  gtk_tree_model_get (model, row, COLUMN_ITEM, &position, -1);
  cairo_surface_t *picture = item_at (thumbnails, position)->picture;
  g_object_set (cell, "surface", picture ? picture : thumbnails->blank, NULL);
}

/* The pointer and the keys */

static void
call (FrondThumbnails *thumbnails, FrondThumbnailFunc func, GtkTreePath *path)
{
  const guint position = (guint) gtk_tree_path_get_indices (path)[0];
  /* The callee may clear the items. */
  g_autoptr (GPtrArray) entries = g_ptr_array_ref (item_at (thumbnails, position)->source.entries);
  g_autofree char *key = g_strdup (item_at (thumbnails, position)->key);
  if (func)
    func (frond_thumbnails_get_entry (thumbnails, position), key, thumbnails->style.data);
}

static void
activate (GtkIconView *view, GtkTreePath *path, FrondThumbnails *thumbnails)
{
  call (thumbnails, thumbnails->style.choose, path);
}

static gboolean
press (GtkIconView *view, GdkEventButton *event, FrondThumbnails *thumbnails)
{
  g_autoptr (GtkTreePath) path =
      gtk_icon_view_get_path_at_pos (view, (int) event->x, (int) event->y);
  if (!path || !gdk_event_triggers_context_menu ((GdkEvent *) event))
    return FALSE;
  call (thumbnails, thumbnails->style.menu, path);
  return TRUE;
}

static GtkTreePath *
get_cursor (const FrondThumbnails *thumbnails)
{
  GtkTreePath *path = NULL;
  gtk_icon_view_get_cursor (GTK_ICON_VIEW (thumbnails->view), &path, NULL);
  return path;
}

static gboolean
press_menu_key (FrondThumbnails *thumbnails)
{
  g_autoptr (GtkTreePath) path = get_cursor (thumbnails);
  if (path)
    call (thumbnails, thumbnails->style.menu, path);
  return TRUE;
}

/* @path may be NULL. */
static void
point_at (FrondThumbnails *thumbnails, GtkTreePath *path)
{
  const int position = path ? gtk_tree_path_get_indices (path)[0] : -1;
  if (position == thumbnails->pointed || !thumbnails->style.point)
    return;
  thumbnails->pointed = position;
  if (path)
    call (thumbnails, thumbnails->style.point, path);
  else
    thumbnails->style.point (NULL, NULL, thumbnails->style.data);
}

static gboolean
hover (GtkIconView *view, GdkEventMotion *event, FrondThumbnails *thumbnails)
{
  g_autoptr (GtkTreePath) path =
      gtk_icon_view_get_path_at_pos (view, (int) event->x, (int) event->y);
  if (path)
    point_at (thumbnails, path);
  return FALSE;
}

static void
follow_cursor (FrondThumbnails *thumbnails)
{
  g_autoptr (GtkTreePath) path = get_cursor (thumbnails);
  point_at (thumbnails, path);
}

static gboolean
leave (FrondThumbnails *thumbnails)
{
  point_at (thumbnails, NULL);
  return FALSE;
}

/* The grid */

static void
add_cells (FrondThumbnails *thumbnails)
{
  GtkCellLayout *layout = GTK_CELL_LAYOUT (thumbnails->view);
  thumbnails->picture_cell = gtk_cell_renderer_pixbuf_new ();
  gtk_cell_layout_pack_start (layout, thumbnails->picture_cell, FALSE);
  gtk_cell_layout_set_cell_data_func (layout, thumbnails->picture_cell, show_picture, thumbnails,
                                      NULL);
  if (!thumbnails->style.captions)
    return;
  thumbnails->caption_cell =
      g_object_new (GTK_TYPE_CELL_RENDERER_TEXT, "ellipsize", PANGO_ELLIPSIZE_END, "xalign", 0.5,
                    "scale", 0.9, "ypad", 1, NULL);
  gtk_cell_layout_pack_start (layout, thumbnails->caption_cell, FALSE);
  gtk_cell_layout_add_attribute (layout, thumbnails->caption_cell, "text", COLUMN_CAPTION);
}

static void
connect_view (FrondThumbnails *thumbnails)
{
  GtkWidget *view = thumbnails->view;
  gtk_widget_add_events (view, GDK_LEAVE_NOTIFY_MASK);
  g_signal_connect (view, "item-activated", G_CALLBACK (activate), thumbnails);
  g_signal_connect (view, "button-press-event", G_CALLBACK (press), thumbnails);
  g_signal_connect (view, "motion-notify-event", G_CALLBACK (hover), thumbnails);
  g_signal_connect_swapped (view, "popup-menu", G_CALLBACK (press_menu_key), thumbnails);
  g_signal_connect_swapped (view, "leave-notify-event", G_CALLBACK (leave), thumbnails);
  g_signal_connect_swapped (view, "focus-out-event", G_CALLBACK (leave), thumbnails);
  g_signal_connect_swapped (view, "unmap", G_CALLBACK (leave), thumbnails);
  g_signal_connect_data (view, "move-cursor", G_CALLBACK (follow_cursor), thumbnails, NULL,
                         G_CONNECT_AFTER | G_CONNECT_SWAPPED);
  g_signal_connect_data (view, "draw", G_CALLBACK (after_drawing), thumbnails, NULL,
                         G_CONNECT_AFTER | G_CONNECT_SWAPPED);
}

FrondThumbnails *
frond_thumbnails_new (FrondEditor *editor, FrondThumbnailStyle style)
{
  FrondThumbnails *thumbnails = g_new0 (FrondThumbnails, 1);
  *thumbnails = (FrondThumbnails) { editor, style, .wanted = g_cancellable_new (), .pointed = -1 };
  thumbnails->items = g_array_new (FALSE, FALSE, sizeof (Item));
  g_array_set_clear_func (thumbnails->items, item_clear);
  thumbnails->store = gtk_list_store_new (N_COLUMNS, G_TYPE_UINT, G_TYPE_STRING, G_TYPE_STRING);
  thumbnails->view =
      g_object_new (GTK_TYPE_ICON_VIEW, "model", thumbnails->store, "item-padding", 3, "margin", 2,
                    "row-spacing", 0, "column-spacing", 0, "activate-on-single-click", TRUE,
                    "tooltip-column", COLUMN_TOOLTIP, NULL);
  atk_object_set_description (gtk_widget_get_accessible (thumbnails->view), style.description);
  atk_object_set_name (gtk_widget_get_accessible (thumbnails->view), style.name);
  add_cells (thumbnails);
  connect_view (thumbnails);
  frond_thumbnails_set_layout (thumbnails, style.width, style.height, style.columns);

  /* A grid of so many columns asks for their width, and any other takes what it is given. */
  thumbnails->scroller = g_object_ref_sink (
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                    style.columns ? GTK_POLICY_NEVER : GTK_POLICY_EXTERNAL, "vscrollbar-policy",
                    style.columns ? GTK_POLICY_ALWAYS : GTK_POLICY_AUTOMATIC, "overlay-scrolling",
                    FALSE, "shadow-type", GTK_SHADOW_IN, "vexpand", TRUE, NULL));
  gtk_container_add (GTK_CONTAINER (thumbnails->scroller), g_object_ref (thumbnails->view));
  return thumbnails;
}

void
frond_thumbnails_set_layout (FrondThumbnails *thumbnails, int width, int height, int columns)
{
  gtk_icon_view_set_columns (GTK_ICON_VIEW (thumbnails->view), columns ? columns : -1);
  if (thumbnails->blank && width == thumbnails->style.width && height == thumbnails->style.height)
    return;
  cancel_jobs (thumbnails);
  thumbnails->style.width = width;
  thumbnails->style.height = height;
  cairo_surface_destroy (thumbnails->blank);
  thumbnails->blank = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  for (guint i = 0; i < thumbnails->items->len; i++)
    item_at (thumbnails, i)->started = !entry_of (&item_at (thumbnails, i)->source)->scene;
  gtk_cell_renderer_set_fixed_size (thumbnails->picture_cell, width, height);
  if (thumbnails->caption_cell)
    g_object_set (thumbnails->caption_cell, "width", width, NULL);
  gtk_icon_view_set_item_width (GTK_ICON_VIEW (thumbnails->view), width);
}

void
frond_thumbnails_clear (FrondThumbnails *thumbnails)
{
  cancel_jobs (thumbnails);
  point_at (thumbnails, NULL);
  /* With the view attached, clearing takes time as the square of the items. */
  gtk_icon_view_set_model (GTK_ICON_VIEW (thumbnails->view), NULL);
  gtk_list_store_clear (thumbnails->store);
  g_array_set_size (thumbnails->items, 0);
  gtk_icon_view_set_model (GTK_ICON_VIEW (thumbnails->view), GTK_TREE_MODEL (thumbnails->store));
}

void
frond_thumbnails_free (FrondThumbnails *thumbnails)
{
  thumbnails->style.point = NULL;
  frond_thumbnails_clear (thumbnails);
  while (thumbnails->n_jobs > 0)
    g_main_context_iteration (NULL, TRUE);
  gtk_widget_destroy (thumbnails->scroller);
  g_object_unref (thumbnails->scroller);
  g_object_unref (thumbnails->view);
  g_object_unref (thumbnails->store);
  g_object_unref (thumbnails->wanted);
  g_array_unref (thumbnails->items);
  cairo_surface_destroy (thumbnails->blank);
  g_free (thumbnails);
}

GtkWidget *
frond_thumbnails_get_widget (const FrondThumbnails *thumbnails)
{
  return thumbnails->scroller;
}

void
frond_thumbnails_focus (FrondThumbnails *thumbnails)
{
  gtk_widget_grab_focus (thumbnails->view);
}

void
frond_thumbnails_add (FrondThumbnails *thumbnails, FrondThumbnail thumbnail)
{
  const Source source = { thumbnail.entries, thumbnail.index, thumbnail.relative,
                          thumbnail.recipe };
  const FrondEntry *entry = entry_of (&source);
  const Item item = { source_copy (source), g_strdup (thumbnail.key), !entry->scene };
  const char *caption = thumbnail.caption ? thumbnail.caption : entry->name;
  g_autofree char *tooltip =
      g_markup_escape_text (thumbnail.tooltip ? thumbnail.tooltip : caption, -1);
  const guint position = thumbnails->items->len;
  g_array_append_val (thumbnails->items, item);
  gtk_list_store_insert_with_values (thumbnails->store, NULL, -1, COLUMN_ITEM, position,
                                     COLUMN_CAPTION, caption, COLUMN_TOOLTIP,
                                     *tooltip ? tooltip : NULL, -1);
  if (entry->error)
    show_failure (thumbnails, position, entry->error);
}

void
frond_thumbnails_set_caption (FrondThumbnails *thumbnails, guint position, const char *text)
{
  GtkTreeIter row;
  gtk_tree_model_iter_nth_child (GTK_TREE_MODEL (thumbnails->store), &row, NULL, (int) position);
  gtk_list_store_set (thumbnails->store, &row, COLUMN_CAPTION, text, -1);
}

const FrondEntry *
frond_thumbnails_get_entry (const FrondThumbnails *thumbnails, guint position)
{
  const Source *source = &item_at (thumbnails, position)->source;
  return source->relative ? NULL : entry_of (source);
}
