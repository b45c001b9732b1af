#include "support/trips.h"

#include "exchange/workbook/export.h"
#include "exchange/workbook/import.h"

void expect_total_through_workbook(const char *xml, double kgco2e)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        Context *cx = fresh();
        const Inventory *read = inventory_parse(cx, "t.xml", bytes_of(xml), standards_dialects());
        Bytes book;
        EXPECT(read && !cx->errors && workbook_export(cx, read, library(), lang, &book), "%s\n%s", said(cx), xml);
        const char *back = workbook_import(cx, "t.xlsx", book, standards_dialects());
        EXPECT(back, "%s", said(cx));
        expect_close(assessed(back)->ledger->total, kgco2e, "the total through a workbook");
    }
}

void expect_one_error(const char *xml, const char *part)
{
    Context *cx = fresh();
    assess(cx, xml);
    EXPECT(cx->errors == 1, "wanted one error with \"%s\", got:\n%s\nfor %s", part, said(cx), xml);
    expect_holds(said(cx), part);
}

const char *findings_of(const Assessment *assessment, const char *rule)
{
    Buffer out = {.arena = fresh()->arena};
    EACH(const Finding, finding, assessment->findings)
        if (text_equal(finding->rule, rule))
            buffer_format(&out, "%s\n", finding->message.text.in[LANG_EN]);
    return buffer_text(&out);
}
