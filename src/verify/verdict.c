#include "verify/verdict.h"

const char *proof_name(Proof proof)
{
    static const char *const NAMES[] = {"passed", "not_checked", "failed"};
    return NAMES[proof];
}

void check_add(const Context *cx, Check *check, Proof proof, const char *key, const Phrase *args, size_t count)
{
    const Message message = message_make(cx, text_format(cx->arena, "remark.%s", key), args, count);
    PUSH(cx->arena, check->remarks, (Remark){key, proof, message.text});
    check->proof = proof > check->proof ? proof : check->proof;
}

void check_note(const Context *cx, Check *check, Proof proof, const char *key)
{
    check_add(cx, check, proof, key, NULL, 0);
}
