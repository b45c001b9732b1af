#include "report/attachments/write.h"

#include "base/digest.h"
#include "base/file.h"
#include "base/heap.h"
#include "base/json_indented.h"
#include "base/text_json.h"
#include "document/pdf/flate.h"
#include "document/pdf/pdf.h"
#include "exchange/results/figures.h"
#include "exchange/results/result.h"
#include "exchange/suppliers/record.h"
#include "report/attachments/printed_checks.h"
#include "study/standards/own.h"

#include <stdlib.h>
#include <string.h>

/* Releases the value. */
static Bytes dump(Arena *arena, json_t *value)
{
    enum { VERY_LONG_BYTES = 4 << 20 };
    if (!value)
        abort(); /* only for want of memory */
    LongText text = json_indented(value);
    json_decref(value);
    if (long_text_size(&text) > VERY_LONG_BYTES)
        heap_give_back();
    return long_text_finish(arena, &text);
}

static void add_json(Arena *arena, Bundle *bundle, const char *name, json_t *value)
{
    PUSH(arena, *bundle, (Member){name, dump(arena, value)});
}

static json_t *strings_json(Strings strings)
{
    json_t *list = json_array();
    EACH(const char *, text, strings)
        json_array_append_new(list, text_json(*text));
    return list;
}

static void mark_rows(Arena *arena, const Library *library, const char *name, Map *used)
{
    const Factors found = index_find(arena, &library->folders, name);
    EACH(const Factor *const, factor, found)
        map_add(arena, used, text_format(arena, "%zu %s", (*factor)->place.line, (*factor)->place.file));
}

/* By the schema and not the node, since what a scenario adds has not been checked. What it sets may be a name too.
 */
static void mark_named_rows(Arena *arena, const Library *library, const Schema *schema, const Node *node, Map *used)
{
    const Element *element = schema_element(schema, node->tag);
    EACH(const Attribute, attribute, node->attributes) {
        const AttributeSpec *spec = element ? schema_attribute(element, attribute->name) : NULL;
        if (spec && (spec->type == VALUE_FACTOR || text_equal(spec->name, "value")))
            mark_rows(arena, library, attribute->text, used);
    }
    EACH_CHILD(child, node)
        mark_named_rows(arena, library, schema, child, used);
}

/* A user's tables may be licensed or secret, so only the rows that the study names go with it. */
static json_t *own_tables_json(Arena *arena, const Ledger *ledger)
{
    if (!ledger->library->own_tables.count)
        return json_array();
    Map used = {0};
    const Schema schema = schema_of(arena, ledger->inventory->dialect);
    mark_named_rows(arena, ledger->library, &schema, ledger->inventory->root, &used);
    EACH(const Entry *const, entry, ledger->entries)
        if ((*entry)->factor->origin == ORIGIN_FOLDER)
            map_add(arena, &used,
                    text_format(arena, "%zu %s", (*entry)->factor->place.line, (*entry)->factor->place.file));
    json_t *tables = json_array();
    EACH(const CsvTable, table, ledger->library->own_tables) {
        json_t *rows = json_array();
        EACH(const CsvRow, row, table->rows)
            if (map_get(&used, text_format(arena, "%zu %s", row->line, table->path)))
                json_array_append_new(rows, strings_json(row->cells));
        if (json_array_size(rows))
            json_array_append_new(tables,
                                  json_pack("{so sO}", "header", strings_json(table->header), "rows", rows));
        json_decref(rows);
    }
    return tables;
}

static json_t *texts_json(Bundle files)
{
    json_t *texts = json_object();
    EACH(const Member, file, files)
        json_object_set_new(texts, file->name, json_stringn(file->bytes.data, file->bytes.size));
    return texts;
}

/* The file is large, and in a batch it is mostly the same as the last. */
static void cache_factors(Arena *arena, CachedFactors *last, const Ledger *ledger)
{
    json_t *own = own_tables_json(arena, ledger);
    const Bytes rows = dump(arena, json_incref(own));
    if (last->library != ledger->library || !text_equal(last->own_rows, rows.data)) {
        arena_free(last->arena);
        *last = (CachedFactors){.arena = arena_new(), .library = ledger->library};
        last->own_rows = text_copy(last->arena, rows.data, rows.size);
        last->text =
            dump(last->arena, json_pack("{sO so}", "own", own, "library", texts_json(ledger->library->tables)));
        last->packed = flate_pack(last->arena, last->text);
    }
    json_decref(own);
}

