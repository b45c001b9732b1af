/* The parts of a workbook that are not sheets: their list, the shared strings and the number formats. */
#include "base/spreadsheet/xlsx.h"

#include "base/file.h"
#include "base/sniff.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ENTRIES = 100000 }; /* of links, sheets, or formats and fonts; Excel allows 64,000 formats */

size_t xlsx_index(const char *text)
{
    const size_t digits = text ? strspn(text, "0123456789") : 0;
    return digits && digits < 10 && !text[digits] ? strtoul(text, NULL, 10) : SIZE_MAX;
}

bool xlsx_flag(const char *text)
{
    return text_equal(text, "1") || text_equal(text, "true");
}

bool xlsx_is_escape(const char *text)
{
    return text_starts(text, "_x") && strspn(text + 2, "0123456789ABCDEFabcdef") == 4 && text[6] == '_';
}

static bool strikes(const char *name, const PartTag *tag)
{
    if (!text_equal(name, "strike"))
        return false;
    const char *value = tag_attribute(tag, "val");
    return !value || xlsx_flag(value);
}

void xlsx_string_open(XlsxString *string, const char *name, const PartTag *tag)
{
    string->struck = string->struck || strikes(name, tag);
    string->phonetic = string->phonetic || text_equal(name, "rPh");
}

void xlsx_string_close(XlsxString *string, const char *name, const char *text)
{
    if (text_equal(name, "t") && !string->phonetic)
        buffer_add(&string->text, text);
    string->phonetic = string->phonetic && !text_equal(name, "rPh");
}

/* _x000D_ stands for a character that XML cannot hold. */
static const char *decoded(Arena *arena, const char *raw)
{
    if (!strstr(raw, "_x") && !strchr(raw, '\r'))
        return text_trim(arena, raw, strlen(raw));
    Buffer out = {.arena = arena};
    for (uint32_t before = 0, c; *raw; before = c) {
        const bool escape = xlsx_is_escape(raw);
        c = escape ? (uint32_t)strtoul(raw + 2, NULL, 16) : text_next(&raw);
        raw += escape ? 7 : 0;
        const bool unfit = !c || (c >= 0xD800 && c < 0xE000);
        if (c != '\n' || before != '\r')
            buffer_add_code_point(&out, c == '\r' ? '\n' : unfit ? ' ' : c);
    }
    return text_trim(arena, buffer_text(&out), out.size);
}

SheetCell xlsx_string_take(Arena *arena, XlsxString *string)
{
    const SheetCell cell = {.text = decoded(arena, string->text.size ? string->text.data : ""),
                            .shows = SHOWS_VALUE,
                            .indent = (uint16_t)(string->text.size ? text_indent(string->text.data) : 0),
                            .struck = string->struck};
    string->text.size = 0;
    string->struck = false;
    return cell;
}

static const char *kept(Arena *arena, const PartTag *tag, const char *name)
{
    const char *value = tag_attribute(tag, name);
    return text_copy(arena, value ? value : "", value ? strlen(value) : 0);
}

typedef struct {
    const char *type, *part;
} Link;

typedef struct {
    Xlsx *xlsx;
    const char *folder;
    LIST(Link *) all;
    Map by_id;
} Links;

static bool on_link(void *data, const char *name, const PartTag *tag)
{
    Links *links = data;
    Arena *arena = links->xlsx->cx->arena;
    if (!text_equal(name, "Relationship"))
        return true;
    const char *target = kept(arena, tag, "Target");
    Link *link = NEW(arena, Link);
    *link = (Link){path_name(kept(arena, tag, "Type")), *target == '/' ? target + 1
                                                        : text_equal(links->folder, ".")
                                                            ? target
                                                            : path_join(arena, links->folder, target)};
    PUSH(arena, links->all, link);
    map_put(arena, &links->by_id, kept(arena, tag, "Id"), link);
    return links->all.count <= MOST_ENTRIES || package_damaged(links->xlsx->package, name);
}

/* Those of `part`, or of the package when that is empty. */
static bool read_links(Xlsx *xlsx, const char *part, Links *links)
{
    Arena *arena = xlsx->cx->arena;
    *links = (Links){.xlsx = xlsx, .folder = path_folder(arena, part)};
    const char *list =
        text_format(arena, "%.*s_rels/%s.rels", (int)(path_name(part) - part), part, path_name(part));
    return !package_has(xlsx->package, list) ||
           package_walk(xlsx->package, list, (PartVisitor){on_link, NULL, links});
}

static const char *linked_part(const Links *links, const char *type)
{
    EACH(Link *const, link, links->all)
        if (text_equal((*link)->type, type))
            return (*link)->part;
    return NULL;
}

typedef struct {
    Xlsx *xlsx;
    XlsxString string;
} SharedStrings;

static bool on_string_open(void *data, const char *name, const PartTag *tag)
{
    xlsx_string_open(&((SharedStrings *)data)->string, name, tag);
    return true;
}

static bool on_string_close(void *data, const char *name, const char *text)
{
    SharedStrings *strings = data;
    Xlsx *xlsx = strings->xlsx;
    xlsx_string_close(&strings->string, name, text);
    if (text_equal(name, "si"))
        PUSH(xlsx->cx->arena, xlsx->shared, xlsx_string_take(xlsx->cx->arena, &strings->string));
    return xlsx->shared.count <= BOOK_MOST_CELLS || package_damaged(xlsx->package, "sharedStrings");
}

typedef struct {
    Xlsx *xlsx;
    Map formats;       /* by id, to a Display */
    LIST(bool) struck; /* for each font */
    bool in_formats, in_fonts, in_cells;
} Styles;

