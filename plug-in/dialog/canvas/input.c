#include "dialog/canvas/input.h"

#include "dialog/canvas/loupe.h"
#include "dialog/model/edits.h"
#include "dialog/widgets/commands.h"

#define DRAG_THRESHOLD 3.0
#define ZOOM_PER_NOTCH 1.2
#define MENU                                                                                       \
  "add duplicate delete | flip-x flip-y rotate | select-all | frames snap trace orbit fit | "      \
  "show-frames loupe alone | copy "                                                                \
  "paste"

static const char *
describe_grip (FrondGrip grip)
{
  gboolean body = grip.part == FROND_PART_BODY;
  if (grip.part == FROND_PART_NONE)
    return _ (
        "Drag to pan, scroll to zoom. With Ctrl, move the fractal in the layer. Shift selects.");
  if (grip.item == FROND_ITEM_BASE)
    return body ? _ ("Drag to move the whole fractal in the layer.")
                : _ ("Drag to turn and scale the whole fractal in the layer.");
  if (grip.item == FROND_ITEM_SOURCE)
    return body ? _ ("Drag to move the condensation source.")
                : _ ("Drag to turn and scale the condensation source.");
  if (body)
    return _ ("Drag to move. Ctrl snaps; Shift keeps to an axis, or adds to the selection.");
  return grip.part == FROND_PART_CORNER
             ? _ ("Drag to rotate and scale. Ctrl snaps; Shift does only one of the two.")
             : _ ("Drag to stretch and shear. Ctrl snaps; Shift does only one of the two.");
}

static void
show_grip (FrondCanvas *canvas, FrondGrip grip)
{
  canvas->grip = grip;
  const char *name = canvas->gesture == GESTURE_PAN ? "grabbing"
                     : grip.part == FROND_PART_NONE ? "default"
                     : grip.part == FROND_PART_BODY ? "move"
                                                    : "crosshair";
  g_autoptr (GdkCursor) cursor =
      gdk_cursor_new_from_name (gtk_widget_get_display (canvas->widget), name);
  gdk_window_set_cursor (gtk_widget_get_window (canvas->widget), cursor);
  if (!gtk_widget_get_visible (canvas->widget))
    return;
  frond_editor_hint (canvas->editor, frond_editor_is_on (canvas->editor, "orbit")
                                         ? _ ("Drag to orbit. Press O to edit the frames again.")
                                         : describe_grip (grip));
  gtk_widget_queue_draw (canvas->widget);
}

static FrondGrip
pick (const FrondCanvas *canvas)
{
  if (!canvas->inside || canvas->space || !frond_canvas_shows_frames (canvas))
    return (FrondGrip) { FROND_PART_NONE };
  g_autoptr (GArray) frames = frond_canvas_lay_out (canvas);
  return frond_frames_pick (frames, canvas->pointer);
}

static void
hover (FrondCanvas *canvas)
{
  FrondGrip grip = pick (canvas);
  if (grip.part != canvas->grip.part || grip.item != canvas->grip.item
      || grip.index != canvas->grip.index)
    show_grip (canvas, grip);
}

static void
select_grip (FrondCanvas *canvas, gboolean extend)
{
  FrondDocument *document = canvas->editor->document;
  if (canvas->grip.part == FROND_PART_NONE || canvas->grip.item < 0)
    return;
  canvas->was_selected = frond_document_is_selected (document, (guint) canvas->grip.item);
  frond_document_select (document, (guint) canvas->grip.item, extend || canvas->was_selected);
  frond_document_commit (document, NULL);
}

static gboolean
press (GtkWidget *widget, GdkEventButton *event, FrondCanvas *canvas)
{
  if (event->type != GDK_BUTTON_PRESS || canvas->gesture != GESTURE_NONE)
    return TRUE;
  gtk_widget_grab_focus (widget);
  canvas->inside = TRUE;
  canvas->pressed = canvas->pointer = (FrondPoint) { event->x, event->y };
  canvas->button = event->button;
  canvas->grip =
      event->button == GDK_BUTTON_MIDDLE ? (FrondGrip) { FROND_PART_NONE } : pick (canvas);
  gboolean shift = (event->state & GDK_SHIFT_MASK) != 0;
  select_grip (canvas, shift);
  if (gdk_event_triggers_context_menu ((GdkEvent *) event))
  {
    gtk_menu_popup_at_pointer (GTK_MENU (canvas->menu), (GdkEvent *) event);
    return TRUE;
  }
  gboolean plain = event->button == GDK_BUTTON_PRIMARY && !canvas->space;
  if (plain && canvas->grip.part == FROND_PART_NONE && frond_primary_key_is_held (event->state))
    canvas->grip = (FrondGrip) { FROND_PART_BODY, FROND_ITEM_BASE };
  canvas->gesture = canvas->grip.part ? GESTURE_PRESSED
                    : plain && shift  ? GESTURE_BAND
                                      : GESTURE_PAN;
  if (plain && canvas->gesture == GESTURE_PAN && frond_editor_is_on (canvas->editor, "orbit"))
  {
    canvas->gesture = GESTURE_ORBIT;
    frond_document_hold (canvas->editor->document);
  }
  canvas->editor->dragged = widget;
  show_grip (canvas, canvas->grip);
  return TRUE;
}

