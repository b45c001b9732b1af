/* What the Monte Carlo samples add to a report. */
#include "bench.h"
#include "study/analysis/uncertainty.h"
#include "study/standards/standards.h"
#include "variants.h"

void measure_sampling(Bench *b)
{
    Context *cx = &b->cx;
    const Library *library = library_load(cx, (Strings){0});
    const Inventory *inventory =
        inventory_parse(cx, VARIED_EXAMPLE, bench_read(b, cx->arena, VARIED_EXAMPLE), standards_dialects());
    const Ledger *ledger =
        library && inventory ? ledger_compute(cx, inventory, standard_of(inventory->dialect), library) : NULL;
    bench_require(b, ledger);
    const Model model = model_build(cx, ledger);
    double reports[ROUNDS], samplings[ROUNDS];
    for (size_t i = 0; i < ROUNDS; i++) {
        reports[i] = bench_make(b, "", "report\n%s", VARIED_EXAMPLE).seconds;
        const double start = timing_now();
        uncertainty_sample(&model, DEFAULT_SAMPLING);
        samplings[i] = timing_now() - start;
    }
    const double report = timing_median(reports, ROUNDS), sampling = timing_median(samplings, ROUNDS);
    bench_row("Drawing the 10,000 samples", "%.1f ms | The rest of a cold report, %.0f ms | %.2f |",
              1000 * sampling, 1000 * (report - sampling), sampling / (report - sampling));
}
