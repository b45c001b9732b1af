#include "trust/sign/der.h"

#include <openssl/objects.h>

Bytes der_string_bytes(const ASN1_STRING *string)
{
    return string && string->length > 0 ? (Bytes){(const char *)string->data, (size_t)string->length}
                                        : bytes_of("");
}

Bytes der_body(Bytes der)
{
    enum { FAULTY = 0x80, INDEFINITE = 1 };
    const unsigned char *at = (const unsigned char *)der.data;
    long size = 0;
    int tag = 0, kind = 0;
    return der.size && !(ASN1_get_object(&at, &size, &tag, &kind, (long)der.size) & (FAULTY | INDEFINITE))
               ? (Bytes){(const char *)at, (size_t)size}
               : (Bytes){0};
}

Bytes der_item(Bytes sequence, size_t index)
{
    Bytes rest = der_body(sequence);
    for (Bytes body; (body = der_body(rest)).data; index--) {
        const size_t size = (size_t)(body.data - rest.data) + body.size;
        if (!index)
            return (Bytes){rest.data, size};
        rest = (Bytes){rest.data + size, rest.size - size};
    }
    return bytes_of("");
}

Bytes der_value(Bytes item, int type)
{
    const Bytes body = item.size && item.data[0] == type ? der_body(item) : (Bytes){0};
    if (!body.size)
        return bytes_of("");
    if (type != V_ASN1_BIT_STRING)
        return body;
    const bool has_unused_bits = body.data[0] != 0;
    return has_unused_bits ? bytes_of("") : (Bytes){body.data + 1, body.size - 1};
}

int der_small_integer(Bytes item)
{
    const Bytes body = der_value(item, V_ASN1_INTEGER);
    return body.size == 1 && (unsigned char)body.data[0] < 0x80 ? body.data[0] : -1;
}

const char *der_object_text(Arena *arena, Bytes item)
{
    enum { LONGEST = 64 };
    const unsigned char *at = (const unsigned char *)item.data;
    ASN1_OBJECT *object = item.size ? d2i_ASN1_OBJECT(NULL, &at, (long)item.size) : NULL;
    char *text = NEW_ARRAY(arena, char, LONGEST);
    const int size = object ? OBJ_obj2txt(text, LONGEST, object, 1) : 0;
    ASN1_OBJECT_free(object);
    return size > 0 && size < LONGEST ? text : "";
}

Bytes der_wrap(Arena *arena, unsigned char identifier, Bytes first, Bytes second)
{
    unsigned char header[8], *end = header;
    ASN1_put_object(&end, 1, (int)(first.size + second.size), identifier & V_ASN1_PRIMITIVE_TAG,
                    identifier & V_ASN1_PRIVATE);
    Buffer out = {.arena = arena};
    buffer_append(&out, (const char *)header, (size_t)(end - header));
    buffer_append(&out, first.data, first.size);
    buffer_append(&out, second.data, second.size);
    return buffer_bytes(&out);
}

bool der_ends_at(Bytes der, const void *at)
{
    for (const char *rest = at; rest < der.data + der.size; rest++)
        if (*rest)
            return false;
    return true;
}
