/* sm2_suite FOLDER: checks other programs' SM2 signatures, seals, certificates and lists, which lie in that folder.
 */
#include "support/support.h"

#include "trust/sign/certificate_file.h"
#include "trust/sign/seal.h"
#include "trust/sign/trust.h"

static const char *folder;

static Bytes sample(const char *name)
{
    Bytes bytes = {0};
    EXPECT(file_read(fresh(), format("%s/%s", folder, name), (Place){0}, &bytes), "cannot read %s", name);
    return bytes;
}

static CmsState state_of(Bytes der, Bytes covered)
{
    const SignedBytes content = {.first = covered};
    if (!seal_is_one(der))
        return cms_read(fresh()->arena, der, &content, false).state;
    return seal_read(fresh()->arena, der, content).signature.state;
}

static void signatures_hold_over_their_own_content_alone(void **state)
{
    static const char *const CASES[][2] = {{"gmsm/cfca-sadk-detached.der", "gmsm/cfca-sadk.content"},
                                           {"ofdrw/signeddata-ofdrw.der", "ofdrw/signeddata-ofdrw.content"},
                                           {"ofdrw/ses4-ofdrw.der", "ofdrw/ses4-ofdrw.content"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Bytes der = sample(CASES[i][0]), content = sample(CASES[i][1]);
        EXPECT(state_of(der, content) == CMS_INTACT, "%s", CASES[i][0]);
        EXPECT(state_of(der, (Bytes){content.data, content.size - 1}) < CMS_OTHER_CERTIFICATE, "%s", CASES[i][0]);
    }
    assert_int_equal(cms_read(fresh()->arena, sample("gmsm/cfca-sadk-attached.der"), NULL, false).state,
                     CMS_INTACT);
}

/* The sample of version 5 comes without its content. That of version 4 was used after its validity had ended. */
static void seals_are_read(void **state)
{
    const SignedBytes nothing = {.first = bytes_of("")};
    const Seal five = seal_read(fresh()->arena, sample("ofdrw/SignedValueV5.dat"), nothing);
    assert_int_equal(five.signature.state, CMS_CONTENT_CHANGED);
    assert_int_equal(five.fault, SEAL_SOUND);
    assert_string_equal(five.name, "OFD R&W V5测试用印章");
    assert_int_equal(seal_read(fresh()->arena, sample("ofdrw/ses4-ofdrw.der"), nothing).fault, SEAL_NOT_VALID_THEN);
}

static void national_certificates_chain_to_their_root(void **state)
{
    Context *cx = fresh();
    X509_STORE *store = trust_load(cx, text_split(cx->arena, format("%s/gmssl/ROOTCA.pem", folder), '\n'));
    const RevocationLists lists =
        trust_read_lists(cx, text_split(cx->arena, format("%s/gmssl/ROOTCA.crl", folder), '\n'));
    const Evidence evidence = evidence_new(cx->arena, lists);
    time_t listed = 0;
    assert_true(crypto_time(X509_CRL_get0_lastUpdate(lists.items[0]), &listed));
    X509 *under_root = sk_X509_value(certificate_file_read(cx, format("%s/gmssl/Taier-CA.pem", folder)), 0);
    X509 *under_another = sk_X509_value(certificate_file_read(cx, format("%s/gmssl/TJCA.pem", folder)), 0);
    const ChainStanding standing = trust_judge(store, &evidence, under_root, listed, 0);
    assert_null(standing.fault);
    assert_true(standing.lists_cover);
    assert_non_null(trust_judge(store, &evidence, under_another, listed, 0).fault);
}

int main(int count, char **arguments)
{
    folder = count > 1 ? arguments[1] : ".";
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(signatures_hold_over_their_own_content_alone),
        cmocka_unit_test(seals_are_read),
        cmocka_unit_test(national_certificates_chain_to_their_root),
    };
    return RUN(tests);
}
