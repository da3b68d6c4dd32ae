#include "backends/gl/test-draw.h"

#define WIDTH 4
#define N_POINTS 3
#define N_ROUNDS 1000
/* Wide for floats, and far less than half floats would be off by. */
#define TOLERANCE 0.05F

/* Its objects live as long as the context, so a later draw also shows whether the GPU's memory has
 * been kept. */
struct FrondTestDraw
{
  FrondSheet *table, *target;
  GLuint program, vertex_array, buffers[2];
  guint round; /* changes the answer, so that the last one cannot pass for it */
};

/* A point gains the first texel at each step, and every fragment the mean of the last two. */
static const FrondPixel table[WIDTH] = {
  { 4097.25F, -3, 0.5F, 70 },
  { 0, 0, 0, 0 },
  { 1, 0, 3, 0.5F },
  { 2, 1, 0, 1.5F },
};

static FrondTestDraw *
prepare (FrondGpu *gpu, FrondTask *task)
{
  FrondTestDraw *test = g_new0 (FrondTestDraw, 1);
  g_autofree char *vertex = frond_gl_source_new ((const char *const[]) { "test-draw.vert", NULL });
  g_autofree char *fragment =
      frond_gl_source_new ((const char *const[]) { "test-draw.frag", NULL });
  test->program = frond_gl_program_new (vertex, fragment, (const char *const[]) { "after", NULL },
                                        &task->error);
  test->table = gpu->backend.ops->sheet_new (&gpu->backend, WIDTH, 1, table, task);
  test->target = gpu->backend.ops->sheet_new (&gpu->backend, WIDTH, 1, NULL, task);
  glGenVertexArrays (1, &test->vertex_array);
  glGenBuffers (2, test->buffers);
  return test;
}

/* Draws the triangle, and then two steps of the points that begin as @start. */
static void
draw (const FrondTestDraw *test, const FrondPixel start[N_POINTS])
{
  glClear (GL_COLOR_BUFFER_BIT);
  glUseProgram (test->program);
  glBindTexture (GL_TEXTURE_2D, ((const Sheet *) test->table)->texture);
  glBindVertexArray (test->vertex_array);
  glEnableVertexAttribArray (0);
  for (int i = 0; i < 2; i++)
  {
    glBindBuffer (GL_ARRAY_BUFFER, test->buffers[i]);
    glBufferData (GL_ARRAY_BUFFER, N_POINTS * sizeof *start, start, GL_DYNAMIC_COPY);
  }
  glVertexAttribPointer (0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
  const GLint as_points = glGetUniformLocation (test->program, "as_points");
  glUniform1i (as_points, FALSE);
  glDrawArraysInstanced (GL_TRIANGLES, 0, 3, 1);

  glUniform1i (as_points, TRUE);
  for (int step = 0; step < 2; step++)
  {
    glBindBuffer (GL_ARRAY_BUFFER, test->buffers[step]);
    glVertexAttribPointer (0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
    glBindBufferBase (GL_TRANSFORM_FEEDBACK_BUFFER, 0, test->buffers[1 - step]);
    glBeginTransformFeedback (GL_POINTS);
    glDrawArrays (GL_POINTS, 0, N_POINTS);
    glEndTransformFeedback ();
  }
}

static gboolean
is_right (const FrondPixel found[WIDTH], const FrondPixel start[N_POINTS])
{
  const FrondPixel tap = (table[2] + table[3]) / 2;
  for (int x = 0; x < WIDTH; x++)
  {
    FrondPixel expected = tap;
    for (int step = 1; step <= 2 && x < N_POINTS; step++)
      expected += start[x] + (float) step * table[0] + tap;
    for (int c = 0; c < 4; c++)
      if (!(fabsf (found[x][c] - expected[c]) <= TOLERANCE))
        return FALSE;
  }
  return TRUE;
}

void
frond_gpu_test_draw (FrondGpu *gpu, FrondTask *task)
{
  if (!gpu->test)
    gpu->test = prepare (gpu, task);
  FrondTestDraw *test = gpu->test;
  if (!frond_gpu_bind_target (test->target, task))
    return;
  test->round = (test->round + 1) % N_ROUNDS;
  FrondPixel start[N_POINTS], found[WIDTH] = { { 0 } };
  for (int i = 0; i < N_POINTS; i++)
    start[i] = (FrondPixel) { 1, 2, 3, 4 } * (float) (test->round + (guint) i);
  draw (test, start);
  frond_gpu_restore_state (gpu);
  gpu->backend.ops->read (&gpu->backend, test->target, found, WIDTH, task);
  if (frond_task_ok (task) && !is_right (found, start))
    frond_fail (&task->error, FROND_ERROR_GPU,
                _ ("the OpenGL driver draws a test pattern wrongly"));
}

void
frond_test_draw_free (FrondTestDraw *test)
{
  if (!test)
    return;
  g_free (test->table);
  g_free (test->target);
  g_free (test);
}
