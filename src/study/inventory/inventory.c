#include "study/inventory/inventory.h"

#include "base/map.h"
#include "base/message.h"
#include "base/suggest.h"
#include "study/inventory/inherit.h"
#include "study/inventory/periodic.h"
#include "study/inventory/readings.h"
#include "study/inventory/translations.h"
#include "study/inventory/value.h"
#include "study/inventory/xml.h"

typedef struct {
    Context *cx;
    const Dialect *dialect;
    Schema schema;
    Schema every;      /* of all standards together, to tell a foreign name from a misspelt one */
    Map set_by_models; /* the attributes that a family may leave to its models */
} Checker;

/* element_phrase() or attribute_phrase(). */
typedef Phrase Naming(const Context *cx, const char *name);

/* `naming` is NULL for names that are no terms. */
static Phrase listed(const Context *cx, Strings names, Naming *naming)
{
    Phrases list = {0};
    EACH(const char *, name, names)
        if (!text_ends(*name, "-en"))
            PUSH(cx->arena, list, naming ? naming(cx, *name) : plain(*name));
    return phrase_or(word_list(cx, list), word(cx, "none"));
}

/* Returns the name that was probably meant, or NULL. */
static const char *report_unknown(Context *cx, Place place, const char *key, const char *name, const char *owner,
                                  Strings known, Naming *naming)
{
    const Strings near = suggest_near(cx->arena, name, known, 1);
    const Phrase hint = near.count ? SAY(cx, "did-you-mean", naming(cx, near.items[0]))
                                   : SAY(cx, "it-takes", plain(owner), listed(cx, known, naming));
    FAIL(cx, place, key, plain(name), plain(owner), hint);
    return near.count ? near.items[0] : NULL;
}

/* A misspelt attribute takes the name that was meant, as a broken one: it is then not reported as missing too. */
static void reject_attribute(const Checker *checker, const Node *node, Attribute *attribute)
{
    attribute->broken = true;
    if (schema_attribute(schema_element(&checker->every, node->tag), attribute->name)) {
        FAIL(checker->cx, node->place, "attribute-foreign", plain(attribute->name), plain(node->tag),
             plain(checker->dialect->id));
        return;
    }
    Strings known = {0};
    EACH(const AttributeSpec, spec, node->element->attributes)
        if (!node_has(node, spec->name))
            PUSH(checker->cx->arena, known, spec->name);
    const char *meant = report_unknown(checker->cx, node->place, "attribute-unknown", attribute->name, node->tag,
                                       known, attribute_phrase);
    context_blame(checker->cx, attribute->name);
    attribute->name = meant ? meant : attribute->name;
}

/* Whether a required attribute may be left out here, as readings or models give it. Each model is checked again
 * once it is resolved. */
static bool is_given_elsewhere(const Checker *checker, const Node *node, const char *attribute)
{
    if (text_equal(attribute, "amount") && schema_takes_readings(node->tag) && node_child(node, "reading"))
        return true;
    if (text_equal(attribute, "amount") && periodic_is_blank_reading(node))
        return true;
    return map_get(&checker->set_by_models, attribute) &&
           (node_has_trait(node, ELEMENT_LINE) || node_is(node, "output") || node_is(node, "factor"));
}

static void check_attributes(const Checker *checker, Node *node)
{
    size_t kept = 0;
    for (size_t i = 0; i < node->attributes.count; i++) {
        Attribute attribute = node->attributes.items[i];
        const AttributeSpec *spec = schema_attribute(node->element, attribute.name);
        if (!spec)
            reject_attribute(checker, node, &attribute);
        else if (!*attribute.text &&
                 (spec->type == VALUE_TEXT || spec->type == VALUE_CODE || spec->type == VALUE_DATE))
            continue; /* a field that was left empty */
        else
            value_check(checker->cx, node->place, spec, &attribute);
        node->attributes.items[kept++] = attribute;
    }
    node->attributes.count = kept;
    EACH(const AttributeSpec, spec, node->element->attributes)
        if (spec->traits & REQUIRED && !node_has(node, spec->name) &&
            !is_given_elsewhere(checker, node, spec->name)) {
            FAIL(checker->cx, node->place, checker->cx->cells ? "cell-empty" : "attribute-missing",
                 plain(node->tag), plain(spec->name));
            context_blame(checker->cx, spec->name);
        }
}

static void reject_element(const Checker *checker, const Node *node, const Element *element)
{
    Context *cx = checker->cx;
    if (element) {
        FAIL(cx, node->place, "element-misplaced", plain(node->tag), plain(node->parent->tag),
             listed(cx, text_split(cx->arena, element->spec.parents, ' '), element_phrase));
    } else if (schema_element(&checker->every, node->tag)) {
        FAIL(cx, node->place, "element-foreign", plain(node->tag), plain(checker->dialect->id));
    } else {
        Strings known = {0};
        EACH(const Element, other, checker->schema)
            if (text_among(node->parent->tag, other->spec.parents))
                PUSH(cx->arena, known, other->spec.tag);
        report_unknown(cx, node->place, "element-unknown", node->tag, node->parent->tag, known, element_phrase);
    }
}

