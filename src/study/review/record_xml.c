#include "study/review/record_xml.h"

#include "study/inventory/tidy.h"
#include "study/inventory/xml.h"

static Phrase names_of_fields(const Context *cx, RecordPart part)
{
    Phrases names = {0};
    for (ReviewField field = 0; field < REVIEW_FIELDS; field++)
        if (record_part_has(part, field))
            PUSH(cx->arena, names, plain(review_field_name(field)));
    return word_list(cx, names);
}

static void read_element(Context *cx, const Node *node, RecordPart part, ReviewRecord *record)
{
    ReviewRow row = {.place = node->place};
    EACH(const Attribute, attribute, node->attributes) {
        ReviewField field = 0;
        while (field < REVIEW_FIELDS &&
               !(record_part_has(part, field) && text_equal(review_field_name(field), attribute->name)))
            field++;
        if (field == REVIEW_FIELDS)
            FAIL(cx, node->place, "review-attribute-unknown", plain(node->tag), plain(attribute->name),
                 names_of_fields(cx, part));
        else if (*attribute->text)
            row.values[field] = attribute->text;
    }
    if (node->text || (part != RECORD_HEAD && node->first_child))
        FAIL(cx, node->place, "review-content-stray", plain(node->tag));
    PUSH(cx->arena, record->parts[part], row);
}

bool record_xml_read(Context *cx, const char *path, Bytes bytes, ReviewRecord *record)
{
    const Node *root = xml_parse(cx, path, bytes);
    if (!root)
        return false;
    if (!text_equal(root->tag, record_tag(RECORD_HEAD))) {
        context_fail(cx, (Place){path, 0}, "review-expected");
        return false;
    }
    read_element(cx, root, RECORD_HEAD, record);
    EACH_CHILD(node, root) {
        RecordPart part = RECORD_REVIEWER;
        while (part < RECORD_PARTS && !text_equal(record_tag(part), node->tag))
            part++;
        if (part == RECORD_PARTS)
            FAIL(cx, node->place, "review-element-unknown", plain(node->tag));
        else
            read_element(cx, node, part, record);
    }
    return true;
}

typedef struct {
    Arena *arena;
    bool blanks; /* whether the fields that are to be filled in are written when they are empty */
    Node *root, *last;
} Tree;

static bool is_to_fill(ReviewField field)
{
    return !text_ends(review_field_name(field), "-en") && field != REVIEW_UNIT && field != REVIEW_NUMBER &&
           field != REVIEW_REMARKS && field != REVIEW_PREVIOUS && field != REVIEW_CHECK_AT &&
           field != REVIEW_DIGEST && !review_field_is_binding(field);
}

static Node *add_row(Tree *tree, RecordPart part, const ReviewRow *row)
{
    Node *node = NEW(tree->arena, Node);
    *node = (Node){.tag = record_tag(part), .parent = tree->root};
    for (ReviewField field = 0; field < REVIEW_FIELDS; field++)
        if (row->values[field] || (tree->blanks && record_part_has(part, field) && is_to_fill(field)))
            PUSH(tree->arena, node->attributes,
                 (Attribute){.name = review_field_name(field),
                             .text = row->values[field] ? row->values[field] : ""});
    if (!tree->root)
        return tree->root = node;
    *(tree->last ? &tree->last->next : &tree->root->first_child) = node;
    return tree->last = node;
}

static void add_part(Tree *tree, const ReviewRecord *record, RecordPart part)
{
    EACH(const ReviewRow, row, record->parts[part])
        add_row(tree, part, row);
}

static Bytes tree_bytes(const Tree *tree)
{
    LineNodes lines;
    return bytes_of(tidy_write(tree->arena, &(Schema){0}, tree->root, &lines));
}

Bytes record_xml(Arena *arena, const ReviewRecord *record)
{
    Tree tree = {.arena = arena};
    for (RecordPart part = 0; part < RECORD_PARTS; part++)
        add_part(&tree, record, part);
    return tree_bytes(&tree);
}

static Phrase about_point(const Context *cx, const OpenPoint *point, Phrase earlier)
{
    Arena *arena = cx->arena;
    const Phrase kind = word_in(cx, "review-kind", point_kind_name(point->kind));
    return JOIN(
        arena, plain("\n"),
        JOIN(arena, word(cx, "source-separator"), kind, JOIN(arena, plain(" "), point->clause, point->question)),
        phrase_join(arena, point->facts.items, point->facts.count, plain("\n")), earlier);
}

static Phrase about_line(const Context *cx, const SampleLine *line)
{
    return JOIN(cx->arena, word(cx, "clause-separator"),
                line->proposed ? word(cx, "review-column.proposed") : plain(NULL), line->name, line->source);
}

Bytes record_xml_form(const Context *cx, const ReviewForm *form, Lang lang)
{
    Arena *arena = cx->arena;
    const ReviewRecord *record = &form->record;
    Tree tree = {.arena = arena, .blanks = true};
    add_row(&tree, RECORD_HEAD, record_head(record))->comment =
        JOIN(arena, plain("\n"), word(cx, "review-xml-head"), word(cx, "review-xml-points"),
             word(cx, "review-xml-sample"), word(cx, "review-xml-findings"))
            .in[lang];
    add_part(&tree, record, RECORD_REVIEWER);
    if (!record->parts[RECORD_REVIEWER].count)
        add_row(&tree, RECORD_REVIEWER, &(ReviewRow){0});
    add_part(&tree, record, RECORD_VISIT);
    add_part(&tree, record, RECORD_FINDING);
    for (size_t i = 0; i < form->points.count; i++)
        add_row(&tree, RECORD_ITEM, &record->parts[RECORD_ITEM].items[i])->comment =
            about_point(cx, &form->points.items[i], form->earlier[i]).in[lang];
    for (size_t i = 0; i < form->lines.count; i++)
        add_row(&tree, RECORD_SAMPLE, &record->parts[RECORD_SAMPLE].items[i])->comment =
            about_line(cx, &form->lines.items[i]).in[lang];
    return tree_bytes(&tree);
}
