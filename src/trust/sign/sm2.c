#include "trust/sign/sm2.h"

#include "trust/sign/crypto.h"
#include "trust/sign/der.h"

#include <openssl/ec.h>

enum { NUMBER_BYTES = 32 };

bool sm2_is_key(const EVP_PKEY *key)
{
    return key && EVP_PKEY_is_a(key, "SM2"); /* EVP_PKEY_get_base_id() gives 0 for one */
}

bool sm2_is_algorithm(const char *identifier)
{
    return *identifier && text_among(identifier, "1.2.156.10197.1.501 1.2.156.10197.1.301.1 1.2.156.10197.1.301");
}

/* `begin` is OpenSSL's function that starts signing or checking. NULL when it fails; the caller frees the state. */
static EVP_MD_CTX *begin_with_user_id(EVP_PKEY *key,
                                      int (*begin)(EVP_MD_CTX *, EVP_PKEY_CTX **, const char *, OSSL_LIB_CTX *,
                                                   const char *, EVP_PKEY *, const OSSL_PARAM *))
{
    static const char USER_ID[] = "1234567812345678";
    EVP_MD_CTX *state = sm2_is_key(key) ? EVP_MD_CTX_new() : NULL;
    EVP_PKEY_CTX *operation = NULL;
    /* OpenSSL 3.0 refuses the id among the parameters of the start, and takes it only afterwards. */
    if (state && begin(state, &operation, "SM3", NULL, NULL, key, NULL) == 1 &&
        EVP_PKEY_CTX_set1_id(operation, USER_ID, sizeof USER_ID - 1) == 1)
        return state;
    EVP_MD_CTX_free(state);
    return NULL;
}

static Bytes der_of_numbers(Arena *arena, Bytes signature)
{
    const unsigned char *numbers = (const unsigned char *)signature.data;
    ECDSA_SIG *pair = ECDSA_SIG_new();
    BIGNUM *r = BN_bin2bn(numbers, NUMBER_BYTES, NULL), *s = BN_bin2bn(numbers + NUMBER_BYTES, NUMBER_BYTES, NULL);
    unsigned char *der = NULL;
    int size = 0;
    if (pair && ECDSA_SIG_set0(pair, r, s)) {
        size = i2d_ECDSA_SIG(pair, &der);
    } else {
        BN_free(r);
        BN_free(s);
    }
    ECDSA_SIG_free(pair);
    return crypto_take(arena, der, size);
}

static bool verify_der(EVP_PKEY *key, SignedBytes content, Bytes der)
{
    EVP_MD_CTX *state = der.size ? begin_with_user_id(key, EVP_DigestVerifyInit_ex) : NULL;
    const bool good = state && EVP_DigestVerifyUpdate(state, content.first.data, content.first.size) == 1 &&
                      EVP_DigestVerifyUpdate(state, content.second.data, content.second.size) == 1 &&
                      EVP_DigestVerifyFinal(state, (const unsigned char *)der.data, der.size) == 1;
    EVP_MD_CTX_free(state);
    return good;
}

bool sm2_verify(Arena *arena, EVP_PKEY *key, SignedBytes content, Bytes signature)
{
    return verify_der(key, content, signature) || (signature.size == (size_t)2 * NUMBER_BYTES &&
                                                   verify_der(key, content, der_of_numbers(arena, signature)));
}

Bytes sm2_sign(Arena *arena, EVP_PKEY *key, Bytes content)
{
    size_t size = (size_t)EVP_PKEY_get_size(key);
    unsigned char *value = NEW_ARRAY(arena, unsigned char, size + 1);
    EVP_MD_CTX *state = begin_with_user_id(key, EVP_DigestSignInit_ex);
    const bool good =
        state && EVP_DigestSign(state, value, &size, (const unsigned char *)content.data, content.size) == 1;
    EVP_MD_CTX_free(state);
    return (Bytes){(const char *)value, good ? size : 0};
}

/* A certificate and a list are each a sequence of what is signed, the algorithm and the signature. It frees `data`.
 */
static bool signed_sequence(EVP_PKEY *key, unsigned char *data, int size)
{
    Arena *arena = arena_new();
    const Bytes der = crypto_take(arena, data, size);
    const bool good = sm2_is_algorithm(der_object_text(arena, der_item(der_item(der, 1), 0))) &&
                      sm2_verify(arena, key, (SignedBytes){.first = der_item(der, 0)},
                                 der_value(der_item(der, 2), V_ASN1_BIT_STRING));
    arena_free(arena);
    return good;
}

bool sm2_signed_certificate(EVP_PKEY *key, const X509 *certificate)
{
    unsigned char *data = NULL;
    const int size = sm2_is_key(key) ? i2d_X509(certificate, &data) : 0;
    return size > 0 && signed_sequence(key, data, size);
}

bool sm2_signed_list(EVP_PKEY *key, const X509_CRL *list)
{
    unsigned char *data = NULL;
    const int size = sm2_is_key(key) ? i2d_X509_CRL(list, &data) : 0;
    return size > 0 && signed_sequence(key, data, size);
}
