#include "study/analysis/samples.h"

#include <stdint.h>
#include <string.h>

/* At -O2, GCC uses vector instructions only for a loop of a known length. */
enum { LANES = 4 };

void samples_fill(double *row, double value, size_t count)
{
    for (; count >= LANES; count -= LANES, row += LANES)
        for (size_t i = 0; i < LANES; i++)
            row[i] = value;
    for (size_t i = 0; i < count; i++)
        row[i] = value;
}

void samples_multiply(double *restrict row, const double *restrict by, size_t count)
{
    for (; count >= LANES; count -= LANES, row += LANES, by += LANES)
        for (size_t i = 0; i < LANES; i++)
            row[i] *= by[i];
    for (size_t i = 0; i < count; i++)
        row[i] *= by[i];
}

void samples_add_product(double *restrict row, const double *restrict more, const double *restrict by, size_t count)
{
    for (; count >= LANES; count -= LANES, row += LANES, more += LANES, by += LANES)
        for (size_t i = 0; i < LANES; i++)
            row[i] += more[i] * by[i];
    for (size_t i = 0; i < count; i++)
        row[i] += more[i] * by[i];
}

void samples_add(double *restrict row, const double *restrict more, size_t count)
{
    for (size_t i = 0; i < count; i++)
        row[i] += more[i];
}

/* A byte of a key that rises as the value does. */
static uint8_t key_byte(double value, unsigned shift)
{
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return (uint8_t)((bits >> 63 ? ~bits : bits | UINT64_C(1) << 63) >> shift);
}

static void sort_by_byte(const double *from, double *to, size_t count, unsigned shift)
{
    size_t places[UINT8_MAX + 2] = {0};
    for (size_t i = 0; i < count; i++)
        places[key_byte(from[i], shift) + 1]++;
    for (size_t byte = 1; byte <= UINT8_MAX; byte++)
        places[byte] += places[byte - 1];
    for (size_t i = 0; i < count; i++)
        to[places[key_byte(from[i], shift)]++] = from[i];
}

/* A radix sort: qsort takes several times as long. */
void samples_sort(Arena *arena, double *row, size_t count)
{
    double *other = NEW_ARRAY(arena, double, count);
    for (unsigned shift = 0; shift < 64; shift += 16) {
        sort_by_byte(row, other, count, shift);
        sort_by_byte(other, row, count, shift + 8);
    }
}