static bool may_stand_here(const Checker *checker, Node *node, Stage stage)
{
    Context *cx = checker->cx;
    const Element *element = schema_element(&checker->schema, node->tag);
    if (!element || !text_among(node->parent->tag, element->spec.parents)) {
        reject_element(checker, node, element);
        return false;
    }
    node->element = element;
    if (stage < STAGE_COUNT && !stage_in(stage, checker->dialect->stages)) {
        FAIL(cx, node->place, "stage-foreign", plain(node->tag), plain(checker->dialect->id),
             word_in(cx, "stages-of", checker->dialect->id));
        return false;
    }
    if (element->spec.stages && !stage_in(stage, element->spec.stages)) {
        FAIL(cx, node->place, "element-wrong-stage", plain(node->tag), plain(stage_tag(stage)));
        return false;
    }
    if (element->spec.traits & ELEMENT_ONCE && node_child(node->parent, node->tag) != node) {
        FAIL(cx, node->place, "element-repeated", plain(node->tag), plain(node->parent->tag));
        return false;
    }
    return true;
}

static void check_node(const Checker *checker, Node *node, Stage stage)
{
    check_attributes(checker, node);
    if (node->text && !node_has_trait(node, ELEMENT_TEXT))
        FAIL(checker->cx, node->place, "text-unexpected", plain(node->tag), plain(node->text));
    for (Node **link = &node->first_child; *link && !node_has_trait(node, ELEMENT_OPEN);) {
        Node *child = *link;
        const Stage within = node->parent ? stage : stage_from_tag(child->tag);
        if (may_stand_here(checker, child, within)) {
            check_node(checker, child, within);
            link = &child->next;
        } else {
            *link = child->next;
        }
    }
    if (schema_takes_readings(node->tag) && node_child(node, "reading"))
        readings_add_up(checker->cx, node);
}

const Dialect *inventory_dialect(Context *cx, Place place, const char *what, const char *id, Dialects dialects)
{
    Strings known = {0};
    for (size_t i = 0; i < dialects.count; i++) {
        if (id && text_equal(dialects.items[i]->id, text_lower(cx->arena, id)))
            return dialects.items[i];
        PUSH(cx->arena, known, dialects.items[i]->id);
    }
    if (id)
        FAIL(cx, place, "standard-unknown", plain(what), plain(id), listed(cx, known, NULL));
    else
        FAIL(cx, place, "standard-missing", listed(cx, known, NULL));
    return NULL;
}

static const Dialect *find_dialect(Context *cx, const Node *root, Dialects dialects)
{
    if (!node_is(root, "inventory")) {
        FAIL(cx, root->place, "root-wrong", plain(root->tag));
        return NULL;
    }
    const char *version = node_code(root, "version"), *id = node_code(root, "standard");
    if (version && !text_equal(text_key(cx->arena, version), "1")) {
        FAIL(cx, root->place, "version-unknown", plain(version));
        return NULL;
    }
    return inventory_dialect(cx, root->place, "standard", id, dialects);
}

static void check_dates(Context *cx, const Node *scope, const char *attribute)
{
    const Date start = node_date(scope, attribute), to = node_date(scope, "to");
    if (start.year && to.year && date_serial(start) > date_serial(to))
        FAIL(cx, scope->place, "period-reversed", plain(attribute), date_phrase(cx->arena, start),
             date_phrase(cx->arena, to));
}

static void check_exclusions(Context *cx, const Inventory *inventory)
{
    const Dialect *dialect = inventory->dialect;
    EACH_CHILD(excluded, node_child(inventory->root, "exclusions")) {
        const char *stage = node_code(excluded, "stage");
        if (stage && !stage_in(stage_from_tag(stage), dialect->stages))
            FAIL(cx, excluded->place, "stage-foreign", plain(stage), plain(dialect->id),
                 word_in(cx, "stages-of", dialect->id));
        if (node_equals(excluded, "kind", "stage") && !node_has(excluded, "stage")) {
            FAIL(cx, excluded->place, "attribute-needed", plain(excluded->tag), plain("stage"),
                 word(cx, "reason.stage-cut-off"));
            context_blame(cx, "stage");
        }
    }
}

const Inventory *inventory_parse(Context *cx, const char *path, Bytes bytes, Dialects dialects)
{
    return inventory_check(cx, path, bytes, xml_parse(cx, path, bytes), dialects);
}

const Inventory *inventory_check(Context *cx, const char *path, Bytes bytes, Node *root, Dialects dialects)
{
    const Dialect *dialect = root ? find_dialect(cx, root, dialects) : NULL;
    if (!dialect)
        return NULL;
    Checker checker = {cx, dialect, schema_of(cx->arena, dialect), schema_build(cx->arena, dialects), {0}};
    EACH_CHILD(model, node_child(root, "models"))
        EACH_CHILD(change, model)
            if (node_is(change, "set") && node_code(change, "attribute"))
                map_add(cx->arena, &checker.set_by_models, node_code(change, "attribute"));
    Schema *every = NEW(cx->arena, Schema);
    *every = checker.every;
    EACH(Element, element, checker.schema)
        element->every = every;
    root->element = schema_element(&checker.schema, root->tag);
    check_node(&checker, root, STAGE_COUNT);
    translations_apply(cx, &checker.schema, root);
    inherit_facts(cx->arena, root);

    Inventory *inventory = NEW(cx->arena, Inventory);
    *inventory = (Inventory){.path = path,
                             .bytes = bytes,
                             .dialect = dialect,
                             .dialects = dialects,
                             .root = root,
                             .report = node_child(root, "report"),
                             .producer = node_child(root, "producer"),
                             .product = node_child(root, "product"),
                             .scope = node_child(root, "scope")};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        inventory->stages[stage] = node_child(root, stage_tag(stage));

    check_dates(cx, inventory->scope, "from");
    check_dates(cx, inventory->scope, "production-start");
    check_exclusions(cx, inventory);
    return inventory;
}

Place inventory_place(const Inventory *inventory, const Node *node)
{
    return (node ? node : inventory->root)->place;
}
