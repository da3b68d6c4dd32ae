#include "scene/term-program.h"

#include "formula/formula.h"

#define MAX_ROOTS 1e6

static const char *const row_names[FROND_N_ROWS] = {
  "entry_x_", "entry_y_", "entry_z_", "sum_x_", "sum_y_", "sum_z_", "last_x_", "last_y_",
  "last_z_",  "color",    "paint_",   "spare_", "hide",   "shown_", "field_",
};

static const char term_prologue[] =
    "vec3 entry = vec3 (entry_x_, entry_y_, entry_z_);"
    "vec3 sum = is_pre ? entry : vec3 (sum_x_, sum_y_, sum_z_), point_ = is_post_ ? sum : entry;"
    "real x = point_.x, y = point_.y, z = point_.z, dx, dy, dz = passes_z_ ? z_share_ * z : 0;"
    "real r2 = x * x + y * y, r = sqrt (r2), phi = atan2 (y, x), theta = atan2 (x, y);"
    "real old_color_ = color;"
    "if (replaces_) sum = 0;";

static const char term_epilogue[] =
    "sum += vec3 (dx, dy, dz);"
    "if (color_loss_ != 0) color = mix (color, old_color_, color_loss_);"
    "if (is_pre) entry = sum; else sum_x_ = sum.x, sum_y_ = sum.y, sum_z_ = sum.z;"
    "entry_x_ = entry.x, entry_y_ = entry.y, entry_z_ = entry.z;";

/* Without points, a cloud is the origin. */
static FrondTable
get_cloud_row (FrondCloud cloud, const char *name, FrondCloudRow row)
{
  static const double zero = 0;
  return (FrondTable) { name, cloud.size > 0 ? cloud.rows[row] : &zero, MAX (cloud.size, 1) };
}

/* Completes @formula, which has its texts and its own inputs. */
static FrondProgram *
compile (const FrondTermContext *context, FrondCloud cloud, const FrondFunction *more_functions,
         FrondFormula formula, GError **error)
{
  static const double white = 0xffffff;
  g_autoptr (GArray) all = g_array_new (TRUE, TRUE, sizeof (FrondInput));
  for (int row = 0; row < FROND_N_ROWS; row++)
    g_array_append_vals (all, &(FrondInput) { row_names[row], FROND_INPUT_ROW, row }, 1);
  for (const FrondInput *input = formula.inputs; input->name; input++)
    g_array_append_vals (all, input, 1);
  const FrondTable tables[] = {
    { "packed_palette", context->palette ? context->palette : &white,
      context->palette ? context->n_palette : 1 },
    get_cloud_row (cloud, "cloud_x_", FROND_CLOUD_X),
    get_cloud_row (cloud, "cloud_y_", FROND_CLOUD_Y),
    get_cloud_row (cloud, "cloud_z_", FROND_CLOUD_Z),
    get_cloud_row (cloud, "cloud_color_", FROND_CLOUD_COLOR),
    get_cloud_row (cloud, "cloud_paint_", FROND_CLOUD_PAINT),
    get_cloud_row (cloud, "cloud_hidden_", FROND_CLOUD_HIDDEN),
    { NULL },
  };
  formula.inputs = (FrondInput *) all->data;
  formula.functions = frond_functions;
  formula.more_functions = more_functions;
  formula.tables = frond_tables;
  formula.more_tables = tables;
  return frond_formula_compile (&formula, error);
}

FrondProgram *
frond_rows_compile (const FrondTermContext *context, const char *body, const FrondInput *inputs,
                    GError **error)
{
  return compile (context, (FrondCloud) { 0 }, NULL,
                  (FrondFormula) { .body = body, .inputs = inputs }, error);
}

static void
append_swings (GString *text, const FrondTerm *term, GArray *inputs)
{
  static const char *const names[FROND_MAX_SWINGS] = { "swing0_", "swing1_", "swing2_", "swing3_" };
  g_string_append (text, "real factor_ = swing_ != 0 ? 1 + swing_ * field_ : 1;");
  for (int i = 0; i < term->n_swings; i++)
  {
    const FrondSwing swing = term->swings[i];
    g_array_append_vals (inputs, &(FrondInput) { names[i], FROND_INPUT_SETTING, swing.amount }, 1);
    if (swing.parameter < 0)
      g_string_append (text, "factor_");
    else
      g_string_append_printf (text, "p_%s",
                              frond_variations[term->kind].parameters[swing.parameter].name);
    g_string_append_printf (text, " *= 1 + %s * field_;", names[i]);
  }
  g_string_append (text, "w *= factor_; if (!replaces_) z_share_ *= factor_;");
}

