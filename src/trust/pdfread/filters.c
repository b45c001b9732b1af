#include "trust/pdfread/filters.h"

#include <libdeflate.h>
#include <stdlib.h>

bool filters_inflate(Arena *arena, Bytes packed, size_t most, Bytes *data)
{
    struct libdeflate_decompressor *decompressor = libdeflate_alloc_decompressor();
    enum libdeflate_result result = LIBDEFLATE_INSUFFICIENT_SPACE;
    /* The size is not known beforehand. Room that is never written to costs nothing. */
    for (size_t wanted = packed.size * 24 + 4096, room = 0;
         decompressor && result == LIBDEFLATE_INSUFFICIENT_SPACE && room < most; wanted *= 8) {
        room = wanted < most ? wanted : most;
        char *out = malloc(room);
        size_t size = 0;
        result = out ? libdeflate_zlib_decompress(decompressor, packed.data, packed.size, out, room, &size)
                     : LIBDEFLATE_BAD_DATA;
        if (result == LIBDEFLATE_SUCCESS)
            *data = (Bytes){text_copy(arena, out, size), size};
        free(out);
    }
    libdeflate_free_decompressor(decompressor);
    return result == LIBDEFLATE_SUCCESS;
}

/* The five filters of PNG, for samples of one byte. */
static int predicted(int filter, int left, int above, int corner)
{
    const int to_left = abs(above - corner), to_above = abs(left - corner),
              to_corner = abs(left + above - 2 * corner);
    const int nearest = to_left <= to_above && to_left <= to_corner ? left : to_above <= to_corner ? above : corner;
    return (const int[]){0, left, above, (left + above) / 2, nearest}[filter];
}

static bool undo_prediction(Arena *arena, const PdfValue *parameters, Bytes *data)
{
    enum { NO_PREDICTOR = 1, FIRST_PNG = 10, LAST_PNG = 15, LAST_FILTER = 4 };
    size_t predictor = 0, columns = 0;
    if (!value_has_only(parameters, "/Predictor /Columns") ||
        !value_count(value_at_key(parameters, "/Predictor"), &predictor))
        return false;
    if (predictor == NO_PREDICTOR)
        return true;
    if (predictor < FIRST_PNG || predictor > LAST_PNG ||
        !value_count(value_at_key(parameters, "/Columns"), &columns) || !columns || data->size % (columns + 1))
        return false;
    const size_t rows = data->size / (columns + 1);
    unsigned char *out = NEW_ARRAY(arena, unsigned char, data->size + 1);
    for (size_t row = 0, at = 0; row < rows; row++) {
        const unsigned char *in = (const unsigned char *)data->data + row * (columns + 1);
        if (in[0] > LAST_FILTER)
            return false;
        for (size_t i = 0; i < columns; i++, at++)
            out[at] = (unsigned char)(in[i + 1] + predicted(in[0], i ? out[at - 1] : 0, row ? out[at - columns] : 0,
                                                            i && row ? out[at - columns - 1] : 0));
    }
    *data = (Bytes){(const char *)out, rows * columns};
    return true;
}

/* An array of one item means the same as the item. */
static const PdfValue *single(const PdfValue *value)
{
    return value->kind == SYNTAX_ARRAY && value->entries.count == 1 ? value->entries.items[0].value : value;
}

bool filters_decode(Arena *arena, const PdfValue *stream, size_t most, Bytes *data)
{
    const PdfValue *filter = single(value_at_key(stream, "/Filter")),
                   *parameters = single(value_at_key(stream, "/DecodeParms"));
    if (stream->kind != SYNTAX_STREAM || stream->data.size > most)
        return false;
    if (filter->kind == SYNTAX_NULL) {
        *data = (Bytes){text_copy(arena, stream->data.data, stream->data.size), stream->data.size};
        return true;
    }
    return value_is_name(filter, "/FlateDecode") && filters_inflate(arena, stream->data, most, data) &&
           (parameters->kind == SYNTAX_NULL || undo_prediction(arena, parameters, data));
}