static gboolean
move (GtkWidget *widget, GdkEventMotion *event, FrondCanvas *canvas)
{
  FrondPoint last = canvas->pointer;
  canvas->pointer = (FrondPoint) { event->x, event->y };
  canvas->inside = TRUE;
  if (canvas->gesture == GESTURE_PRESSED
      && frond_point_distance (canvas->pointer, canvas->pressed) >= DRAG_THRESHOLD)
  {
    canvas->gesture = GESTURE_DRAG;
    canvas->drag = frond_drag_begin (canvas->editor->document, canvas->grip,
                                     frond_canvas_from_scene (canvas), canvas->pressed);
  }
  if (canvas->gesture == GESTURE_DRAG)
  {
    gboolean whole = canvas->grip.item == FROND_ITEM_BASE && canvas->grip.part == FROND_PART_BODY;
    canvas->snapping = !whole
                       && frond_editor_is_on (canvas->editor, "snap")
                              != (frond_primary_key_is_held (event->state));
    frond_drag_update (canvas->drag, canvas->pointer,
                       (canvas->snapping ? FROND_DRAG_SNAP : 0)
                           | (event->state & GDK_SHIFT_MASK ? FROND_DRAG_CONSTRAIN : 0));
  }
  else if (canvas->gesture == GESTURE_PAN)
  {
    frond_camera_pan (&canvas->camera, (FrondPoint) { event->x - last.x, event->y - last.y });
    canvas->camera_moved = TRUE;
    frond_canvas_look (canvas);
  }
  else if (canvas->gesture == GESTURE_ORBIT)
    frond_edit_orbit (canvas->editor->document,
                      (FrondPoint) { event->x - last.x, event->y - last.y });
  else if (canvas->gesture == GESTURE_BAND)
    gtk_widget_queue_draw (widget);
  else if (canvas->gesture == GESTURE_NONE)
  {
    frond_loupe_aim (canvas, canvas->pointer);
    hover (canvas);
  }
  return TRUE;
}

static void
select_band (FrondCanvas *canvas)
{
  FrondDocument *document = canvas->editor->document;
  FrondBox band =
      frond_box_include (frond_box_include (FROND_BOX_EMPTY, canvas->pressed), canvas->pointer);
  g_autoptr (GArray) frames = frond_canvas_lay_out (canvas);
  gboolean any = FALSE;
  for (guint i = 0; i < frames->len; i++)
  {
    const FrondFrame *frame = &g_array_index (frames, FrondFrame, i);
    if (frame->item < 0 || !frond_box_contains (band, frame->badge))
      continue;
    frond_document_select (document, (guint) frame->item, any);
    any = TRUE;
  }
  frond_document_commit (document, NULL);
}

static void
end_gesture (FrondCanvas *canvas, gboolean keep)
{
  canvas->editor->dragged = NULL;
  if (canvas->gesture == GESTURE_ORBIT)
    frond_document_release (canvas->editor->document, keep);
  canvas->gesture = GESTURE_NONE;
  if (canvas->drag)
    frond_drag_end (g_steal_pointer (&canvas->drag), keep);
  show_grip (canvas, pick (canvas));
}

static gboolean
release (GtkWidget *widget, GdkEventButton *event, FrondCanvas *canvas)
{
  FrondDocument *document = canvas->editor->document;
  if (event->button != canvas->button)
    return TRUE;
  if (canvas->gesture == GESTURE_BAND)
    select_band (canvas);
  /* A press on a selected frame keeps the others, in case a drag follows. A click does not. */
  if (canvas->gesture == GESTURE_PRESSED && canvas->grip.item >= 0 && canvas->was_selected)
  {
    if (event->state & GDK_SHIFT_MASK)
      frond_document_deselect (document, (guint) canvas->grip.item);
    else
      frond_document_select (document, (guint) canvas->grip.item, FALSE);
    frond_document_commit (document, NULL);
  }
  end_gesture (canvas, TRUE);
  return TRUE;
}

static gboolean
lose_grab (FrondCanvas *canvas)
{
  if (canvas->gesture != GESTURE_NONE)
    end_gesture (canvas, TRUE);
  return FALSE;
}

static gboolean
leave (GtkWidget *widget, GdkEventCrossing *event, FrondCanvas *canvas)
{
  /* The menu takes the pointer, but its commands still mean the place where it was opened. */
  if (canvas->gesture == GESTURE_NONE && event->mode == GDK_CROSSING_NORMAL
      && !gtk_widget_get_visible (canvas->menu))
  {
    canvas->inside = canvas->space = FALSE;
    hover (canvas);
  }
  return FALSE;
}

