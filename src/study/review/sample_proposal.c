/* Which lines to sample first. The bounds are our own, and no standard's. */
#include "study/review/sample.h"

static const double ENOUGH_COVERED = 0.8, LARGE_SHARE = 0.05;
enum { MOST_PROPOSED = 12 };

static double size_of(SampleWeight weight, bool to_gate)
{
    return to_gate ? weight.gate_size : weight.size;
}

static SampleLine *largest_left(SampleLines lines, SampleKind kind, bool to_gate)
{
    SampleLine *largest = NULL;
    EACH(SampleLine, line, lines)
        if (line->kind == kind && !line->proposed &&
            size_of(line->weight, to_gate) > (largest ? size_of(largest->weight, to_gate) : 0))
            largest = line;
    return largest;
}

static void propose_until_covered(SampleLines lines, SampleKind kind, SampleWeight whole, bool to_gate)
{
    double covered = 0;
    EACH(const SampleLine, line, lines)
        covered += line->kind == kind && line->proposed ? size_of(line->weight, to_gate) : 0;
    for (size_t count = 0; count < MOST_PROPOSED && covered < ENOUGH_COVERED * size_of(whole, to_gate); count++) {
        SampleLine *line = largest_left(lines, kind, to_gate);
        if (!line)
            return;
        line->proposed = true;
        covered += size_of(line->weight, to_gate);
    }
}

void sample_propose(SampleLines lines, SampleWeight whole)
{
    for (SampleKind kind = SAMPLE_AMOUNT; kind <= SAMPLE_FACTOR; kind++) {
        propose_until_covered(lines, kind, whole, false);
        propose_until_covered(lines, kind, whole, true);
    }
    size_t count = 0;
    EACH(SampleLine, line, lines)
        if (line->kind == SAMPLE_PARAMETER && count < MOST_PROPOSED &&
            (line->weight.size > LARGE_SHARE * whole.size ||
             line->weight.gate_size > LARGE_SHARE * whole.gate_size)) {
            line->proposed = true;
            count++;
        }
}
