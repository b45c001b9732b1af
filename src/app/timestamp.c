#include "app/timestamp.h"

#include "app/admit.h"
#include "trust/sign/certificate_file.h"
#include "trust/sign/update.h"

bool app_timestamp_setup(Context *cx, TimestampRequest request, TimestampSetup *setup)
{
    *setup = (TimestampSetup){request, evidence_new(cx->arena, trust_read_lists(cx, request.crls))};
    EACH(const char *, path, request.certificates)
        evidence_add_certificates(&setup->given, certificate_file_read(cx, *path));
    return !cx->errors;
}

Status app_timestamp(Context *cx, const TimestampSetup *setup, const InputFile *pdf, Bytes *stamped_pdf)
{
    if (!input_require_pdf(cx, pdf))
        return STATUS_BAD_INPUT;
    const Verification v =
        verify_pdf(cx, pdf->name, pdf->bytes, (Trust){0}, verify_cache_new(cx->arena, setup->request.fonts));
    if (!admit_pdf(cx, (Place){pdf->name, 0}, &v, PDF_TO_SIGN) || !v.file)
        return STATUS_FAILS;
    Evidence evidence = signatures_evidence(v.file, setup->given.lists);
    evidence_add_certificates(&evidence, setup->given.certificates);
    const bool adds_evidence = evidence.lists.count || setup->request.certificates.count;
    return update_timestamp(cx, v.file->revisions, setup->request.tsa, adds_evidence ? &evidence : NULL,
                            stamped_pdf)
               ? STATUS_DONE
               : STATUS_BAD_INPUT;
}