static gboolean
scroll (GtkWidget *widget, GdkEventScroll *event, FrondCanvas *canvas)
{
  FrondDocument *document = canvas->editor->document;
  double notches =
      event->direction == GDK_SCROLL_SMOOTH
          ? -event->delta_y
          : (event->direction == GDK_SCROLL_UP) - (event->direction == GDK_SCROLL_DOWN);
  double factor = pow (ZOOM_PER_NOTCH, notches);
  if (canvas->gesture != GESTURE_NONE || notches == 0)
    return TRUE;
  canvas->pointer = (FrondPoint) { event->x, event->y };
  canvas->inside = TRUE;
  if (frond_primary_key_is_held (event->state))
  {
    frond_edit_place (
        document, &document->view,
        frond_affine_about (frond_affine_scale (factor, factor), frond_canvas_get_spot (canvas)));
    frond_document_commit (document, "zoom");
  }
  else
    frond_canvas_zoom (canvas, factor);
  hover (canvas);
  return TRUE;
}

static gboolean
press_arrow (FrondCanvas *canvas, const GdkEventKey *event)
{
  FrondDocument *document = canvas->editor->document;
  int x = (event->keyval == GDK_KEY_Right) - (event->keyval == GDK_KEY_Left);
  int y = (event->keyval == GDK_KEY_Down) - (event->keyval == GDK_KEY_Up);
  double step = event->state & GDK_SHIFT_MASK ? 10 : 1;
  if (x == 0 && y == 0)
    return FALSE;
  if (event->state & GDK_MOD1_MASK)
  {
    frond_loupe_step (canvas, (FrondPoint) { x, y });
    return TRUE;
  }
  if (frond_primary_key_is_held (event->state))
  {
    double scale = pow (1.005, -y * step);
    frond_edit_nudge (
        document,
        frond_affine_about (frond_affine_place ((FrondPoint) { 0, 0 }, scale, scale,
                                                (document->view.flip ? 0.5 : -0.5) * x * step),
                            frond_edit_get_middle (document)));
    return TRUE;
  }
  FrondPoint shift = frond_canvas_to_scene_shift (canvas, (FrondPoint) { x * step, y * step });
  frond_edit_nudge (document, frond_affine_shift (shift.x, shift.y));
  return TRUE;
}

static gboolean
press_key (GtkWidget *widget, GdkEventKey *event, FrondCanvas *canvas)
{
  FrondDocument *document = canvas->editor->document;
  if (canvas->gesture != GESTURE_NONE)
  {
    if (event->keyval == GDK_KEY_Escape)
      end_gesture (canvas, FALSE);
    return TRUE;
  }
  if (event->keyval == GDK_KEY_space)
  {
    canvas->space = TRUE;
    hover (canvas);
    return TRUE;
  }
  if (event->keyval != GDK_KEY_Page_Up && event->keyval != GDK_KEY_Page_Down)
    return press_arrow (canvas, event);
  guint count = document->now.scene->n_maps;
  frond_document_select (
      document,
      (frond_document_get_lead (document) + (event->keyval == GDK_KEY_Page_Up ? count - 1 : 1))
          % count,
      FALSE);
  frond_document_commit (document, NULL);
  return TRUE;
}

static gboolean
release_key (GtkWidget *widget, GdkEventKey *event, FrondCanvas *canvas)
{
  canvas->space &= event->keyval != GDK_KEY_space;
  return FALSE;
}

static gboolean
show_menu (GtkWidget *widget, FrondCanvas *canvas)
{
  gtk_menu_popup_at_widget (GTK_MENU (canvas->menu), widget, GDK_GRAVITY_CENTER,
                            GDK_GRAVITY_NORTH_WEST, NULL);
  return TRUE;
}

void
frond_canvas_connect_input (FrondCanvas *canvas)
{
  GtkWidget *widget = canvas->widget;
  g_autoptr (GMenuModel) model = frond_action_menu_new (MENU);
  canvas->menu = gtk_menu_new_from_model (model);
  gtk_menu_attach_to_widget (GTK_MENU (canvas->menu), widget, NULL);
  frond_editor_hint (canvas->editor,
                     _ ("Drag a frame's inside, corner or edge to shape the fractal."));

  gtk_widget_set_can_focus (widget, TRUE);
  gtk_widget_add_events (widget, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK
                                     | GDK_POINTER_MOTION_MASK | GDK_LEAVE_NOTIFY_MASK
                                     | GDK_SCROLL_MASK | GDK_SMOOTH_SCROLL_MASK | GDK_KEY_PRESS_MASK
                                     | GDK_KEY_RELEASE_MASK);
  g_signal_connect (widget, "button-press-event", G_CALLBACK (press), canvas);
  g_signal_connect (widget, "motion-notify-event", G_CALLBACK (move), canvas);
  g_signal_connect (widget, "button-release-event", G_CALLBACK (release), canvas);
  g_signal_connect_swapped (widget, "grab-broken-event", G_CALLBACK (lose_grab), canvas);
  g_signal_connect (widget, "leave-notify-event", G_CALLBACK (leave), canvas);
  g_signal_connect (widget, "scroll-event", G_CALLBACK (scroll), canvas);
  g_signal_connect (widget, "key-press-event", G_CALLBACK (press_key), canvas);
  g_signal_connect (widget, "key-release-event", G_CALLBACK (release_key), canvas);
  g_signal_connect (widget, "popup-menu", G_CALLBACK (show_menu), canvas);
}
