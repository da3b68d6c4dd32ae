/* Runs a formula as the back ends do, with the same random numbers for every point. */
#include <epoxy/gl.h>

#include "backends/gl/program.h"
#include "base/rng.h"
#include "formula.h"
#include "kernels/maths.h"

#define MOST_LANES 16

void
formula_seed (Formula *formula, guint64 seed)
{
  FrondRng rng = frond_rng_start (seed, 0);
  VectorRng rng_state;
  for (int i = 0; i < 4; i++)
  {
    formula->rng_state[i] = (guint32) frond_rng_next (&rng);
    rng_state.s[i] = (Uints) { formula->rng_state[i] };
  }
  for (int i = 0; i < N_DRAWS; i++)
    formula->inputs[INPUT_DRAWS + i] = v_random (&rng_state)[0];
}

static Triple
run_kernel (const Formula *formula, const FrondKernels *kernels, Triple point)
{
  const double *inputs = formula->inputs;
  float in[3][MOST_LANES] = { { (float) point.x }, { (float) point.y }, { (float) point.z } };
  float out[3][MOST_LANES] = { 0 };
  FrondTerm given = { formula->kind, inputs[INPUT_WEIGHT] };
  memcpy (given.parameters, inputs + INPUT_PARAMETERS,
          FROND_MAX_CLASSIC_PARAMETERS * sizeof *inputs);
  const FrondFlameTerm term = frond_flame_term_compile (&given, frond_term_get_stage (&given),
                                                        &(FrondTermContext) { .keeps_z = TRUE });
  if (formula->inverse >= 0)
  {
    FrondWarp warp = { NULL, formula->inverse, .before = FROND_AFFINE_IDENTITY,
                       .after = FROND_AFFINE_IDENTITY };
    memcpy (warp.parameters, term.values + 1, sizeof warp.parameters);
    kernels->invert (&warp, formula->branch, &(FrondRow) { in[0], in[1], in[2], 1 });
    return (Triple) { in[0][0], in[1][0], in[2][0] };
  }

  const float pre[2][4] = { { 0, (float) inputs[INPUT_B], 0, (float) inputs[INPUT_E] },
                            { 0, (float) inputs[INPUT_D], 0, (float) inputs[INPUT_F] } };
  guint32 rng_state[4 * MOST_LANES] = { 0 };
  for (gssize i = 0; i < 4; i++)
    rng_state[i * kernels->lanes] = formula->rng_state[i];
  FrondVariationRun run = {
    { in[0], in[1], in[2] }, { out[0], out[1], out[2] }, 1, TRUE, pre, rng_state
  };
  kernels->vary (&run, &term);
  return (Triple) { out[0][0], out[1][0], out[2][0] };
}

void
evaluate_on_cpu (const Formula *formula, const FrondKernels *kernels, const Triple *points,
                 Triple *results, guint count)
{
  guint mode = frond_cpu_flush_denormals ();
  for (guint i = 0; i < count; i++)
    results[i] = run_kernel (formula, kernels, points[i]);
  frond_cpu_restore (mode);
}