static bool on_style_open(void *data, const char *name, const PartTag *tag)
{
    enum { LONGEST_CODE = 1024 };
    Styles *styles = data;
    Xlsx *xlsx = styles->xlsx;
    Arena *arena = xlsx->cx->arena;
    styles->in_formats = styles->in_formats || text_equal(name, "numFmts");
    styles->in_fonts = styles->in_fonts || text_equal(name, "fonts");
    styles->in_cells = styles->in_cells || text_equal(name, "cellXfs");
    if (styles->in_formats && text_equal(name, "numFmt")) {
        const char *code = kept(arena, tag, "formatCode");
        if (strlen(code) > LONGEST_CODE)
            return package_damaged(xlsx->package, name);
        Display *display = NEW(arena, Display);
        *display = display_of_code(arena, code);
        map_put(arena, &styles->formats, kept(arena, tag, "numFmtId"), display);
    } else if (styles->in_fonts && text_equal(name, "font")) {
        PUSH(arena, styles->struck, false);
    } else if (styles->in_fonts && styles->struck.count && strikes(name, tag)) {
        styles->struck.items[styles->struck.count - 1] = true;
    } else if (styles->in_cells && text_equal(name, "xf")) {
        const size_t font = xlsx_index(tag_attribute(tag, "fontId"));
        const char *id = kept(arena, tag, "numFmtId");
        const Display *own = map_get(&styles->formats, id);
        PUSH(arena, xlsx->styles,
             (XlsxStyle){.display = own ? *own : display_built_in(xlsx_index(id)),
                         .struck = font < styles->struck.count && styles->struck.items[font]});
    } else if (styles->in_cells && xlsx->styles.count && text_equal(name, "alignment")) {
        const size_t indent = xlsx_index(tag_attribute(tag, "indent"));
        xlsx->styles.items[xlsx->styles.count - 1].indent = (uint8_t)(indent <= UINT8_MAX ? indent : 0);
    }
    return styles->formats.count + styles->struck.count + xlsx->styles.count <= MOST_ENTRIES ||
           package_damaged(xlsx->package, name);
}

static bool on_style_close(void *data, const char *name, const char *text)
{
    (void)text;
    Styles *styles = data;
    styles->in_formats = styles->in_formats && !text_equal(name, "numFmts");
    styles->in_fonts = styles->in_fonts && !text_equal(name, "fonts");
    styles->in_cells = styles->in_cells && !text_equal(name, "cellXfs");
    return true;
}

typedef struct {
    Xlsx *xlsx;
    Strings names, ids;
} Contents;

static bool on_contents(void *data, const char *name, const PartTag *tag)
{
    Contents *contents = data;
    Xlsx *xlsx = contents->xlsx;
    if (text_equal(name, "workbookPr")) {
        xlsx->from_1904 = xlsx->from_1904 || xlsx_flag(tag_attribute(tag, "date1904"));
    } else if (text_equal(name, "calcPr")) {
        xlsx->recalculates = xlsx_flag(tag_attribute(tag, "fullCalcOnLoad"));
    } else if (text_equal(name, "sheet")) {
        PUSH(xlsx->cx->arena, contents->names, kept(xlsx->cx->arena, tag, "name"));
        PUSH(xlsx->cx->arena, contents->ids, kept(xlsx->cx->arena, tag, "id"));
    }
    return contents->names.count <= MOST_ENTRIES || package_damaged(xlsx->package, name);
}

/* What the package is, if it is no workbook that we read. */
static const char *other_kind(const Package *package, const char *main)
{
    if (!main)
        return package_has(package, "content.xml") ? "opendocument" : "packed";
    return text_starts(main, "word/") || text_starts(main, "ppt/") ? "word"
           : text_ends(main, ".bin")                               ? "xlsb"
                                                                   : NULL;
}

bool book_read_xlsx(Context *cx, const char *path, Bytes bytes, Book *book)
{
    Xlsx xlsx = {.cx = cx, .package = package_open(cx, path, bytes)};
    Links links;
    if (!xlsx.package || !read_links(&xlsx, "", &links))
        return false;
    const char *main = linked_part(&links, "officeDocument"), *kind = other_kind(xlsx.package, main);
    if (kind) {
        sniff_refuse(cx, path, kind);
        return false;
    }
    Contents contents = {.xlsx = &xlsx};
    if (!read_links(&xlsx, main, &links) ||
        !package_walk(xlsx.package, main, (PartVisitor){on_contents, NULL, &contents}))
        return false;
    const char *strings = linked_part(&links, "sharedStrings"), *styles = linked_part(&links, "styles");
    SharedStrings shared = {&xlsx, {.text = {.arena = cx->arena}}};
    if ((strings &&
         !package_walk(xlsx.package, strings, (PartVisitor){on_string_open, on_string_close, &shared})) ||
        (styles && !package_walk(xlsx.package, styles,
                                 (PartVisitor){on_style_open, on_style_close, &(Styles){.xlsx = &xlsx}})))
        return false;

    *book = (Book){0};
    for (size_t i = 0; i < contents.names.count; i++) {
        const Link *link = map_get(&links.by_id, contents.ids.items[i]);
        Worksheet sheet = {.path = path, .name = contents.names.items[i]};
        if (!link && *contents.ids.items[i]) /* Excel lists old macro modules as sheets with no id */
            return package_damaged(xlsx.package, sheet.name);
        if (link && text_equal(link->type, "worksheet") && !xlsx_read_sheet(&xlsx, link->part, &sheet))
            return false;
        PUSH(cx->arena, *book, sheet);
    }
    return true;
}
