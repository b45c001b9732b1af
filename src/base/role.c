#include "base/role.h"

#include "base/text.h"

const char *signer_role_name(SignerRole role)
{
    static const char *const NAMES[SIGNER_COUNT] = {"prepare", "review", "approve", "seal"};
    return NAMES[role];
}

SignerRole signer_role_named(const char *name)
{
    SignerRole role = 0;
    while (role < SIGNER_COUNT && !text_equal(name, signer_role_name(role)))
        role++;
    return role;
}
