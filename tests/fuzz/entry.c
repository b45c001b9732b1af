/* libFuzzer's way in. FUZZ_TARGET names the parser. */
#include "support/targets.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const Target *target = TARGETS;
    while (target->name && !text_equal(target->name, getenv("FUZZ_TARGET")))
        target++;
    if (!target->name)
        exit(2);
    target_run(target, data, size);
    static size_t runs;
    if (++runs % 64 == 0) /* each time, it would cost more than most inputs do */
        teardown(NULL);
    return 0;
}
