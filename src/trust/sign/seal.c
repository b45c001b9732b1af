/* Each enum below names the items of one sequence, in their order. */
#include "trust/sign/seal.h"

#include "base/bundle.h"
#include "trust/sign/der.h"
#include "trust/sign/sm2.h"

#include <openssl/err.h>

/* A use of a seal, and the seal itself, are both signed in this way. */
enum { SIGNED_PART, SIGNED_CERTIFICATE, SIGNED_ALGORITHM, SIGNED_VALUE };
enum { USE_VERSION, USE_SEAL, USE_TIME, USE_DIGEST };
enum { INFO_HEADER, INFO_ID, INFO_PROPERTIES };
enum {
    PROPERTY_TYPE,
    PROPERTY_NAME,
    PROPERTY_SIGNERS_KIND,
    PROPERTY_SIGNERS,
    PROPERTY_MADE,
    PROPERTY_VALID_FROM,
    PROPERTY_VALID_UNTIL
};
enum { SIGNERS_BY_CERTIFICATE = 1, SIGNERS_BY_DIGEST = 2, MOST_SIGNERS = 1000 };

bool seal_is_one(Bytes der)
{
    const Bytes use = der_item(der, SIGNED_PART);
    const Bytes header = der_item(der_item(der_item(use, USE_SEAL), SIGNED_PART), INFO_HEADER);
    const int version = der_small_integer(der_item(use, USE_VERSION));
    return (version == 4 || version == 5) &&
           bytes_equal(der_value(der_item(header, 0), V_ASN1_IA5STRING), bytes_of("ES"));
}

static Bytes certificate_der(Bytes signed_sequence)
{
    return der_value(der_item(signed_sequence, SIGNED_CERTIFICATE), V_ASN1_OCTET_STRING);
}

static X509 *certificate_of(Arena *arena, Bytes signed_sequence)
{
    return crypto_keep_certificate(arena,
                                   d2i_X509_bio(crypto_source(arena, certificate_der(signed_sequence)), NULL));
}

static bool is_by_sm2(Arena *arena, Bytes signed_sequence)
{
    return sm2_is_algorithm(der_object_text(arena, der_item(signed_sequence, SIGNED_ALGORITHM)));
}

static bool signature_holds(Arena *arena, Bytes signed_sequence, const X509 *certificate)
{
    return sm2_verify(arena, X509_get0_pubkey(certificate),
                      (SignedBytes){.first = der_item(signed_sequence, SIGNED_PART)},
                      der_value(der_item(signed_sequence, SIGNED_VALUE), V_ASN1_BIT_STRING));
}

static bool read_time(Bytes item, time_t *seconds)
{
    const unsigned char *at = (const unsigned char *)item.data;
    ASN1_TIME *time = item.size ? d2i_ASN1_TIME(NULL, &at, (long)item.size) : NULL;
    const bool read = crypto_time(time, seconds);
    ASN1_TIME_free(time);
    return read;
}

static bool permits_signer(Arena *arena, Bytes properties, Bytes certificate)
{
    const int kind = der_small_integer(der_item(properties, PROPERTY_SIGNERS_KIND));
    const Bytes signers = der_item(properties, PROPERTY_SIGNERS);
    const Bytes digest = signed_bytes_digest(arena, EVP_sm3(), (SignedBytes){.first = certificate});
    Bytes signer;
    for (size_t i = 0; i < MOST_SIGNERS && (signer = der_item(signers, i)).size; i++) {
        if (kind == SIGNERS_BY_CERTIFICATE && bytes_equal(der_value(signer, V_ASN1_OCTET_STRING), certificate))
            return true;
        /* Such a signer is the name of a digest's algorithm, and the digest. */
        if (kind == SIGNERS_BY_DIGEST && digest.size &&
            bytes_equal(der_value(der_item(signer, 1), V_ASN1_OCTET_STRING), digest))
            return true;
    }
    return false;
}

static SealFault fault_of(Arena *arena, const Seal *seal, Bytes seal_der, Bytes signer)
{
    const Bytes properties = der_item(der_item(seal_der, SIGNED_PART), INFO_PROPERTIES);
    time_t from = 0, until = 0;
    if (!signature_holds(arena, seal_der, seal->maker))
        return SEAL_NOT_BY_ITS_MAKER;
    if (!permits_signer(arena, properties, signer))
        return SEAL_SIGNER_NOT_PERMITTED;
    if (!read_time(der_item(properties, PROPERTY_VALID_FROM), &from) ||
        !read_time(der_item(properties, PROPERTY_VALID_UNTIL), &until) || seal->time < from || seal->time > until)
        return SEAL_NOT_VALID_THEN;
    return SEAL_SOUND;
}

static const char *name_of(Arena *arena, Bytes seal_der)
{
    const Bytes properties = der_item(der_item(seal_der, SIGNED_PART), INFO_PROPERTIES);
    const Bytes name = der_value(der_item(properties, PROPERTY_NAME), V_ASN1_UTF8STRING);
    return text_printable(arena, text_copy(arena, name.data, name.size));
}

static Seal read_parts(Arena *arena, Bytes der, SignedBytes content)
{
    const Bytes whole = der_body(der), use = der_item(der, SIGNED_PART), seal_der = der_item(use, USE_SEAL);
    if (!seal_is_one(der) || !is_by_sm2(arena, der) || !is_by_sm2(arena, seal_der))
        return (Seal){.signature.state = CMS_UNSUPPORTED};
    Seal seal = {.signature.certificate = certificate_of(arena, der),
                 .maker = certificate_of(arena, seal_der),
                 .name = name_of(arena, seal_der)};
    if (!seal.signature.certificate || !seal.maker || !der_ends_at(der, whole.data + whole.size) ||
        !read_time(der_item(use, USE_TIME), &seal.time) || !signature_holds(arena, der, seal.signature.certificate))
        return (Seal){.signature.state = CMS_BROKEN};
    const Bytes digest = signed_bytes_digest(arena, EVP_sm3(), content);
    const bool same = digest.size && bytes_equal(digest, der_value(der_item(use, USE_DIGEST), V_ASN1_BIT_STRING));
    seal.signature.state = same ? CMS_INTACT : CMS_CONTENT_CHANGED;
    seal.fault = fault_of(arena, &seal, seal_der, certificate_der(der));
    return seal;
}

Seal seal_read(Arena *arena, Bytes der, SignedBytes content)
{
    const Seal seal = read_parts(arena, der, content);
    ERR_clear_error();
    return seal;
}
