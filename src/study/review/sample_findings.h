/* What sampling found must outlast the correction, after which its row agrees or is gone. So it becomes a finding.
 */
#pragma once

#include "study/review/form.h"

/* Adds them to the form, after the findings that were carried over. One whose figure now agrees is closed as of
 * `today`. One whose row is gone is open and major, with a warning, since nothing shows that it was corrected. */
void sample_findings_add(Context *cx, ReviewForm *form, const ReviewRecord *earlier, Date today);
