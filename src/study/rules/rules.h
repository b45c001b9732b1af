/* The means to write a rule or a doubt. The rules that standards share are in shared.h. */
#pragma once

#include "study/footprint/standard.h"
#include "study/rules/assessment.h"

struct Audit {
    const Context *cx;
    Arena *arena;
    Assessment *assessment;
    const Ledger *ledger;
    const Inventory *inventory;
    const Rulebook *book;
    Conformance *row;  /* that is being decided; NULL outside the table */
    Map sound_sources; /* the texts that were found to name a record, since thousands of lines may share one */
    Map odd_power;     /* the lines whose factor a rule has found unlike a grid's, so that no doubt says it again */
    Map power_of_kind; /* the entries for which a row asks for a kind of factor, so that no doubt asks for another
                        */
};

typedef enum {
    CAN_MEET = 1 << VERDICT_MET,
    CAN_FAIL = 1 << VERDICT_NOT_MET,
    CAN_SKIP = 1 << VERDICT_NOT_APPLICABLE,
    CAN_LACK_DATA = 1 << VERDICT_UNDECIDED,
    CAN_BE_BUILT_IN = 1 << VERDICT_BY_METHOD,
    CAN_ASK_PERSON = 1 << VERDICT_BY_PERSON,
} Outcomes;

typedef struct {
    /* Returns the row's verdict, which no finding changes. Under a SHOULD, "not met" is shown as "not followed". */
    Verdict (*decide)(Audit *audit);
    unsigned outcomes; /* all that it can return; the manual lists them, and a test must reach each */
    /* The space-separated elements that a person would read to decide it. "factors" is every factor that is used.
     */
    const char *rests_on;
} Rule;

struct Requirement {
    const char *id;     /* "requirement.ID.STANDARD" in the catalogue words it, else "requirement.ID" */
    const char *clause; /* as printed, or the key of "clause.KEY" in the catalogue */
    Force force;
    const Rule *rule;
};

typedef enum { CUTOFF_TO_GATE, CUTOFF_TOTAL, CUTOFF_OWN_STAGE } EmissionBase;
typedef enum { CUTOFF_PRODUCT_MASS, CUTOFF_MATERIAL_MASS } MassBase;

enum { RULEBOOK_TABLES = 4 };

struct Rulebook {
    /* The rows in the standard's order: one table, or several where standards share some. A NULL id ends each. */
    const Requirement *tables[RULEBOOK_TABLES];
    EmissionBase emission_base;
    MassBase mass_base;
    bool mass_below;       /* "less than" 1%, where others say "no more than" */
    const char *never_cut; /* kinds that no mass excuses */
    bool waste_by_mass;    /* solid waste has a rule of its own */
    int young_months;      /* the least data period of a young product */
    const char *described; /* attributes of <product> that must be given; "spec" asks for a <spec> */
    /* Elements whose activity data must be primary or site data, and those that must be site data, by stage.
     * "*" is every line, and "leg" is transport within a line. */
    const char *primary[STAGE_COUNT], *site[STAGE_COUNT];
    StageSet lesser_data_admitted; /* where the standard takes other data if none of that type can be had */
    StageSet upstream_prescribed;  /* whose formula has a term for the upstream of fuels */
    bool every_source;             /* all data needs its source stated, not secondary data alone */
};

/* Every finding's text states a fact as the issuer of a report would; XML and advice belong in its hint.
 * These three return the finding, for its `place`, `other_line` or `about` to be set at once. */

/* An error or a warning that explains the verdict of the row in hand. */
Finding *audit_find(Audit *audit, const char *rule, Severity severity, const Node *node, Message message);
/* A doubt is our own: a warning that belongs to no row, even where a rule raises it. */
Finding *audit_doubt(Audit *audit, const char *rule, const Node *node, Message message);
/* A note states a reading or a default. */
Finding *audit_note(Audit *audit, const char *rule, const Node *node, Message message);
#define AUDIT_DOUBT(audit, rule, node, key, ...)                                                                   \
    audit_doubt(audit, rule, node, MESSAGE((audit)->cx, key, __VA_ARGS__))
#define AUDIT_WARN(audit, rule, node, key, ...)                                                                    \
    audit_find(audit, rule, SEVERITY_WARNING, node, MESSAGE((audit)->cx, key, __VA_ARGS__))
#define AUDIT_FAIL(audit, rule, node, key, ...)                                                                    \
    audit_find(audit, rule, SEVERITY_ERROR, node, MESSAGE((audit)->cx, key, __VA_ARGS__))

/* Records that this element keeps the row in hand from being decided, and returns VERDICT_BY_PERSON. */
Verdict audit_refer(Audit *audit, const Node *subject);
/* The verdict on two things together: a breach outweighs missing data, that a person's judgement, and that a pass.
 */
Verdict verdict_worse(Verdict one, Verdict other);

/* Figures for findings. */
Phrase audit_percent(const Audit *audit, double ratio);
Phrase audit_amount(const Audit *audit, double number, const char *unit);
/* Whether an item of the stage is the element `tag`. */
bool audit_has(const Audit *audit, Stage stage, const char *tag);

/* mass.c */
/* Whether the item is a material or a component of the first stage. */
bool item_is_input(const Item *item);
/* Waste that states no kind counts as solid. */
bool waste_is_solid(const Node *node);
/* The mass of materials and components bought in, or false when a line has none. */
bool audit_material_kg(const Audit *audit, double *kg);
double audit_solid_waste_kg(const Audit *audit, Stage stage);

/* The usual mistakes, looked for under every standard. */
void doubts_find(Audit *audit);
