#include "sign/timestamp.h"

#include "base/bundle.h"
#include "base/digest.h"
#include "base/loaded.h"

#define CURL_DISABLE_TYPECHECK /* its macros would take the place of the functions' names */
#include <curl/curl.h>
#include <openssl/ts.h>
#include <openssl/x509v3.h>

/* clang-format off */
#define CURL_FUNCTIONS(X) \
    X(curl_easy_cleanup) X(curl_easy_init) X(curl_easy_perform) X(curl_easy_setopt) X(curl_easy_strerror) \
    X(curl_slist_append) X(curl_slist_free_all)
/* clang-format on */

enum { MOST_SECONDS = 20, MOST_ANSWER_BYTES = 1 << 16 };

const char *chain_fault(X509_STORE *store, X509 *certificate, Certificates *others, time_t at, int purpose)
{
    X509_STORE_CTX *check = X509_STORE_CTX_new();
    int error = X509_V_ERR_UNSPECIFIED;
    if (check && X509_STORE_CTX_init(check, store, certificate, others)) {
        X509_STORE_CTX_set_time(check, 0, at);
        X509_STORE_CTX_set_flags(check, X509_V_FLAG_PARTIAL_CHAIN);
        X509_VERIFY_PARAM_set_auth_level(X509_STORE_CTX_get0_param(check), 2);
        if (purpose)
            X509_STORE_CTX_set_purpose(check, purpose);
        if (X509_verify_cert(check) == 1)
            error = X509_V_OK;
        else if (X509_STORE_CTX_get_error(check) != X509_V_OK)
            error = X509_STORE_CTX_get_error(check);
    }
    X509_STORE_CTX_free(check);
    return error == X509_V_OK ? NULL : X509_verify_cert_error_string(error);
}

static bool imprints(TS_TST_INFO *info, Bytes signature)
{
    TS_MSG_IMPRINT *imprint = TS_TST_INFO_get_msg_imprint(info);
    const EVP_MD *method = EVP_get_digestbyobj(TS_MSG_IMPRINT_get_algo(imprint)->algorithm);
    const ASN1_OCTET_STRING *stated = TS_MSG_IMPRINT_get_msg(imprint);
    unsigned char digest[EVP_MAX_MD_SIZE];
    unsigned size = 0;
    return method && EVP_Digest(signature.data, signature.size, digest, &size, method, NULL) &&
           size >= DIGEST_BYTES &&
           bytes_equal((Bytes){(const char *)digest, size},
                       (Bytes){(const char *)stated->data, (size_t)stated->length});
}

Timestamp timestamp_read(Arena *arena, Bytes token, Bytes signature, X509_STORE *store)
{
    Timestamp stamp = {0};
    CMS_ContentInfo *cms = crypto_keep_cms(arena, d2i_CMS_bio(crypto_source(arena, token), NULL));
    if (!cms || OBJ_obj2nid(CMS_get0_eContentType(cms)) != NID_id_smime_ct_TSTInfo ||
        sk_CMS_SignerInfo_num(CMS_get0_SignerInfos(cms)) != 1 ||
        CMS_verify(cms, NULL, NULL, NULL, NULL, CMS_BINARY | CMS_NO_SIGNER_CERT_VERIFY) != 1)
        return stamp;
    const ASN1_OCTET_STRING *content = *CMS_get0_content(cms);
    const unsigned char *der = content->data;
    TS_TST_INFO *info = d2i_TS_TST_INFO(NULL, &der, content->length);
    stamp.intact = info && imprints(info, signature) && crypto_time(TS_TST_INFO_get_time(info), &stamp.time);
    TS_TST_INFO_free(info);
    X509 *authority = NULL;
    CMS_SignerInfo_get0_algs(sk_CMS_SignerInfo_value(CMS_get0_SignerInfos(cms), 0), NULL, &authority, NULL, NULL);
    stamp.authority = crypto_name(arena, X509_get_subject_name(authority));
    stamp.trusted = stamp.intact && store &&
                    !chain_fault(store, authority, crypto_keep_certificates(arena, CMS_get1_certs(cms)), stamp.time,
                                 X509_PURPOSE_TIMESTAMP_SIGN);
    return stamp;
}

