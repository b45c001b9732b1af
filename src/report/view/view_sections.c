/* The issuer's own sections, with their paragraphs and numbered figures. */
#include "report/view/view_parts.h"
#include "study/inventory/sections.h"

/* Each line of the text is a paragraph. The two languages need not have as many. */
static void add_paragraphs(const Viewer *v, Data *list, Phrase text)
{
    Strings lines[LANG_COUNT] = {0};
    size_t most = 0;
    for (Lang lang = 0; lang < LANG_COUNT && phrase_given(text); lang++) {
        lines[lang] = text_split(v->arena, text.in[lang], '\n');
        most = lines[lang].count > most ? lines[lang].count : most;
    }
    for (size_t i = 0; i < most; i++) {
        Phrase paragraph = plain("");
        for (Lang lang = 0; lang < LANG_COUNT; lang++)
            paragraph.in[lang] = i < lines[lang].count ? lines[lang].items[i] : "";
        data_set_text(data_add_map(list), "text", paragraph);
    }
}

/* `count` is that of the figures so far. */
static void add_section(const Viewer *v, Data *map, const Node *section, size_t *count)
{
    data_set_text(map, "title", node_text(section, "title"));
    add_paragraphs(v, data_set_list(map, "paragraphs"), node_content(section));
    Data *figures = data_set_list(map, "figures");
    EACH_CHILD(figure, section) {
        Data *row = data_add_map(figures);
        view_set_count(row, "number", ++*count);
        data_set_text(row, "picture", plain(section_picture_name(v->arena, *count)));
        data_set_text(row, "caption", node_text(figure, "caption"));
        add_paragraphs(v, data_set_list(row, "paragraphs"), node_content(figure));
    }
}

void view_add_sections(const Viewer *v, Data *root)
{
    Data *by_part = data_set_map(root, "sections");
    const Sections sections = sections_in_order(v->arena, v->inventory->root);
    const Strings parts = text_split(v->arena, REPORT_PARTS, ' ');
    size_t figures = 0;
    EACH(const char *, part, parts) {
        Data *list = data_set_list(by_part, *part);
        EACH(const Node *const, section, sections)
            if (node_equals(*section, "after", *part))
                add_section(v, data_add_map(list), *section, &figures);
    }
}
