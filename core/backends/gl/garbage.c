#include "backends/gl/garbage.h"

#include <epoxy/gl.h>

typedef struct
{
  FrondGarbageKind kind;
  GLuint name;
} Object;

struct FrondGarbage
{
  GAsyncQueue *objects;
};

FrondGarbage *
frond_garbage_new (void)
{
  FrondGarbage *garbage = g_new (FrondGarbage, 1);
  garbage->objects = g_async_queue_new_full (g_free);
  return garbage;
}

void
frond_garbage_free (FrondGarbage *garbage)
{
  g_async_queue_unref (garbage->objects);
  g_free (garbage);
}

void
frond_garbage_add (FrondGarbage *garbage, FrondGarbageKind kind, guint name)
{
  g_async_queue_push (garbage->objects, g_memdup2 (&(Object) { kind, name }, sizeof (Object)));
}

void
frond_garbage_collect (FrondGarbage *garbage)
{
  for (Object *object; (object = g_async_queue_try_pop (garbage->objects)); g_free (object))
    switch (object->kind)
    {
    case FROND_GARBAGE_TEXTURE:
      glDeleteTextures (1, &object->name);
      break;
    case FROND_GARBAGE_BUFFER:
      glDeleteBuffers (1, &object->name);
      break;
    case FROND_GARBAGE_VERTEX_ARRAY:
      glDeleteVertexArrays (1, &object->name);
      break;
    }
}
