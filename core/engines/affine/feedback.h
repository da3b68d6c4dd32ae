/* The measure by texture feedback (van Wijk and Saupe): each image is a sum of warped copies of
 * the last. docs/engines.md describes how this differs from the paper. */
#pragma once

#include "engines/backend.h"
#include "plan/plan.h"

typedef struct FrondFeedback FrondFeedback;

/* Works out what to draw on sheets of at most @max_size, which is quick. The attractor must be
 * bounded. @plan and @task must outlive the result. */
FrondFeedback *frond_feedback_new (const FrondPlan *plan, int max_size, FrondTask *task);
void frond_feedback_free (FrondFeedback *feedback);

/* Whether the picture will be sharp to the pixel. */
gboolean frond_feedback_is_sharp (const FrondFeedback *feedback);

/* How many texels will be copied. */
double frond_feedback_cost (const FrondFeedback *feedback);

/* Returns the measure, or NULL with the error in @task. */
FrondImage *frond_feedback_run (FrondFeedback *feedback, FrondBackend *backend);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondFeedback, frond_feedback_free)
