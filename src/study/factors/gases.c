#include "study/factors/gases.h"

#include <stdlib.h>
#include <string.h>

static const char *gas_key(Arena *arena, const char *name)
{
    Buffer key = {.arena = arena};
    for (const char *at = text_key_lower(arena, name); *at; at++)
        if (*at != '-')
            buffer_add_char(&key, *at);
    return buffer_text(&key);
}

static Gas *find(Arena *arena, const Gases *gases, const char *name)
{
    return name ? map_get(&gases->by_name, gas_key(arena, name)) : NULL;
}

const Gas *gases_find(Arena *arena, const Gases *gases, const char *name)
{
    return find(arena, gases, name);
}

static Gas *add_gas(Arena *arena, Gases *gases, Gas value)
{
    Gas *gas = NEW(arena, Gas);
    *gas = value;
    PUSH(arena, gases->all, gas);
    map_put(arena, &gases->by_name, gas_key(arena, gas->id), gas);
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        map_put(arena, &gases->by_name, gas_key(arena, gas->name.in[lang]), gas);
    EACH(const char *, alias, gas->aliases)
        map_put(arena, &gases->by_name, gas_key(arena, *alias), gas);
    return gas;
}

static Gas *known_gas(Context *cx, const Gases *gases, const CsvTable *table, const CsvRow *row, const char *column)
{
    const char *name = csv_cell(table, row, column);
    Gas *gas = find(cx->arena, gases, name);
    if (!gas)
        FAIL(cx, ((Place){table->path, row->line}), "gas-unknown", plain(name), plain(table->path));
    return gas;
}

static void add_blends(Context *cx, const Bundle *tables, Gases *gases)
{
    const CsvTable table = csv_table_among(cx, tables, "factors/gases/blends.csv");
    EACH(const CsvRow, row, table.rows) {
        const char *id = csv_cell(&table, row, "blend");
        Gas *blend = find(cx->arena, gases, id);
        if (!blend)
            blend = add_gas(cx->arena, gases,
                            (Gas){.id = id, .name = plain(id), .source = table_phrase(&table, row, "source")});
        const Gas *part = known_gas(cx, gases, &table, row, "component");
        const Quantity *share = table_quantity(cx, &table, row, "mass_share");
        if (part && share)
            PUSH(cx->arena, blend->parts, (BlendPart){part, share->value});
    }
}

void gases_add_potentials(Context *cx, Gases *gases, const CsvTable *table, const char *set)
{
    if (set)
        PUSH(cx->arena, gases->annexes, set);
    EACH(const CsvRow, row, table->rows) {
        Gas *gas = known_gas(cx, gases, table, row, "gas");
        const Quantity *value = table_quantity(cx, table, row, "value");
        if (gas && value)
            PUSH(cx->arena, gas->potentials,
                 (Potential){set ? set : csv_cell(table, row, "set"), value, table_phrase(table, row, "source")});
    }
}

Gases gases_load(Context *cx, const Bundle *tables)
{
    Gases gases = {0};
    const CsvTable table = csv_table_among(cx, tables, "factors/gases/gases.csv");
    EACH(const CsvRow, row, table.rows)
        add_gas(cx->arena, &gases,
                (Gas){
                    .id = csv_cell(&table, row, "id"),
                    .name = table_phrase(&table, row, "name"),
                    .aliases = table_aliases(cx->arena, &table, row),
                    .formula = csv_cell(&table, row, "formula"),
                    .parent = find(cx->arena, &gases, csv_cell(&table, row, "parent")),
                    .biogenic = text_equal(csv_cell(&table, row, "biogenic"), "true"),
                });
    add_blends(cx, tables, &gases);
    const CsvTable potentials = csv_table_among(cx, tables, "factors/gases/potentials.csv");
    gases_add_potentials(cx, &gases, &potentials, NULL);
    return gases;
}

Strings gases_names(Arena *arena, const Gases *gases)
{
    Strings names = {0};
    EACH(Gas *const, gas, gases->all) {
        PUSH(arena, names, (*gas)->id);
        for (Lang lang = 0; lang < LANG_COUNT && phrase_given((*gas)->name); lang++)
            PUSH(arena, names, (*gas)->name.in[lang]);
        EACH(const char *, alias, (*gas)->aliases)
            PUSH(arena, names, *alias);
    }
    return names;
}

/* A set that knows only one methane gives that for every kind of it. */
static const Potential *potential_in(Arena *arena, const Gas *gas, const char *sets)
{
    const Strings order = text_split(arena, sets, ' ');
    EACH(const char *, set, order)
        for (const Gas *kind = gas; kind; kind = kind->parent)
            EACH(const Potential, potential, kind->potentials)
                if (text_equal(potential->set, *set))
                    return potential;
    return NULL;
}

const Gas *gas_weigh(Arena *arena, const Gas *gas, const char *sets, double *gwp, Weighing *used)
{
    const BlendPart whole = {gas, 1}, *parts = gas->parts.count ? gas->parts.items : &whole;
    *gwp = 0;
    for (size_t i = 0; i == 0 || i < gas->parts.count; i++) {
        const Potential *potential = potential_in(arena, parts[i].gas, sets);
        if (!potential)
            return parts[i].gas;
        *gwp += parts[i].mass_share * potential->value->value;
        PUSH(arena, *used, (WeighedPart){parts[i], potential});
    }
    return NULL;
}

static bool formula_carbon_share(const char *formula, double *share)
{
    static const struct {
        const char *symbol;
        double mass;
    } ATOMS[] = {{"Cl", 35.45}, {"C", 12.011}, {"H", 1.008}, {"F", 18.998},
                 {"O", 15.999}, {"N", 14.007}, {"S", 32.06}, {"I", 126.904}};
    double carbon = 0, whole = 0;
    while (formula && *formula) {
        size_t atom = 0;
        while (atom < COUNT_OF(ATOMS) && !text_starts(formula, ATOMS[atom].symbol))
            atom++;
        if (atom == COUNT_OF(ATOMS))
            return false;
        formula += strlen(ATOMS[atom].symbol);
        const size_t digits = strspn(formula, "0123456789");
        const double mass = ATOMS[atom].mass * (digits ? (double)strtol(formula, NULL, 10) : 1);
        carbon += text_equal(ATOMS[atom].symbol, "C") ? mass : 0;
        whole += mass;
        formula += digits;
    }
    *share = whole > 0 ? carbon / whole : 0;
    return whole > 0;
}

bool gas_carbon_share(const Gas *gas, double *share)
{
    if (!gas->parts.count)
        return formula_carbon_share(gas->formula, share);
    *share = 0;
    EACH(const BlendPart, part, gas->parts) {
        double own = 0;
        if (!gas_carbon_share(part->gas, &own))
            return false;
        *share += part->mass_share * own;
    }
    return true;
}
