/* The rules that standards share. */
#pragma once

#include "study/rules/rules.h"

/* No inventory can show it. A person reads the elements `tags`. */
#define BY_PERSON(tags) (&(const Rule){decide_by_person, CAN_ASK_PERSON, tags})
/* The same, where the inventory has one of those elements; else it does not apply. */
#define BY_PERSON_IF_ANY(tags) (&(const Rule){decide_by_person_if_any, CAN_ASK_PERSON | CAN_SKIP, tags})
/* The report must print the prose of the element `tag`. The catalogue's "statement.TAG" names it. */
#define STATED(tag) (&(const Rule){decide_stated, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON, tag})
/* The same, "where there is any". Without the element, only a person knows whether there is none. */
#define STATED_IF_ANY(tag) (&(const Rule){decide_stated_if_any, CAN_MEET | CAN_ASK_PERSON, tag})

Verdict decide_by_person(Audit *audit);
Verdict decide_by_person_if_any(Audit *audit);
Verdict decide_stated(Audit *audit);
Verdict decide_stated_if_any(Audit *audit);
extern const Rule RULE_BY_METHOD;

/* fields.c */
extern const Rule RULE_IDENTITY, RULE_GOAL, RULE_GOAL_COMPLETE, RULE_PARTIES, RULE_PRODUCT_DESCRIBED, RULE_REGION,
    RULE_STAGES_DESCRIBED, RULE_DATA_QUALITY, RULE_SITE, RULE_DESCRIBED;
/* Finds each of the space-separated attributes that `node`, an element named `tag`, lacks. */
Verdict audit_fields(Audit *audit, const char *rule, Severity severity, const Node *node, const char *tag,
                     const char *attributes);
/* The errors for what identifies a report, whether or not the standard has a row for it. */
void find_missing_fields(Audit *audit);

/* texts.c */
/* The verdict on a text that is there and that a row asks for. A placeholder raises a doubt, which calls the text
 * `what`, and leaves the row to a person. `about` tells the text from the element's others. */
Verdict audit_statement(Audit *audit, const Node *node, const char *about, Phrase text, Phrase what);
/* The same for an attribute that must name something, such as a source, so that "none" is a placeholder too. */
Verdict audit_naming(Audit *audit, const Node *node, const char *attribute, Phrase what);
/* The same for the source of an element's data, where it gives one. A source that tells of an estimate does not
 * bear out a claim to site or primary data. */
Verdict audit_source(Audit *audit, const Node *giver, bool claims_measurement);

/* period.c */
extern const Rule RULE_DATA_PERIOD, RULE_PRODUCTION_CYCLE;

/* cutoff.c */
extern const Rule RULE_CUTOFF_ITEM, RULE_CUTOFF_TOTAL, RULE_CUTOFF_MASS_ITEM, RULE_CUTOFF_MASS_TOTAL,
    RULE_CUTOFF_ANY_GROUND, RULE_EXCLUSION_REASON;
/* exclusions.c */
void exclusions_measure(Audit *audit);
/* The exclusion's `kind`, which is "material" where none is given. */
bool exclusion_is(const Exclusion *exclusion, const char *kinds);
/* Whether it is called buildings or equipment, but is written as a material would be. */
bool exclusion_is_doubtful_capital(const Exclusion *exclusion);
/* Its estimate or its mass, and 0 where that is not given. */
double exclusion_given(const Exclusion *exclusion, const char *attribute);
/* The verdict on a process that the stage lacks: not met, unless it may be one of those that are excluded. */
Verdict audit_unless_excluded(Audit *audit, Stage stage);
void doubt_exclusions(Audit *audit);

/* data.c */
extern const Rule RULE_MAIN_PROCESSES, RULE_DATA_TYPE, RULE_END_OF_LIFE_DATA, RULE_EVERY_SOURCE,
    RULE_SECONDARY_SOURCE, RULE_FACTOR_SOURCE, RULE_PRIMARY_DATA;
/* Whether the element states site data or other primary data. */
bool data_is_measured(const Node *node);
/* Met where all activity data of those stages is primary. Else a person judges whether any could be had. */
Verdict audit_primary_if_possible(Audit *audit, StageSet stages);

/* allocation.c */
/* The verdict on one allocation's basis: met where it is a physical quantity or a count. */
Verdict audit_allocation_basis(Audit *audit, const Allocation *allocation);
extern const Rule RULE_ALLOCATION, RULE_ALLOCATION_SUM, RULE_ALLOCATION_SENSITIVITY, RULE_ALLOCATION_BY_MASS;

/* coverage.c */
extern const Rule RULE_COMPLETE, RULE_BIOGENIC_FIGURES, RULE_PARTIAL_RISK, RULE_WASTE_TREATMENT, RULE_FUEL_UPSTREAM;
/* An error for each stage in the boundary that holds nothing. */
Verdict find_empty_stages(Audit *audit);
/* Whether the stage holds something, but no electricity, heat or fuel. */
bool audit_lacks_energy(const Audit *audit, Stage stage);
/* Met where the item gives emissions of that flow. A figure of zero proves nothing, and is left to a person. */
Verdict audit_counted(Audit *audit, const Item *item, Flow flow);

/* transport.c */
extern const Rule RULE_SHARE_SUM, RULE_SUPPLY_TRANSPORT, RULE_MAIN_SUPPLY_TRANSPORT, RULE_WASTE_TRANSPORT,
    RULE_TRANSPORT_MODE, RULE_AIRCRAFT;
void doubt_air_factors(Audit *audit);

/* factors.c */
extern const Rule RULE_NEWER_FACTOR, RULE_GRID_FACTOR, RULE_POWER_EVIDENCE, RULE_OWN_GWPS;
/* Not met, with a finding, where power from the grid takes a factor that is no grid's average. */
Verdict audit_grid_average(Audit *audit, const Entry *entry, Severity severity);
/* The same for any entry, where its electricity comes from the grid. */
Verdict audit_grid_factor(Audit *audit, const Entry *entry);
/* A doubt, once for each factor, where electricity takes one of direct CO2 alone. */
void doubt_direct_co2(Audit *audit);
void doubt_older_factors(Audit *audit);

/* provenance.c */
extern const Rule RULE_FACTOR_CURRENT, RULE_SUPPLIER_FOOTPRINT, RULE_DATABASE_SHARE;

/* energy.c */
extern const Rule RULE_USE_GRID, RULE_LOCAL_GRID, RULE_BIOMASS, RULE_PHYSICAL_ENERGY;

/* end_of_life.c */
extern const Rule RULE_SCRAP_TRANSPORT, RULE_DISPOSAL;

/* mass.c */
void doubt_mass_balance(Audit *audit);
