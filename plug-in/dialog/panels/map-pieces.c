#include "dialog/panels/map-pieces.h"

#include "dialog/model/piece.h"
#include "dialog/model/thumbnail.h"

#define REST_MILLISECONDS 300

typedef struct
{
  cairo_surface_t *picture;
  gboolean fresh;
} Piece;

struct FrondPieces
{
  FrondEditor *editor;
  GtkTreeView *list;
  GArray *pieces;
  FrondScene *scene; /* that the fresh pieces are of; it stays while there is a thread */
  const FrondImage *input;
  gboolean unchecked; /* the document has changed since that was compared with it */
  guint timer;

  /* The present job. */
  GThread *thread;
  GCancellable *wanted;
  guint map;
  FrondThumbnailOptions options;
};

static void
clear_piece (gpointer data)
{
  cairo_surface_destroy (((Piece *) data)->picture);
}

static gboolean finish_job (gpointer data);

static gpointer
run_job (gpointer data)
{
  FrondPieces *pieces = data;
  g_autoptr (FrondScene) lit = frond_piece_light (pieces->scene, pieces->map);
  cairo_surface_t *picture =
      lit ? frond_thumbnail_draw (lit, pieces->options, pieces->wanted, NULL) : NULL;
  g_idle_add (finish_job, pieces);
  return picture;
}

/* A view that follows the fractal frames it for the thumbnail's own shape. */
static FrondScene *
copy_scene (const FrondDocument *document)
{
  FrondScene *scene = frond_piece_copy_scene (document);
  if (document->now.follow && !scene->seamless)
  {
    frond_view_unpin (&scene->view);
    scene->view = frond_view_resolve (&scene->view, &document->survey,
                                      (double) FROND_PIECE_WIDTH / FROND_PIECE_HEIGHT);
  }
  return scene;
}

static void
check_scene (FrondPieces *pieces)
{
  g_autoptr (FrondScene) scene = copy_scene (pieces->editor->document);
  const FrondImage *input = frond_editor_get_input (pieces->editor);
  pieces->unchecked = FALSE;
  if (pieces->scene && input == pieces->input && frond_scene_equal (scene, pieces->scene))
    return;
  frond_scene_free (pieces->scene);
  pieces->scene = g_steal_pointer (&scene);
  pieces->input = input;
  g_array_set_size (pieces->pieces, pieces->scene->n_maps);
  for (guint i = 0; i < pieces->pieces->len; i++)
    g_array_index (pieces->pieces, Piece, i).fresh = FALSE;
}

static void
start_job (FrondPieces *pieces)
{
  const FrondDocument *document = pieces->editor->document;
  g_autoptr (GtkTreePath) first = NULL;
  g_autoptr (GtkTreePath) last = NULL;
  if (pieces->thread || pieces->timer || document->held || document->playing
      || !gtk_widget_get_mapped (GTK_WIDGET (pieces->list))
      || !gtk_tree_view_get_visible_range (pieces->list, &first, &last))
    return;
  if (pieces->unchecked)
    check_scene (pieces);
  const guint end = MIN ((guint) gtk_tree_path_get_indices (last)[0] + 1, pieces->pieces->len);
  guint map = (guint) gtk_tree_path_get_indices (first)[0];
  while (map < end && g_array_index (pieces->pieces, Piece, map).fresh)
    map++;
  if (map >= end)
    return;
  pieces->map = map;
  pieces->options =
      (FrondThumbnailOptions) { FROND_PIECE_WIDTH, FROND_PIECE_HEIGHT,
                                gtk_widget_get_scale_factor (GTK_WIDGET (pieces->list)),
                                pieces->input };
  g_cancellable_reset (pieces->wanted);
  pieces->thread = g_thread_new ("frond-piece", run_job, pieces);
}

static gboolean
finish_job (gpointer data)
{
  FrondPieces *pieces = data;
  Piece drawn = { g_thread_join (g_steal_pointer (&pieces->thread)), TRUE };
  if (g_cancellable_is_cancelled (pieces->wanted))
    clear_piece (&drawn);
  else
  {
    clear_piece (&g_array_index (pieces->pieces, Piece, pieces->map));
    g_array_index (pieces->pieces, Piece, pieces->map) = drawn;
    gtk_widget_queue_draw (GTK_WIDGET (pieces->list));
  }
  start_job (pieces);
  return G_SOURCE_REMOVE;
}

static gboolean
come_to_rest (gpointer data)
{
  FrondPieces *pieces = data;
  /* The end of a gesture that has changed nothing is not announced. */
  if (pieces->editor->document->held)
    return G_SOURCE_CONTINUE;
  pieces->timer = 0;
  start_job (pieces);
  return G_SOURCE_REMOVE;
}

static void
wait_for_rest (FrondPieces *pieces)
{
  pieces->unchecked = TRUE;
  g_cancellable_cancel (pieces->wanted);
  g_clear_handle_id (&pieces->timer, g_source_remove);
  pieces->timer = g_timeout_add (REST_MILLISECONDS, come_to_rest, pieces);
}

static void
forget (FrondPieces *pieces)
{
  wait_for_rest (pieces);
  for (guint i = 0; i < pieces->pieces->len; i++)
  {
    clear_piece (&g_array_index (pieces->pieces, Piece, i));
    g_array_index (pieces->pieces, Piece, i) = (Piece) { NULL };
  }
}

/* Whatever brings other rows into sight also redraws the list. */
static gboolean
after_drawing (FrondPieces *pieces)
{
  start_job (pieces);
  return FALSE;
}

static void
pieces_free (FrondPieces *pieces)
{
  g_signal_handlers_disconnect_by_data (pieces->editor->document, pieces);
  g_signal_handlers_disconnect_by_data (pieces->list, pieces);
  g_clear_handle_id (&pieces->timer, g_source_remove);
  g_cancellable_cancel (pieces->wanted);
  if (pieces->thread)
  {
    cairo_surface_destroy (g_thread_join (pieces->thread));
    g_idle_remove_by_data (pieces);
  }
  g_object_unref (pieces->wanted);
  g_array_unref (pieces->pieces);
  frond_scene_free (pieces->scene);
  g_free (pieces);
}

FrondPieces *
frond_pieces_new (FrondEditor *editor, GtkTreeView *list)
{
  FrondPieces *pieces = g_new0 (FrondPieces, 1);
  *pieces = (FrondPieces) { editor, list, g_array_new (FALSE, TRUE, sizeof (Piece)),
                            .wanted = g_cancellable_new () };
  g_array_set_clear_func (pieces->pieces, clear_piece);
  g_signal_connect_swapped (editor->document, "changed", G_CALLBACK (wait_for_rest), pieces);
  g_signal_connect_swapped (editor->document, "replaced", G_CALLBACK (forget), pieces);
  g_signal_connect_data (list, "draw", G_CALLBACK (after_drawing), pieces, NULL,
                         G_CONNECT_AFTER | G_CONNECT_SWAPPED);
  g_signal_connect_swapped (list, "destroy", G_CALLBACK (pieces_free), pieces);
  wait_for_rest (pieces);
  return pieces;
}

cairo_surface_t *
frond_pieces_get (const FrondPieces *pieces, guint map)
{
  return map < pieces->pieces->len ? g_array_index (pieces->pieces, Piece, map).picture : NULL;
}
