#include "app/renew.h"

#include "app/family.h"
#include "app/messages.h"
#include "app/renew_advice.h"
#include "base/text_json.h"
#include "exchange/workbook/export.h"
#include "exchange/workbook/glossary.h"
#include "study/inventory/edit.h"
#include "study/inventory/tidy.h"

static Date read_day(Context *cx, const char *text)
{
    Date day = {0};
    if (!date_parse(cx->arena, text, &day))
        FAIL(cx, (Place){0}, "renew-date", plain(text));
    return day;
}

static bool advance(Context *cx, const AppSetup *setup, const Inventory *inventory, const Family *family,
                    const RenewRequest *request, Renewal *renewal)
{
    const NextPeriod next = {request->number, read_day(cx, request->from), read_day(cx, request->to)};
    if (cx->errors || !renewal_advance(cx, inventory, family, next, renewal))
        return false;
    renew_advise(cx, setup, inventory, family, next);
    return true;
}

/* The tree is read back as any inventory is, so that no faulty file is ever written. */
static bool write_tree(Context *cx, const AppSetup *setup, const Inventory *old, const RenewRequest *request,
                       RenewResult *result)
{
    const Schema schema = schema_of(cx->arena, old->dialect);
    result->bytes = bytes_of(tidy_write(cx->arena, &schema, result->renewal.root, &(LineNodes){0}));
    const Lang lang = request->lang_given || !cx->cells ? request->lang : glossary_lang(cx->cells->glossary);
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    const Inventory *written = inventory_parse(&own, old->path, result->bytes, old->dialects);
    if (written && !own.errors && request->format == FORMAT_WORKBOOK)
        workbook_export(&own, written, setup->library, lang, &result->bytes);
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR)
            context_report(cx, SEVERITY_ERROR, (Place){old->path, 0}, fault->message);
    return !cx->errors;
}

bool app_renew(Context *cx, const AppSetup *setup, const InputFile *input, const RenewRequest *request,
               RenewResult *result)
{
    const bool advances = request->number || request->from || request->to || !request->confirm.count;
    if (advances && !(request->number && *request->number && request->from && request->to)) {
        context_fail(cx, (Place){0}, "renew-incomplete");
        return false;
    }
    const Inventory *inventory = app_inventory_whole(cx, input);
    const Family *family = !cx->errors && inventory_is_family(inventory) ? family_of(cx, inventory) : NULL;
    if (!inventory || cx->errors)
        return false;
    *result = (RenewResult){.renewal.root = edit_copy(cx->arena, inventory->root, NULL)};
    return (!advances || advance(cx, setup, inventory, family, request, &result->renewal)) &&
           (!request->confirm.count || renewal_confirm(cx, family, request->confirm, &result->renewal)) &&
           write_tree(cx, setup, inventory, request, result);
}

Phrases app_renew_account(const Context *cx, const RenewResult *result)
{
    const Renewal *renewal = &result->renewal;
    const Strings numbers = renewal->numbers;
    Phrases lines = {0};
    if (numbers.count > 1)
        PUSH(cx->arena, lines,
             SAY(cx, "renew-numbers", plain(numbers.items[0]), plain(numbers.items[numbers.count - 1])));
    if (numbers.count)
        PUSH(cx->arena, lines, SAY(cx, "renew-marked", count_phrase(cx->arena, renewal->marked)));
    if (renewal->monthly)
        PUSH(cx->arena, lines, SAY(cx, "renew-monthly", count_phrase(cx->arena, renewal->monthly)));
    if (renewal->confirmed || !numbers.count)
        PUSH(cx->arena, lines, SAY(cx, "renew-confirmed", count_phrase(cx->arena, renewal->confirmed)));
    return lines;
}

json_t *app_renew_json(const Context *cx, const RenewResult *result, Lang lang)
{
    const Renewal renewal = result ? result->renewal : (Renewal){0};
    json_t *numbers = json_array();
    EACH(const char *const, number, renewal.numbers)
        json_array_append_new(numbers, text_json(*number));
    json_t *account = json_pack("{si sb}", "version", 1, "written", result != NULL);
    json_object_set_new(account, "numbers", numbers);
    json_object_set_new(account, "marked", json_integer((json_int_t)renewal.marked));
    json_object_set_new(account, "monthly", json_integer((json_int_t)renewal.monthly));
    json_object_set_new(account, "confirmed", json_integer((json_int_t)renewal.confirmed));
    json_object_set_new(account, "diagnostics", messages_json(messages_of_context(cx, lang)));
    return account;
}
