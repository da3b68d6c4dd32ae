#include "backends/gl/numbers.h"

#define LOCATION 3

void
frond_gpu_attach_numbers (FrondGpu *gpu)
{
  if (!gpu->numbers)
  {
    g_autofree GLint *numbers = g_new (GLint, FROND_N_VERTEX_NUMBERS);
    for (int i = 0; i < FROND_N_VERTEX_NUMBERS; i++)
      numbers[i] = i;
    glGenBuffers (1, &gpu->numbers);
    glBindBuffer (GL_ARRAY_BUFFER, gpu->numbers);
    glBufferData (GL_ARRAY_BUFFER, FROND_N_VERTEX_NUMBERS * sizeof *numbers, numbers,
                  GL_STATIC_DRAW);
  }
  glBindBuffer (GL_ARRAY_BUFFER, gpu->numbers);
  glVertexAttribIPointer (LOCATION, 1, GL_INT, 0, NULL);
  glEnableVertexAttribArray (LOCATION);
}
