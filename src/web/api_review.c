/* The route that tells how far a reviewer's record has come. */
#include "web/routes.h"

#include "app/review.h"
#include "web/review_state.h"

void api_review_state(WebJob *job)
{
    InputFile input, record;
    if (job_inventory(job, &input) && job_file(job, "review", &record))
        job_answer_json(job, review_state_json(&job->cx, &job->setup, &input, &record, job->message_lang),
                        STATUS_DONE);
}
