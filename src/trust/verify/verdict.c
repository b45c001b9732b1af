#include "trust/verify/verdict.h"

const char *proof_name(Proof proof)
{
    static const char *const NAMES[] = {"passed", "not_checked", "failed"};
    return NAMES[proof];
}

void check_add(const Context *cx, Check *check, Proof proof, const char *key, const Phrase *args, size_t count)
{
    const Message message = message_make(cx, text_format(cx->arena, "remark.%s", key), args, count);
    const Concern concern = proof == PROOF_FAILED        ? CONCERN_FAULT
                            : proof == PROOF_NOT_CHECKED ? CONCERN_UNCHECKED
                                                         : CONCERN_NONE;
    PUSH(cx->arena, check->remarks, (Remark){key, proof, message.text, concern});
    check->proof = proof > check->proof ? proof : check->proof;
}

void check_concerns(Check *check, Concern concern)
{
    check->remarks.items[check->remarks.count - 1].concern = concern;
}

void check_note(const Context *cx, Check *check, Proof proof, const char *key)
{
    check_add(cx, check, proof, key, NULL, 0);
}
