/* What one render leaves for the next. render/options.h says what that is good for. */
#pragma once

#include "plan/plan.h"
#include "render/options.h"

FrondRenderState *frond_render_state_new (void);
void frond_render_state_free (FrondRenderState *state);

/* Whether a render with the second can use the samples of one with the first: scenes may differ in
 * tone, and both in quality. */
gboolean frond_scenes_share_samples (const FrondScene *old, const FrondScene *scene);
gboolean frond_options_share_samples (const FrondRenderOptions *old,
                                      const FrondRenderOptions *options);

/* The quality from which such a render would go on, or 0 if it would start from nothing. */
double frond_render_state_get_quality (const FrondRenderState *state, const FrondScene *scene,
                                       const FrondRenderOptions *options);

/* Whether such a render would only have to be developed. Pictures are compared by address. */
gboolean frond_render_state_holds (const FrondRenderState *state, const FrondScene *scene,
                                   const FrondRenderOptions *options);

/* For the renderer. Surveying a flame can take as long as a draft of it, so while one is dragged a
 * survey serves several frames. Returns such a plan with its density, or else NULL. */
FrondPlan *frond_render_state_plan_again (FrondRenderState *state, const FrondScene *scene,
                                          const FrondRenderOptions *options);

/* Keeps the survey and the density of a @plan that was made afresh. */
void frond_render_state_keep_survey (FrondRenderState *state, const FrondPlan *plan);

typedef struct FrondMeasure FrondMeasure;

/* For the renderer: returns the measure for a render of @scene, emptied unless that render may go
 * on from it, and sets @warm_start likewise. Both stay the state's. */
FrondMeasure *frond_render_state_resume (FrondRenderState *state, const FrondScene *scene,
                                         const FrondRenderOptions *options,
                                         FrondWarmStart **warm_start);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondRenderState, frond_render_state_free)
