#include "trust/sign/timestamp.h"

#include "base/bundle.h"
#include "base/digest.h"
#include "base/loaded.h"
#include "trust/sign/der.h"

#define CURL_DISABLE_TYPECHECK /* its macros would take the place of the functions' names */
#include <curl/curl.h>
#include <openssl/ts.h>
#include <string.h>

/* clang-format off */
#define CURL_FUNCTIONS(X) \
    X(curl_easy_cleanup) X(curl_easy_getinfo) X(curl_easy_init) X(curl_easy_perform) X(curl_easy_setopt) X(curl_easy_strerror) \
    X(curl_slist_append) X(curl_slist_free_all)
/* clang-format on */

enum { MOST_SECONDS = 20, MOST_ANSWER_BYTES = 1 << 16 };

static CmsState imprint_state(Arena *arena, TS_TST_INFO *info, SignedBytes content)
{
    TS_MSG_IMPRINT *imprint = TS_TST_INFO_get_msg_imprint(info);
    const EVP_MD *method = EVP_get_digestbyobj(TS_MSG_IMPRINT_get_algo(imprint)->algorithm);
    const Bytes digest = method ? signed_bytes_digest(arena, method, content) : bytes_of("");
    if (!digest.size)
        return CMS_BROKEN;
    if (!bytes_equal(digest, der_string_bytes(TS_MSG_IMPRINT_get_msg(imprint))))
        return CMS_CONTENT_CHANGED;
    return digest.size < DIGEST_BYTES ? CMS_UNSUPPORTED : CMS_INTACT;
}

Timestamp timestamp_read(Arena *arena, Bytes token, SignedBytes content)
{
    Timestamp stamp = {.signature = cms_read(arena, token, NULL, true), .nonce = bytes_of("")};
    CMS_ContentInfo *cms = stamp.signature.cms;
    if (!cms)
        return stamp;
    const Bytes der = der_string_bytes(*CMS_get0_content(cms));
    TS_TST_INFO *info = OBJ_obj2nid(CMS_get0_eContentType(cms)) == NID_id_smime_ct_TSTInfo
                            ? d2i_TS_TST_INFO_bio(crypto_source(arena, der), NULL)
                            : NULL;
    const CmsState imprint = info && crypto_time(TS_TST_INFO_get_time(info), &stamp.time)
                                 ? imprint_state(arena, info, content)
                                 : CMS_BROKEN;
    stamp.signature.state = imprint < stamp.signature.state ? imprint : stamp.signature.state;
    const Bytes nonce = der_string_bytes(info ? TS_TST_INFO_get_nonce(info) : NULL);
    stamp.nonce = (Bytes){text_copy(arena, nonce.data, nonce.size), nonce.size};
    TS_TST_INFO_free(info);
    return stamp;
}

static TS_REQ *make_request(Bytes hash)
{
    Digest digest = {0};
    memcpy(digest.bytes, hash.data, hash.size);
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

/* False after an error. A redirect is not followed, since the user named the one address that may be reached. */
static bool post(Context *cx, const char *url, Bytes query, Buffer *answer)
{
    void *library = loaded_library(SONAME_CURL);
    const struct {
        CURL_FUNCTIONS(LOADED_MEMBER)
    } lib = {CURL_FUNCTIONS(LOADED_VALUE)};
    CURL *curl = lib.curl_easy_init();
    if (!curl) {
        FAIL(cx, (Place){0}, "timestamp-unreached", plain(lib.curl_easy_strerror(CURLE_FAILED_INIT)));
        return false;
    }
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
    char *redirect = NULL;
    lib.curl_easy_getinfo(curl, CURLINFO_REDIRECT_URL, &redirect);
    const bool good = code == CURLE_OK && !redirect;
    if (redirect)
        FAIL(cx, (Place){0}, "timestamp-redirected",
             plain(text_printable(cx->arena, text_format(cx->arena, "%s", redirect))));
    else if (!good)
        FAIL(cx, (Place){0}, "timestamp-unreached", plain(lib.curl_easy_strerror(code)));
    lib.curl_slist_free_all(headers);
    lib.curl_easy_cleanup(curl);
    return good;
}

/* Empty unless the request was granted. OpenSSL's own reader of answers takes the token for PKCS#7, which has no
 * attribute certificates and cannot name a signer by a key identifier. */
static Bytes token_of(Bytes answer)
{
    const Bytes status = der_item(der_item(answer, 0), 0);
    const bool granted =
        status.size == 3 && (status.data[2] == TS_STATUS_GRANTED || status.data[2] == TS_STATUS_GRANTED_WITH_MODS);
    return granted ? der_item(answer, 1) : bytes_of("");
}

bool timestamp_fetch(Context *cx, const char *url, SignedBytes content, Bytes *token)
{
    TS_REQ *request = make_request(signed_bytes_digest(cx->arena, EVP_sha256(), content));
    unsigned char *der = NULL;
    const int size = request ? i2d_TS_REQ(request, &der) : 0;
    Buffer answer = {.arena = cx->arena};
    const bool answered = post(cx, url, crypto_take(cx->arena, der, size), &answer);
    *token = token_of(buffer_bytes(&answer));
    const Timestamp stamp = timestamp_read(cx->arena, *token, content);
    const bool good = answered && request && stamp.signature.state == CMS_INTACT &&
                      bytes_equal(stamp.nonce, der_string_bytes(TS_REQ_get_nonce(request)));
    TS_REQ_free(request);
    if (answered && !good)
        context_fail(cx, (Place){0}, "timestamp-refused");
    return good;
}
