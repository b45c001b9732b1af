#include "trust/verify/check.h"

const char *check_result_name(CheckResult outcome)
{
    static const char *const NAMES[] = {"passed", "not_checked", "failed"};
    return NAMES[outcome];
}

void check_add(const Context *cx, Check *check, CheckResult outcome, const char *key, const Phrase *args,
               size_t count)
{
    const Message message = message_make(cx, text_format(cx->arena, "remark.%s", key), args, count);
    const Concern concern = outcome == CHECK_FAILED       ? CONCERN_FAULT
                            : outcome == CHECK_INCOMPLETE ? CONCERN_UNCHECKED
                                                          : CONCERN_NONE;
    PUSH(cx->arena, check->remarks, (Remark){key, outcome, message.text, concern});
    check->outcome = outcome > check->outcome ? outcome : check->outcome;
}

void check_concerns(Check *check, Concern concern)
{
    check->remarks.items[check->remarks.count - 1].concern = concern;
}

bool check_has_concern(const Check *check, Concern concern)
{
    EACH(const Remark, remark, check->remarks)
        if (remark->concern == concern)
            return true;
    return false;
}

void check_note(const Context *cx, Check *check, CheckResult outcome, const char *key)
{
    check_add(cx, check, outcome, key, NULL, 0);
}
