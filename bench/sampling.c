/* What the Monte Carlo samples add to a report. Usage: sampling PROGRAM INVENTORY PDF */
#include "analysis/uncertainty.h"
#include "base/file.h"
#include "standards/standards.h"
#include "timing.h"

#include <stdio.h>

int main(int argc, char **argv)
{
    if (argc != 4)
        return EXIT_FAILURE;
    Arena *arena = arena_new();
    Context cx = {.arena = arena, .catalogue = catalogue_builtin(arena)};
    const Library *library = library_load(&cx, (Strings){0});
    Bytes bytes;
    const Inventory *inventory = file_read(&cx, argv[2], (Place){0}, &bytes)
                                     ? inventory_parse(&cx, argv[2], bytes, standards_dialects())
                                     : NULL;
    const Ledger *ledger =
        library && inventory ? ledger_compute(&cx, inventory, standard_of(inventory->dialect), library) : NULL;
    if (!ledger)
        return EXIT_FAILURE;
    const Model model = model_build(&cx, ledger);
    double reports[ROUNDS], samplings[ROUNDS];
    for (size_t i = 0; i < ROUNDS; i++) {
        const Usage usage = timing_run(path_with_ending(arena, argv[3], "log"),
                                       text_format(arena, "%s\nreport\n%s\n-o\n%s", argv[1], argv[2], argv[3]));
        if (!usage.good)
            return EXIT_FAILURE;
        const double start = timing_now();
        uncertainty_sample(&model, DEFAULT_SAMPLING);
        samplings[i] = timing_now() - start;
        reports[i] = usage.seconds;
        remove(argv[3]);
    }
    const double report = timing_median(reports, ROUNDS), sampling = timing_median(samplings, ROUNDS);
    printf("%d samples add %.1f%% to the report (%.1f of %.1f ms; medians of %d rounds)\n", DEFAULT_SAMPLES,
           100 * sampling / (report - sampling), 1000 * sampling, 1000 * report, ROUNDS);
    arena_free(cx.arena);
    return EXIT_SUCCESS;
}
