#include "study/rules/accepted.h"

#include "study/footprint/origin.h"

void doubt_accepted_factors(Audit *audit)
{
    Map seen = {0};
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        if (!entry_is_accepted(entry))
            continue;
        const Phrase grade = item_grade(audit->cx, entry->item);
        const char *factor = map_key_of(audit->arena, entry->factor);
        if (map_add(audit->arena, &seen, text_format(audit->arena, "%s %s", factor, grade.in[LANG_ZH])))
            AUDIT_DOUBT(audit, "accepted-factor", entry->item->node, "finding.accepted-factor", grade,
                        entry->supplier ? plain(node_code(entry->supplier, "worked-with")) : entry->factor->name);
    }
}
