/* OpenGL objects whose owner has gone while the context may not be current, or may be lost. */
#pragma once

#include <glib.h>

typedef enum
{
  FROND_GARBAGE_TEXTURE,
  FROND_GARBAGE_BUFFER,
  FROND_GARBAGE_VERTEX_ARRAY,
} FrondGarbageKind;

typedef struct FrondGarbage FrondGarbage;

FrondGarbage *frond_garbage_new (void);
/* Makes no OpenGL call: what is left goes with the context. */
void frond_garbage_free (FrondGarbage *garbage);

/* From any thread, at any time. */
void frond_garbage_add (FrondGarbage *garbage, FrondGarbageKind kind, guint name);

/* Deletes the objects. The context must be current. */
void frond_garbage_collect (FrondGarbage *garbage);