static bool are_same_files(Bundle first, Bundle second)
{
    bool same = first.count == second.count;
    for (size_t i = 0; same && i < first.count; i++) {
        const Bytes a = first.items[i].bytes, b = second.items[i].bytes;
        same = text_equal(first.items[i].name, second.items[i].name) && a.size == b.size &&
               memcmp(a.data, b.data, a.size) == 0;
    }
    return same;
}

static const CachedTemplates *cache_templates(BatchCache *cache, Bundle files)
{
    for (const CachedTemplates *kept = cache->templates; kept < cache->templates + KEPT_TEMPLATE_SETS; kept++)
        if (kept->text.data && are_same_files(kept->files, files))
            return kept;
    CachedTemplates *last = &cache->templates[cache->template_sets_made++ % KEPT_TEMPLATE_SETS];
    if (last->arena)
        arena_free(last->arena);
    Arena *arena = arena_new();
    *last = (CachedTemplates){.arena = arena, .text = dump(arena, texts_json(files))};
    last->packed = flate_pack(arena, last->text);
    EACH(const Member, file, files) {
        const Member copy = {text_copy(arena, file->name, strlen(file->name)),
                             {text_copy(arena, file->bytes.data, file->bytes.size), file->bytes.size}};
        PUSH(arena, last->files, copy);
    }
    return last;
}

static json_t *summary_json(json_t *result)
{
    json_t *summary = json_object();
    const char *key;
    json_t *value;
    json_object_foreach(result, key, value) if (text_among(key, SUMMARY_KEYS)) json_object_set(summary, key, value);
    json_decref(result);
    return summary;
}

/* The head table holds the font's revision, its dates and a checksum of the whole, so it stands for the face. */
static const char *face_hash(Arena *arena, const Face *face)
{
    hb_blob_t *head = hb_face_reference_table(face->face, HB_TAG('h', 'e', 'a', 'd'));
    unsigned size = 0;
    const char *data = hb_blob_get_data(head, &size);
    const Digest digest = digest_sha256((Bytes){data, size});
    hb_blob_destroy(head);
    return digest_hex(arena, digest);
}

json_t *attachments_fonts_and_libraries_json(Arena *arena, const Fonts *fonts)
{
    json_t *faces = json_array();
    EACH(const Face *const, face, fonts->faces)
        json_array_append_new(
            faces, json_pack("{so ss}", "name", text_json((*face)->name), "head_sha256", face_hash(arena, *face)));
    return json_pack("{so ss}", "fonts", faces, "libraries", pdf_libraries(arena));
}

static json_t *add_picture(Arena *arena, Bundle *bundle, const char *stem, const Image *image)
{
    if (!image)
        return json_null();
    const char *name = text_format(arena, "%s.%s", stem, image->jpeg ? "jpg" : "png");
    PUSH(arena, *bundle, (Member){name, image->file});
    return json_string(name);
}

/* An attachment's name is plain ASCII with no folder. The manifest gives the file's place among the templates.
 * A picture goes only with the `whole` study; the texts are needed to check any document's pages. */
static json_t *add_style(Arena *arena, Bundle *bundle, Bundle style, bool whole)
{
    json_t *files = json_array();
    EACH(const Member, file, style) {
        const bool attach = whole || text_ends(file->name, ".md") || text_ends(file->name, ".txt");
        Buffer name = {.arena = arena};
        buffer_format(&name, "template-%zu-", json_array_size(files) + 1);
        for (const char *c = path_name(file->name); *c; c++)
            buffer_add_char(&name,
                            (char)((*c >= 'a' && *c <= 'z') || (*c >= '0' && *c <= '9') || *c == '.' ? *c : '-'));
        if (attach)
            PUSH(arena, *bundle, (Member){buffer_text(&name), file->bytes});
        json_array_append_new(files, json_pack("{so ss?}", "path", text_json(file->name), "attachment",
                                               attach ? buffer_text(&name) : NULL));
    }
    return files;
}

static bool is_whole(const RenderOptions *render)
{
    return kind_traits(render->kind)->may_carry_inventory && !render->detached;
}

