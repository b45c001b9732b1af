/* Signed data in its two forms: ordinary CMS, and GB/T 35275's, which has the same layout under other types. */
#pragma once

#include "trust/sign/crypto.h"

typedef enum { SIGNED_DATA_CMS, SIGNED_DATA_GBT35275 } SignedDataForm;

#define GBT35275_DATA "1.2.156.10197.6.1.4.2.1"

typedef struct {
    CMS_ContentInfo *cms; /* as ordinary CMS; NULL where it is no signed data, or is followed by more than zeros */
    SignedDataForm form;
    bool of_unknown_type; /* it is well formed, but says that it is something that we do not know */
} SignedData;

SignedData signed_data_read(Arena *arena, Bytes der);
/* Empty when it fails. */
Bytes signed_data_write(Arena *arena, const CMS_ContentInfo *cms, SignedDataForm form);
