/* The measure by texture feedback (van Wijk and Saupe): each image is a sum of warped copies of
 * the last. docs/engines.md describes how this differs from the paper. */
#pragma once

#include "render/device.h"
#include "render/plan.h"

typedef struct FrondFeedback FrondFeedback;

/* Works out what to draw, which is quick. The attractor must be bounded. @plan and @device must
 * outlive the result. */
FrondFeedback *frond_feedback_new (const FrondPlan *plan, FrondDevice *device, FrondTask *task);
void frond_feedback_free (FrondFeedback *feedback);

/* Whether the picture will be sharp to the pixel. */
gboolean frond_feedback_is_sharp (const FrondFeedback *feedback);

/* How many texels will be copied. */
double frond_feedback_cost (const FrondFeedback *feedback);

/* Returns the measure, or NULL with the error in @task. */
FrondImage *frond_feedback_run (FrondFeedback *feedback);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondFeedback, frond_feedback_free)