static TS_REQ *make_request(Bytes signature)
{
    Digest digest = digest_sha256(signature);
    TS_REQ *request = TS_REQ_new();
    TS_MSG_IMPRINT *imprint = TS_MSG_IMPRINT_new();
    X509_ALGOR *method = X509_ALGOR_new();
    BIGNUM *random = BN_new();
    ASN1_INTEGER *nonce = random && BN_rand(random, 63, BN_RAND_TOP_ONE, BN_RAND_BOTTOM_ANY)
                              ? BN_to_ASN1_INTEGER(random, NULL)
                              : NULL;
    const bool good = request && imprint && method && nonce &&
                      X509_ALGOR_set0(method, OBJ_nid2obj(NID_sha256), V_ASN1_NULL, NULL) &&
                      TS_MSG_IMPRINT_set_algo(imprint, method) &&
                      TS_MSG_IMPRINT_set_msg(imprint, digest.bytes, sizeof digest.bytes) &&
                      TS_REQ_set_version(request, 1) && TS_REQ_set_msg_imprint(request, imprint) &&
                      TS_REQ_set_nonce(request, nonce) && TS_REQ_set_cert_req(request, 1);
    ASN1_INTEGER_free(nonce);
    BN_free(random);
    X509_ALGOR_free(method);
    TS_MSG_IMPRINT_free(imprint);
    if (!good)
        TS_REQ_free(request);
    return good ? request : NULL;
}

static size_t receive(const char *data, size_t size, size_t count, void *answer)
{
    Buffer *buffer = answer;
    buffer_append(buffer, data, size * count);
    return buffer->size <= MOST_ANSWER_BYTES ? size * count : 0;
}

/* Returns NULL, or why it failed. */
static const char *post(const char *url, Bytes query, Buffer *answer)
{
    void *library = loaded_library(SONAME_CURL);
    const struct {
        CURL_FUNCTIONS(LOADED_MEMBER)
    } lib = {CURL_FUNCTIONS(LOADED_VALUE)};
    CURL *curl = lib.curl_easy_init();
    if (!curl)
        return lib.curl_easy_strerror(CURLE_FAILED_INIT);
    struct curl_slist *headers = lib.curl_slist_append(NULL, "Content-Type: application/timestamp-query");
    lib.curl_easy_setopt(curl, CURLOPT_URL, url);
    lib.curl_easy_setopt(curl, CURLOPT_HTTPHEADER, headers);
    lib.curl_easy_setopt(curl, CURLOPT_POSTFIELDS, query.data);
    lib.curl_easy_setopt(curl, CURLOPT_POSTFIELDSIZE, (long)query.size);
    lib.curl_easy_setopt(curl, CURLOPT_TIMEOUT, (long)MOST_SECONDS);
    lib.curl_easy_setopt(curl, CURLOPT_FAILONERROR, 1L);
    lib.curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, receive);
    lib.curl_easy_setopt(curl, CURLOPT_WRITEDATA, answer);
    const CURLcode code = text_starts(url, "http://") || text_starts(url, "https://") ? lib.curl_easy_perform(curl)
                                                                                      : CURLE_UNSUPPORTED_PROTOCOL;
    lib.curl_slist_free_all(headers);
    lib.curl_easy_cleanup(curl);
    return code == CURLE_OK ? NULL : lib.curl_easy_strerror(code);
}

/* Empty unless the authority granted this very request. */
static Bytes token_of(Arena *arena, Bytes answer, const TS_REQ *request)
{
    TS_RESP *response = d2i_TS_RESP_bio(crypto_source(arena, answer), NULL);
    const TS_TST_INFO *info = response ? TS_RESP_get_tst_info(response) : NULL;
    const ASN1_INTEGER *nonce = info ? TS_TST_INFO_get_nonce(info) : NULL;
    unsigned char *der = NULL;
    const int size = nonce && !ASN1_INTEGER_cmp(nonce, TS_REQ_get_nonce(request))
                         ? i2d_PKCS7(TS_RESP_get_token(response), &der)
                         : 0;
    TS_RESP_free(response);
    return crypto_take(arena, der, size);
}

bool timestamp_fetch(Context *cx, const char *url, Bytes signature, Bytes *token)
{
    TS_REQ *request = make_request(signature);
    unsigned char *der = NULL;
    const int size = request ? i2d_TS_REQ(request, &der) : 0;
    Buffer answer = {.arena = cx->arena};
    const char *fault = post(url, crypto_take(cx->arena, der, size), &answer);
    *token = fault || !request ? bytes_of("") : token_of(cx->arena, buffer_bytes(&answer), request);
    TS_REQ_free(request);
    const bool good = token->size && timestamp_read(cx->arena, *token, signature, NULL).intact;
    if (fault)
        FAIL(cx, (Place){0}, "timestamp-unreached", plain(fault));
    else if (!good)
        context_fail(cx, (Place){0}, "timestamp-refused");
    return good;
}
