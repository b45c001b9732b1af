#include "support/studies.h"

#include "study/rules/rules.h"

const char *sound_study(const char *standard)
{
    return read_text(format("tests/rules/studies/%s.xml", standard));
}

static const char *replaced(const char *xml, const char *old, const char *new_text)
{
    const int head = (int)strcspn(old, "*");
    const char *tail = old[head] ? old + head + 1 : "";
    const char *start = strstr(xml, format("%.*s", head, old)), *end = start ? strstr(start + head, tail) : NULL;
    EXPECT(end, "there is no %s in\n%s", old, xml);
    return format("%.*s%s%s", (int)(start - xml), xml, new_text, end + strlen(tail));
}

const char *changed(const char *xml, const char *changes)
{
    while (*changes) {
        const char *arrow = strstr(changes, "=>"), *end = strchr(changes, '|');
        EXPECT(arrow && end && arrow < end, "%s is no change", changes);
        xml = replaced(xml, format("%.*s", (int)(arrow - changes), changes),
                       format("%.*s", (int)(end - arrow - 2), arrow + 2));
        changes = end + 1;
    }
    return xml;
}

const Conformance *row_named(const Assessment *assessment, const char *id)
{
    EACH(const Conformance, row, assessment->conformance)
        if (text_equal(row->id, id))
            return row;
    return NULL;
}

bool row_can_take(const Conformance *row, Verdict verdict)
{
    if (verdict == (row->force == SHOULD ? VERDICT_NOT_MET : VERDICT_NOT_FOLLOWED))
        return false;
    return row->definition->rule->outcomes & 1U << (verdict == VERDICT_NOT_FOLLOWED ? VERDICT_NOT_MET : verdict);
}
