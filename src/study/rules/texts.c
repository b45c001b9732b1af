/* Texts that are there, but do not prove what a row asks of them. */
#include "study/inventory/paths.h"
#include "study/rules/prose.h"
#include "study/rules/shared.h"

/* The element that the attribute is written on, so that a stage's source gets one doubt and not one for each line.
 */
static const Node *writer_of(const Audit *audit, const Node *node, const char *attribute)
{
    for (const Node *at = node; at; at = at->parent)
        if (text_equal(node_written(at, attribute), node_code(node, attribute)))
            return at;
    /* The markets take their type and source from the stage of distribution. */
    const Node *distribution = audit->inventory->stages[STAGE_DISTRIBUTION];
    return distribution ? distribution : node;
}

static Verdict refer_placeholder(Audit *audit, const Node *node, const char *about, Phrase text, Phrase what)
{
    AUDIT_DOUBT(audit, "placeholder", node, "doubt.placeholder", what, text)->about = about;
    return audit_refer(audit, node);
}

Verdict audit_statement(Audit *audit, const Node *node, const char *about, Phrase text, Phrase what)
{
    return prose_is_placeholder(audit->arena, text) ? refer_placeholder(audit, node, about, text, what)
                                                    : VERDICT_MET;
}

Verdict audit_naming(Audit *audit, const Node *node, const char *attribute, Phrase what)
{
    const Phrase text = node_text(node, attribute);
    if (!prose_names_nothing(audit->arena, text))
        return VERDICT_MET;
    return refer_placeholder(audit, writer_of(audit, node, attribute), attribute, text, what);
}

Verdict audit_source(Audit *audit, const Node *giver, bool claims_measurement)
{
    const Phrase source = node_text(giver, "source");
    if (!phrase_given(source))
        return VERDICT_MET;
    const char *key =
        text_format(audit->arena, "%d %s\n%s", claims_measurement, source.in[LANG_ZH], source.in[LANG_EN]);
    if (map_get(&audit->sound_sources, key))
        return VERDICT_MET;
    if (claims_measurement && prose_suggests(audit->arena, source, "estimate")) {
        const Node *writer = writer_of(audit, giver, "source");
        AUDIT_DOUBT(audit, "estimate-as-measured", writer, "doubt.estimate-as-measured",
                    word_in(audit->cx, "data", node_code(giver, "data")), source);
        return audit_refer(audit, writer);
    }
    const Verdict verdict = audit_naming(audit, giver, "source", word(audit->cx, "stated.source"));
    if (verdict == VERDICT_MET)
        map_add(audit->arena, &audit->sound_sources, key);
    return verdict;
}
