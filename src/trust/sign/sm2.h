/* SM2 signatures with SM3. Chinese programs sign under the user id 1234567812345678, while OpenSSL's default is an
 * empty one, so its own checks of signatures, certificates and revocation lists refuse them all. */
#pragma once

#include "trust/sign/signed_bytes.h"

#include <openssl/x509.h>

/* Takes NULL. */
bool sm2_is_key(const EVP_PKEY *key);
/* Whether an algorithm's identifier, in dots, names SM2 signatures. */
bool sm2_is_algorithm(const char *identifier);
/* `signature` is DER, or 64 bytes of r and s. False for a key that is no SM2 key. */
bool sm2_verify(Arena *arena, EVP_PKEY *key, SignedBytes content, Bytes signature);
/* The signature as DER. Empty when it fails. */
Bytes sm2_sign(Arena *arena, EVP_PKEY *key, Bytes content);
/* Whether the key signed the certificate, or the list, with SM2. */
bool sm2_signed_certificate(EVP_PKEY *key, const X509 *certificate);
bool sm2_signed_list(EVP_PKEY *key, const X509_CRL *list);