FrondProgram *
frond_term_compile (const FrondTerm *term, FrondVariationStage stage,
                    const FrondTermContext *context, GError **error)
{
  const FrondVariation *variation = &frond_variations[term->kind];
  const FrondAffine m = context->affine;
  const gboolean replaces = frond_term_replaces (term);
  const double z_share = frond_term_get_z_share (term, context->keeps_z);
  const int layer = context->clouds ? frond_term_get_subflame (term) : -1;
  const FrondCloud cloud = layer >= 0 ? context->clouds[layer] : (FrondCloud) { 0 };
  const FrondInput common[] = {
    { "w", FROND_INPUT_SETTING, term->weight },
    { "m_a", FROND_INPUT_SETTING, m.a },
    { "m_b", FROND_INPUT_SETTING, m.b },
    { "m_c", FROND_INPUT_SETTING, m.c },
    { "m_d", FROND_INPUT_SETTING, m.d },
    { "m_e", FROND_INPUT_SETTING, m.e },
    { "m_f", FROND_INPUT_SETTING, m.f },
    { "color_loss_", FROND_INPUT_SETTING, context->color_loss },
    { "swing_", FROND_INPUT_SETTING, context->weight_swing },
    { "cloud_size_", FROND_INPUT_SETTING, cloud.size },
    { "keeps_z", FROND_INPUT_LITERAL, context->keeps_z },
    { "is_pre", FROND_INPUT_LITERAL, stage == FROND_VARIATION_PRE },
    { "is_post_", FROND_INPUT_LITERAL, stage == FROND_VARIATION_POST },
    { "replaces_", FROND_INPUT_LITERAL, replaces },
    { "passes_z_", FROND_INPUT_LITERAL, z_share != 0 },
    { "z_share_", replaces ? FROND_INPUT_LITERAL : FROND_INPUT_SETTING, z_share },
  };
  g_autoptr (GArray) inputs = g_array_new (TRUE, TRUE, sizeof (FrondInput));
  g_array_append_vals (inputs, common, G_N_ELEMENTS (common));
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  for (int k = 0; variation->parameters[k].name; k++)
  {
    g_ptr_array_add (names, g_strconcat ("p_", variation->parameters[k].name, NULL));
    const FrondInput input = { names->pdata[k], FROND_INPUT_SETTING, term->parameters[k] };
    g_array_append_val (inputs, input);
  }
  g_autoptr (GString) prologue = g_string_new (NULL);
  if (context->has_field)
    append_swings (prologue, term, inputs);
  g_string_append (prologue, term_prologue);
  const gboolean is_classic = frond_variation_is_classic (term->kind);
  return compile (
      context, cloud, is_classic ? frond_classic_functions : NULL,
      (FrondFormula) { prologue->str,
                       is_classic ? frond_classic_formulas[term->kind] : variation->formula,
                       term_epilogue, (FrondInput *) inputs->data },
      error);
}

gboolean
frond_program_reads_z (const FrondProgram *program)
{
  return (frond_program_get_sources (program, ~FROND_Z_ROWS) & FROND_Z_ROWS) != 0;
}

static FrondProgram *
compile_alone (const FrondTerm *term, GError **error)
{
  const FrondTermContext context = { FROND_AFFINE_IDENTITY, TRUE };
  return frond_term_compile (term, frond_term_get_stage (term), &context, error);
}

gboolean
frond_term_check (const FrondTerm *term, GError **error)
{
  g_autoptr (GError) cause = NULL;
  if (!frond_variation_is_classic (term->kind))
    frond_program_free (compile_alone (term, &cause));
  if (cause && cause->code == FROND_ERROR_INVALID)
    g_prefix_error (&cause, "a mistake in its formula: ");
  return !cause
         || frond_fail (
             error, FROND_ERROR_UNSUPPORTED,
             _ ("the variation %s cannot be compiled with these values, so it is left out: %s"),
             frond_variations[term->kind].name, cause->message);
}

int
frond_term_count_choices (const FrondTerm *term)
{
  const FrondVariation *variation = &frond_variations[term->kind];
  if (!frond_variation_is_classic (term->kind))
  {
    const guint32 beyond_place = ~FROND_ROWS (FROND_ROW_ENTRY, 6);
    g_autoptr (FrondProgram) program = compile_alone (term, NULL);
    return !program
           || !(frond_program_reads_z (program)
                || ((frond_program_get_written (program) | frond_program_get_sources (program, ~0U))
                    & beyond_place));
  }
  if (!variation->is_random)
    return 1;
  for (int k = 0; variation->parameters[k].name; k++)
    if (variation->parameters[k].type == FROND_PARAMETER_ROOTS)
    {
      /* With a fraction, the last root is less likely than the others. */
      double count = fabs (term->parameters[k]);
      return count == floor (count) && count < MAX_ROOTS ? (int) count : 0;
    }
  return variation->n_choices;
}

gboolean
frond_term_moves (const FrondTerm *term)
{
  if (frond_variation_is_classic (term->kind))
    return !frond_variations[term->kind].only_z;
  g_autoptr (FrondProgram) program = compile_alone (term, NULL);
  const guint32 plane = FROND_ROWS (FROND_ROW_ENTRY, 2) | FROND_ROWS (FROND_ROW_SUM, 2);
  return program && (frond_program_get_written (program) & plane);
}
