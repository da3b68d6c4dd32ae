#include "dialog/library/take.h"

void
frond_take_scene (FrondEditor *editor, const FrondScene *scene)
{
  FrondOutput *output = &editor->document->now.output;
  if (frond_scene_needs_picture (scene) && editor->request->drawable
      && !frond_output_get_picture (output))
    output->picture_id = gimp_item_get_id (GIMP_ITEM (editor->request->drawable));
  frond_document_replace (editor->document, scene);
  frond_editor_say (editor, GTK_MESSAGE_INFO, NULL);
}

void
frond_take_entry (FrondEditor *editor, const FrondEntry *entry)
{
  if (!entry->scene)
  {
    frond_editor_say (editor, GTK_MESSAGE_ERROR, entry->error->message);
    return;
  }
  frond_take_scene (editor, entry->scene);
  frond_editor_warn (editor, entry->warnings);
}
