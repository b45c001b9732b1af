/* A released revision does not change. docs/architecture.md says what to do when one of these fails. */
#include "support/support.h"

#include "report/attachments/format.h"

/* The revisions of the source in `tree` that a record in its releases/ holds with another fingerprint, or with
 * none:
 * "", "method", "layout" or "method layout". */
static const char *revisions_to_raise(const char *tree)
{
    Arena *arena = fresh()->arena;
    const Strings fingerprints = text_split(arena, succeed("scripts/fingerprints.sh %s", tree), '\n'),
                  records = text_split(arena, succeed("ls %s/releases/*[0-9].txt", tree), '\n');
    Buffer stale = {.arena = arena};
    EACH(const char *, line, fingerprints) {
        const Strings words = text_split(arena, *line, ' ');
        bool differs = false;
        EACH(const char *, record, records)
            if (words.count == 3 && (strstr(*record, format("%s-%s-", words.items[0], words.items[1])) ||
                                     text_ends(*record, format("%s-%s.txt", words.items[0], words.items[1]))))
                differs = differs || !strstr(read_text(*record), *line);
        if (differs)
            buffer_format(&stale, "%s%s", stale.size ? " " : "", words.items[0]);
    }
    return buffer_text(&stale);
}

static void a_released_revision_keeps_its_fingerprint(void **state)
{
    const char *stale = revisions_to_raise(".");
    EXPECT(!*stale, "the source has changed since its release, so raise these revisions: %s", stale);
    for (int revision = 2; revision <= METHOD_REVISION; revision++)
        assert_true(phrase_given(word_in(fresh(), "correction", format("%d", revision))));
}

/* In a copy of the tree that has just been released. */
static void any_change_after_a_release_is_noticed(void **state)
{
    static const char *const CHANGES[][2] = {
        {"factors", "method layout"},
        {"src/study/rules", "method layout"},
        {"src/study/doubts", "method layout"},
        {"src/study/standards", "method layout"},
        {"src/study/footprint", "method layout"},
        {"templates/zh", "layout"},
        {"src/document/typeset", "layout"},
        {"src/cli", ""},
    };
    const char *tree = scratch("tree");
    succeed(
        "mkdir %s && cp -r factors fonts scripts src standards templates %s && cd %s && scripts/release-record.sh",
        tree, tree, tree);
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++) {
        assert_string_equal(revisions_to_raise(tree), "");
        succeed("file=$(find %s/%s -type f ! -name README.md | sort | head -n 1) && cp -p $file $T/kept && "
                "echo 1 >>$file && echo $file >$T/changed",
                tree, CHANGES[i][0]);
        assert_string_equal(revisions_to_raise(tree), CHANGES[i][1]);
        succeed("cp $T/kept $(cat $T/changed)");
    }
    succeed("cd %s && echo 1 >>templates/settings.txt && ! scripts/release-record.sh 2>&1", tree);
    assert_string_equal(revisions_to_raise(tree), "layout");
    succeed("cd %s && scripts/release-record.sh --replace", tree);
    assert_string_equal(revisions_to_raise(tree), "");
    succeed("cd %s && echo 1 >>templates/settings.txt && "
            "sed -i 's/LAYOUT_REVISION = /&9/' src/report/attachments/format.h",
            tree);
    assert_string_equal(revisions_to_raise(tree), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_released_revision_keeps_its_fingerprint),
        cmocka_unit_test(any_change_after_a_release_is_noticed),
    };
    return RUN(tests);
}