Bytes attachments_result(const Context *cx, const Assessment *assessment, const RenderOptions *render,
                         json_t *printed_checks)
{
    const Context scratch = {.arena = arena_new(), .catalogue = cx->catalogue};
    json_t *result = result_json(&scratch, assessment, render->lang);
    json_object_set(result, PRINTED_CHECKS, printed_checks);
    const Bytes text = dump(cx->arena, is_whole(render) ? result : summary_json(result));
    arena_free(scratch.arena);
    return text;
}

AttachedFiles attachments_make(const Context *cx, const Assessment *assessment, const RenderOptions *render,
                               const PageSources *sources)
{
    Arena *arena = cx->arena;
    const Inventory *inventory = assessment->ledger->inventory;
    const KindTraits *kind = kind_traits(render->kind);
    const bool whole = is_whole(render);
    const Date date = view_date(inventory, render->kind, render->today);
    Bundle bundle = {0}, packed = {0};
    PUSH(arena, bundle, (Member){ATTACHED_RESULT, sources->result});
    const CachedTemplates *templates = cache_templates(render->cache, sources->templates);
    PUSH(arena, bundle, (Member){ATTACHED_TEMPLATES, templates->text});
    PUSH(arena, packed, (Member){ATTACHED_TEMPLATES, templates->packed});
    PUSH(arena, bundle, (Member){ATTACHED_VIEW, sources->view});
    const Bundle standard = own_deciding_files(arena, definition_of(assessment->ledger->standard)->files);
    if (standard.count)
        add_json(arena, &bundle, ATTACHED_STANDARD, texts_json(standard));
    if (render->review && whole)
        PUSH(arena, bundle, (Member){ATTACHED_RECORD, render->record});
    else if (render->review)
        add_json(arena, &bundle, ATTACHED_REVIEW, json_deep_copy(render->review));
    if (whole) {
        PUSH(arena, bundle, (Member){ATTACHED_INVENTORY, inventory->bytes});
        if (inventory->suppliers)
            add_json(arena, &bundle, ATTACHED_SUPPLIERS, supplier_records_json(arena, inventory->suppliers));
        CachedFactors *factors = &render->cache->factors;
        cache_factors(arena, factors, assessment->ledger);
        PUSH(arena, bundle, (Member){ATTACHED_FACTORS, factors->text});
        PUSH(arena, packed, (Member){ATTACHED_FACTORS, factors->packed});
    }
    json_t *manifest = json_pack(
        "{si ss si si ss ss ss sb sb ss sI sI so}", "format", ATTACHMENTS_FORMAT, "program", render_program(render),
        "method", METHOD_REVISION, "layout", LAYOUT_REVISION, "kind", kind->name, "lang", lang_code(render->lang),
        "date", date_phrase(arena, date).in[LANG_EN], "draft", assessment->errors > 0, "inventory_attached", whole,
        "inventory_sha256", digest_hex(arena, digest_sha256(inventory->bytes)), "samples",
        (json_int_t)render->sampling.samples, "seed", (json_int_t)render->sampling.seed, "press",
        attachments_fonts_and_libraries_json(arena, render->fonts));
    json_object_update_new(manifest, result_names_json(inventory, render->lang));
    json_object_update_new(manifest, json_pack("{ss ss sb}", "unit",
                                               figure_unit_per(arena, assessment->ledger).in[render->lang], "boxed",
                                               sources->boxed, "has_logo", sources->has_logo));
    json_object_set_new(manifest, "logo",
                        add_picture(arena, &bundle, "logo", whole ? render->pictures.logo : NULL));
    json_object_set_new(manifest, "picture",
                        add_picture(arena, &bundle, "product", whole ? render->pictures.product : NULL));
    const size_t figures = whole ? render->pictures.figures.count : 0;
    for (size_t i = 0; i < figures; i++) {
        const NamedImage *figure = &render->pictures.figures.items[i];
        json_decref(add_picture(arena, &bundle, figure->name, figure->image));
    }
    if (figures)
        json_object_set_new(manifest, "figures", json_integer((json_int_t)figures));
    json_object_set_new(manifest, "templates", add_style(arena, &bundle, sources->style, whole));
    add_json(arena, &bundle, ATTACHED_MANIFEST, manifest);
    return (AttachedFiles){bundle, packed};
}
