#include "app/renew.h"

#include "app/family.h"
#include "app/renew_advice.h"
#include "app/rewrite.h"
#include "base/text_json.h"
#include "exchange/messages/messages.h"
#include "study/inventory/edit.h"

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
    *result = (RenewResult){.renewal.root = edit_copy(cx->arena, inventory->root, NULL),
                            .former_number = node_code(inventory->report, "number")};
    return (!advances || advance(cx, setup, inventory, family, request, &result->renewal)) &&
           (!request->confirm.count || renewal_confirm(cx, family, request->confirm, &result->renewal)) &&
           app_rewrite(cx, setup, inventory, result->renewal.root,
                       &(RewriteRequest){request->format, request->lang, request->lang_given}, &result->bytes);
}

Phrases app_renew_account(const Context *cx, const RenewResult *result)
{
    const Renewal *renewal = &result->renewal;
    const Strings numbers = renewal->numbers;
    Phrases lines = {0};
    if (numbers.count > 1)
        PUSH(cx->arena, lines,
             SAY(cx, "renew-numbers", plain(numbers.items[0]), plain(numbers.items[numbers.count - 1])));
    if (numbers.count) {
        PUSH(cx->arena, lines, SAY(cx, "renew-marked", count_phrase(cx->arena, renewal->marked)));
        PUSH(cx->arena, lines, word(cx, "renew-kept"));
    }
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