static char *
write_shader (const Formula *formula)
{
  static const char *const first_dz[] = {
    [FROND_VARIATION_PRE] = "0.0", [FROND_VARIATION_SUM] = "w * z", [FROND_VARIATION_POST] = "z"
  };
  const FrondVariation *variation = &frond_variations[formula->kind];
  const FrondInverse *inverse = formula->inverse < 0 ? NULL : &frond_inverses[formula->inverse];
  g_autofree char *start = frond_gl_source_new ((const char *const[]) { NULL });
  GString *text = g_string_new (start);
  frond_gl_source_append_language (text);
  g_string_append_printf (text,
                          "uniform float inputs[%d]%s;\n"
                          "layout (location = 0) in vec3 point_;\n"
                          "out vec3 result_;\n"
                          "#define random() inputs[next_draw++]\n"
                          "void main ()\n{\n"
                          "int next_draw = %d;\n",
                          N_INPUTS, inverse ? ", k" : "", INPUT_DRAWS);
  static const char *const names[] = { "m_b", "m_d", "m_e", "m_f", "w" };
  for (int i = INPUT_B; i <= INPUT_WEIGHT; i++)
    g_string_append_printf (text, "real %s = inputs[%d];\n", names[i - INPUT_B], i);
  for (int i = 0; variation->parameters[i].name; i++)
    g_string_append_printf (text, "real p_%s = inputs[%d];\n",
                            inverse ? inverse->parameters[i] : variation->parameters[i].name,
                            INPUT_PARAMETERS + i);
  g_string_append_printf (text,
                          "real x = point_.x, y = point_.y, z = point_.z;\n"
                          "real dx = 0.0, dy = 0.0, dz = %s, area = 1.0;\n"
                          "MEASURES\n%s\n"
                          "result_ = vec3 (dx, dy, %s);\n"
                          "gl_Position = vec4 (0.0);\n}\n",
                          first_dz[variation->stage],
                          inverse ? inverse->formula : variation->formula, inverse ? "area" : "dz");
  return g_string_free (text, FALSE);
}

static GLuint
use_program (const Formula *formula)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *source = write_shader (formula);
  GLuint program = frond_gl_program_new (source, "#version 330 core\nvoid main () {}",
                                         (const char *const[]) { "result_", NULL }, &error);
  g_assert_no_error (error);
  float inputs[N_INPUTS];
  for (int i = 0; i < N_INPUTS; i++)
    inputs[i] = (float) formula->inputs[i];
  glUseProgram (program);
  glUniform1fv (glGetUniformLocation (program, "inputs"), N_INPUTS, inputs);
  glUniform1f (glGetUniformLocation (program, "k"), (float) formula->branch);
  return program;
}

void
evaluate_on_gpu (const Formula *formula, const Triple *points, Triple *results, guint count)
{
  GLuint program = use_program (formula), array = 0, buffers[2], framebuffer = 0, target = 0;
  /* Nothing is drawn, but a draw needs a complete target. */
  glGenRenderbuffers (1, &target);
  glBindRenderbuffer (GL_RENDERBUFFER, target);
  glRenderbufferStorage (GL_RENDERBUFFER, GL_RGBA8, 1, 1);
  glGenFramebuffers (1, &framebuffer);
  glBindFramebuffer (GL_FRAMEBUFFER, framebuffer);
  glFramebufferRenderbuffer (GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, target);
  glEnable (GL_RASTERIZER_DISCARD);

  const GLsizeiptr size = (GLsizeiptr) (3 * sizeof (float) * count);
  glGenVertexArrays (1, &array);
  glBindVertexArray (array);
  glGenBuffers (2, buffers);
  glBindBuffer (GL_ARRAY_BUFFER, buffers[0]);
  glBufferData (GL_ARRAY_BUFFER, (GLsizeiptr) (count * sizeof *points), points, GL_STATIC_DRAW);
  glEnableVertexAttribArray (0);
  glVertexAttribPointer (0, 3, GL_DOUBLE, GL_FALSE, 0, NULL);
  glBindBufferBase (GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1]);
  glBufferData (GL_TRANSFORM_FEEDBACK_BUFFER, size, NULL, GL_STREAM_READ);

  glBeginTransformFeedback (GL_POINTS);
  glDrawArrays (GL_POINTS, 0, (GLsizei) count);
  glEndTransformFeedback ();
  g_autofree float *values = g_malloc0 ((gsize) size);
  glGetBufferSubData (GL_TRANSFORM_FEEDBACK_BUFFER, 0, size, values);
  for (gsize i = 0; i < count; i++)
    results[i] = (Triple) { values[3 * i], values[3 * i + 1], values[3 * i + 2] };

  glDeleteBuffers (2, buffers);
  glDeleteVertexArrays (1, &array);
  glDeleteFramebuffers (1, &framebuffer);
  glDeleteRenderbuffers (1, &target);
  glDeleteProgram (program);
  g_assert_cmphex (glGetError (), ==, GL_NO_ERROR);
}
