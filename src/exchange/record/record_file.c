#include "exchange/record/record_file.h"

#include "base/sniff.h"
#include "exchange/record/record_book.h"
#include "study/review/record_xml.h"

const ReviewRecord *record_read(Context *cx, const char *path, Bytes bytes)
{
    const size_t before = cx->errors;
    ReviewRecord *record = NEW(cx->arena, ReviewRecord);
    if (!(sniff_is_package(bytes) ? record_book_read : record_xml_read)(cx, path, bytes, record))
        return NULL;
    record_settle(cx, record);
    return cx->errors == before ? record : NULL;
}
