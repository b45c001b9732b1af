/* A reviewer's decision is tied to a point's id, and holds while its digest is the same. */
#include "study/rules/open_points.h"
#include "study/standards/standards.h"
#include "support/studies.h"

#define HEAVY SWAP("gross-mass='10 kg'", "gross-mass='12 kg'")
#define MOVED SWAP("<report ", "\n\n\n<report ")

/* NULL where the changed study has no such point. */
static const OpenPoint *point_after(const char *changes, const char *id)
{
    const OpenPoints points = open_points(fresh(), assessed(changed(sound_study("fan"), changes)));
    EACH(const OpenPoint, point, points)
        if (text_equal(point->id, id))
            return point;
    return NULL;
}

static void each_kind_of_point_has_its_id(void **state)
{
    static const struct {
        const char *changes, *id;
        PointKind kind;
    } CASES[] = {
        {"", "use-test", POINT_JUDGING},
        {WITHOUT("intended-use"), "intended-use", POINT_BREACH},
        {HEAVY, "mass-balance@product", POINT_DOUBT},
        {SWAP("2 kgCO2e/kg", "2 tCO2e/kg"), "factor-range@raw-materials/material[钢]", POINT_DOUBT},
        {DROP(" model='M1'"), "missing-field@product:product.model", POINT_ERROR},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const OpenPoint *point = point_after(CASES[i].changes, CASES[i].id);
        EXPECT(point && point->kind == CASES[i].kind && point->facts.count, "%s", CASES[i].id);
    }
    assert_null(point_after("", "intended-use"));
    /* The finding of a row is no point of its own. */
    assert_null(point_after(WITHOUT("intended-use"), "report-content@inventory:intended-use"));
}

static void a_digest_changes_with_its_facts_alone(void **state)
{
    static const struct {
        const char *id, *before, *after;
        bool same;
    } CASES[] = {
        {"use-test", "", MOVED HEAVY, true},
        {"use-test", "", SWAP("0.5 kWh", "500 Wh"), true},
        {"use-test", "", SWAP("0.5 kWh", "0.6 kWh"), false},
        {"use-test", "", SWAP("试验报告", "另一份报告"), false},
        {"goal-complete", "", SWAP("对外披露", "内部使用"), false},
        {"secondary-fit", "", SWAP("2 kgCO2e/kg", "3 kgCO2e/kg"), false},
        {"secondary-fit", "", SWAP("amount='10 kg'", "amount='9 kg'"), true},
        {"complete", "", SWAP("amount='10 kg'", "amount='9 kg'"), false},
        {"mass-balance@product", HEAVY, HEAVY MOVED, true},
        {"mass-balance@product", HEAVY, HEAVY SWAP("amount='10 kg'", "amount='9 kg'"), false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const OpenPoint *before = point_after(CASES[i].before, CASES[i].id),
                        *after = point_after(CASES[i].after, CASES[i].id);
        EXPECT(before && after && text_equal(before->digest, after->digest) == CASES[i].same, "%s after %s",
               CASES[i].id, CASES[i].after);
    }
}

static void facts_tell_codes_in_words(void **state)
{
    static const char WASTE[] = SWAP(
        "</manufacturing>",
        "<waste name='渣' kind='solid' outsourced='true' amount='1 kg' factor='1 kgCO2e/kg'/></manufacturing>");
    const OpenPoints points = open_points(fresh(), assessed(changed(sound_study("general"), WASTE)));
    bool told = false;
    EACH(const OpenPoint, point, points)
        EACH(const Phrase, fact, point->facts)
            told = told || text_starts(fact->in[LANG_ZH], "渣：固体废物；委外处理：是；");
    assert_true(told);
}

/* The root is never told as a fact, so its version needs no word. */
static void every_choice_and_flag_has_a_word(void **state)
{
    const Context *cx = fresh();
    const Schema schema = schema_build(cx->arena, standards_dialects());
    EACH(const Element, element, schema)
        EACH(const AttributeSpec, spec, element->attributes) {
            EXPECT(spec->type != VALUE_FLAG || phrase_given(word_in(cx, "fact", spec->name)), "%s", spec->name);
            if (spec->type != VALUE_CHOICE || text_equal(spec->name, "version"))
                continue;
            const Strings codes = text_split(cx->arena, spec->detail, ' ');
            const char *group = text_equal(spec->name, "kind") ? element->spec.tag : spec->name;
            EACH(const char *, code, codes)
                EXPECT(phrase_given(word_in(cx, group, *code)) ||
                           phrase_given(word_in(cx, "fact", format("%s.%s", spec->name, *code))),
                       "%s=%s", spec->name, *code);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_point_has_its_id),
        cmocka_unit_test(a_digest_changes_with_its_facts_alone),
        cmocka_unit_test(facts_tell_codes_in_words),
        cmocka_unit_test(every_choice_and_flag_has_a_word),
    };
    return RUN(tests);
}
