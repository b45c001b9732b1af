#include "trust/sign/signed_data.h"

#include "trust/sign/der.h"

#include <openssl/pkcs7.h>

enum { SEQUENCE = V_ASN1_CONSTRUCTED | V_ASN1_SEQUENCE, EXPLICIT_0 = V_ASN1_CONSTRUCTED | V_ASN1_CONTEXT_SPECIFIC };

static const char *const TYPES[] = {
    [SIGNED_DATA_CMS] = "1.2.840.113549.1.7.2", [SIGNED_DATA_GBT35275] = "1.2.156.10197.6.1.4.2.2"};

/* The ContentInfo that holds the signed data under the form's type. */
static Bytes content_info(Arena *arena, SignedDataForm form, Bytes signed_data)
{
    ASN1_OBJECT *type = OBJ_txt2obj(TYPES[form], 1);
    unsigned char *der = NULL;
    const int size = i2d_ASN1_OBJECT(type, &der);
    ASN1_OBJECT_free(type);
    return der_wrap(arena, SEQUENCE, crypto_take(arena, der, size),
                    der_wrap(arena, EXPLICIT_0, signed_data, bytes_of("")));
}

static bool is_of_gbt35275(const CMS_ContentInfo *cms)
{
    char type[64];
    return OBJ_obj2txt(type, sizeof type, CMS_get0_type(cms), 1) > 0 &&
           text_equal(type, TYPES[SIGNED_DATA_GBT35275]);
}

static CMS_ContentInfo *read_whole(Arena *arena, Bytes der)
{
    const unsigned char *at = (const unsigned char *)der.data;
    CMS_ContentInfo *cms = crypto_keep_cms(arena, d2i_CMS_ContentInfo(NULL, &at, (long)der.size));
    return cms && der_ends_at(der, at) ? cms : NULL;
}

/* OpenSSL's PKCS#7 type shows the content of a type that it does not know, whether its length is given or not. */
static CMS_ContentInfo *read_as_ordinary(Arena *arena, Bytes der)
{
    const unsigned char *at = (const unsigned char *)der.data;
    PKCS7 *outer = d2i_PKCS7(NULL, &at, (long)der.size);
    const ASN1_TYPE *content = outer ? outer->d.other : NULL;
    CMS_ContentInfo *cms =
        content && content->type == V_ASN1_SEQUENCE
            ? read_whole(arena, content_info(arena, SIGNED_DATA_CMS, der_string_bytes(content->value.sequence)))
            : NULL;
    PKCS7_free(outer);
    return cms;
}

SignedData signed_data_read(Arena *arena, Bytes der)
{
    CMS_ContentInfo *cms = read_whole(arena, der);
    if (!cms)
        return (SignedData){0};
    if (is_of_gbt35275(cms))
        return (SignedData){.cms = read_as_ordinary(arena, der), .form = SIGNED_DATA_GBT35275};
    const int type = OBJ_obj2nid(CMS_get0_type(cms));
    return (SignedData){.cms = type == NID_pkcs7_signed ? cms : NULL, .of_unknown_type = type == NID_undef};
}

Bytes signed_data_write(Arena *arena, const CMS_ContentInfo *cms, SignedDataForm form)
{
    unsigned char *data = NULL;
    const int size = i2d_CMS_ContentInfo(cms, &data);
    const Bytes der = crypto_take(arena, data, size);
    return der.size && form != SIGNED_DATA_CMS ? content_info(arena, form, der_item(der_item(der, 1), 0)) : der;
}
