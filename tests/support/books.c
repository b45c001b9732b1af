#include "support/books.h"

#include "base/spreadsheet/book.h"

#include <zip.h>

Bytes zip_of(const char *const *parts)
{
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(memory);
    zip_t *zip = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    for (; *parts; parts += 2) {
        zip_source_t *part = zip_source_buffer(zip, parts[1], strlen(parts[1]), 0);
        const zip_int64_t index = zip_file_add(zip, parts[0], part, 0);
        if (index < 0)
            zip_source_free(part);
        else if (strlen(parts[1]) < 1 << 20)
            zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
    }
    if (zip_close(zip) != 0)
        zip_discard(zip);
    Buffer bytes = {.arena = fresh()->arena};
    char block[4096];
    if (zip_source_open(memory) == 0) {
        for (zip_int64_t size; (size = zip_source_read(memory, block, sizeof block)) > 0;)
            buffer_append(&bytes, block, (size_t)size);
        zip_source_close(memory);
    }
    zip_source_free(memory);
    return buffer_bytes(&bytes);
}

static void add_row(Buffer *out, const char *line, size_t row)
{
    buffer_format(out, "<row r='%zu'%s>", row, *line == '~' ? " hidden='1' outlineLevel='1'" : "");
    const Strings cells = text_split(out->arena, line + (*line == '~'), '|');
    for (size_t i = 0; i < cells.count; i++) {
        const char *cell = cells.items[i], *name = cell_name(out->arena, row, i);
        if (*cell == '<')
            buffer_format(out, "<c r='%s'%s</c>", name, cell + 1);
        else if (strpbrk(cell, "0123456789") && !cell[strspn(cell, "0123456789.")] && *cell != '.')
            buffer_format(out, "<c r='%s'><v>%s</v></c>", name, cell);
        else if (*cell)
            buffer_format(out, "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>", name, cell + (*cell == '\''));
    }
    buffer_add(out, "</row>");
}

Bytes book_of(const char *sheets, const char *settings)
{
    Arena *arena = fresh()->arena;
    Strings parts = {0};
    Buffer list = {.arena = arena}, links = {.arena = arena};
    const Strings lines = text_split(arena, sheets, '\n');
    for (size_t i = 0; i < lines.count;) {
        const size_t id = i;
        Buffer rows = {.arena = arena}, merges = {.arena = arena};
        const char *after_rows = "";
        buffer_format(&list, "<sheet name='%s' r:id='r%zu'/>", lines.items[i] + strspn(lines.items[i], "# "), id);
        i++;
        buffer_format(&links, "<Relationship Id='r%zu' Type='a/worksheet' Target='/xl/s%zu.xml'/>", id, id);
        for (size_t row = 1; i < lines.count && !text_starts(lines.items[i], "# "); i++) {
            if (text_starts(lines.items[i], "merge "))
                buffer_format(&merges, "<mergeCell ref='%s'/>", lines.items[i] + 6);
            else if (text_equal(lines.items[i], "drawing"))
                after_rows = "<drawing/>";
            else if (text_equal(lines.items[i], "sorted"))
                after_rows = "<sortState ref='A2:G9'><sortCondition ref='A2:A9'/></sortState>";
            else
                add_row(&rows, lines.items[i], row++);
        }
        PUSH(arena, parts, format("xl/s%zu.xml", id));
        PUSH(
            arena, parts,
            format(
                "<worksheet><sheetData>%s</sheetData>%s<mergeCells>%s</mergeCells><anchor><row>1</row></anchor></worksheet>",
                buffer_text(&rows), after_rows, buffer_text(&merges)));
    }
    const char *const rest[] = {
        "_rels/.rels",
        "<Relationships><Relationship Id='a' Type='a/officeDocument' Target='xl/workbook.xml'/></Relationships>",
        "xl/workbook.xml",
        format("<workbook xmlns:r='urn:r'>%s<sheets>%s</sheets></workbook>", settings, list.data),
        "xl/_rels/workbook.xml.rels",
        format(
            "<Relationships>%s<Relationship Id='t' Type='a/styles' Target='styles.xml'/><Relationship Id='u' Type='a/sharedStrings' Target='strings.xml'/></Relationships>",
            links.data),
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='170' formatCode='0.000_);[Red]\\(0.000\\)'/><numFmt numFmtId='171' formatCode='0.0&quot;g&quot;'/><numFmt numFmtId='172' formatCode='0.0&quot;万&quot;'/><numFmt numFmtId='173' formatCode='#,##0,&quot;kg&quot;'/><numFmt numFmtId='174' formatCode='0\\.0,'/></numFmts><fonts><font/><font><strike/></font><font><strike val='0'/></font></fonts><dxfs><dxf><font><strike/></font></dxf></dxfs><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='14'/><xf numFmtId='170'/><xf numFmtId='171'/><xf numFmtId='31'/><xf numFmtId='172'/><xf numFmtId='173'/><xf fontId='1'/><xf fontId='2'/><xf numFmtId='174'/></cellXfs></styleSheet>",
        "xl/strings.xml",
        "<sst><si><r><t>玻</t></r><r><t>璃</t></r><rPh><t>boli</t></rPh></si><si><t>a_x005F_x000D_b</t></si><si><r><rPr><strike val='true'/></rPr><t>1</t></r><r><t>2</t></r></si></sst>",
        NULL};
    for (size_t i = 0; i < COUNT_OF(rest); i++)
        PUSH(arena, parts, rest[i]);
    return zip_of(parts.items);
}

const char *with_general(const char *standard, const char *sheets)
{
    return format("# 基本信息\n信息|信息/数量\n标准|%s\n格式版本|1\n毛重/kg|10\n%s", standard, sheets);
}

const char *texts_of_book(Bytes workbook, const char *sheet_name)
{
    Context *cx = fresh();
    Book book;
    assert_true(book_read_xlsx(cx, "a.xlsx", workbook, &book));
    Buffer texts = {.arena = cx->arena};
    EACH(const Worksheet, sheet, book)
        EACH(const SheetRow, row, sheet->rows)
            for (size_t at = 0; at < row->width && (!sheet_name || text_equal(sheet->name, sheet_name)); at++)
                if (row->cells[at].shows)
                    buffer_format(&texts, "%s|", row->cells[at].text);
    return buffer_text(&texts);
}

const char *said_at(const Context *cx)
{
    Buffer out = {.arena = cx->arena};
    EACH(const Diagnostic, one, cx->diagnostics)
        buffer_format(&out, "%s: %s: %s (%s)\n",
                      one->place.file ? context_place_name(cx, one->place, one->attribute) : "",
                      severity_name(one->severity), one->message.text.in[LANG_EN],
                      phrase_or(one->message.hint, plain("no hint")).in[LANG_EN]);
    return buffer_text(&out);
}
