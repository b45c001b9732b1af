#include "trust/verify/pictures.h"

#include "study/inventory/sections.h"

#include <math.h>
#include <stdlib.h>

/* Another version of libpng may round a gamma or a 16-bit sample otherwise. No eye sees this much. */
enum { SAMPLE_SLACK = 2 };
static const double SIDE_SLACK = 0.02; /* in points */

/* What is kept of a carried picture once a picture of the pages has been held to it. */
typedef struct {
    bool same;
    const double *turn;
    double aspect;
} PictureMatch;

static bool samples_agree(Bytes shown, Bytes carried)
{
    if (shown.size != carried.size || bytes_equal(shown, carried))
        return shown.size == carried.size;
    for (size_t i = 0; i < shown.size; i++)
        if (abs((unsigned char)shown.data[i] - (unsigned char)carried.data[i]) > SAMPLE_SLACK)
            return false;
    return true;
}

static bool is_name(const PdfReader *file, qpdf_oh value, const char *name)
{
    value = reader_count(file, value) == 1 ? reader_item(file, value, 0) : value;
    return file->lib.qpdf_oh_is_name_and_equals(file->pdf, value, name);
}

static bool has_number(const PdfReader *file, qpdf_oh object, const char *key, size_t number)
{
    return page_number(file, reader_get(file, object, key)) == (double)number;
}

/* One plane: the colours of `image`, or its mask. */
static bool holds_samples(PdfReader *file, qpdf_oh object, const Image *image, Bytes samples, size_t channels)
{
    if (!file->lib.qpdf_oh_is_stream(file->pdf, object) || !has_number(file, object, "/Width", image->width) ||
        !has_number(file, object, "/Height", image->height) || !has_number(file, object, "/BitsPerComponent", 8) ||
        !is_name(file, reader_get(file, object, "/ColorSpace"), channels == 1 ? "/DeviceGray" : "/DeviceRGB") ||
        is_name(file, reader_get(file, object, "/Filter"), "/DCTDecode") != image->jpeg)
        return false;
    const Bytes shown = reader_stream(file, object);
    return image->jpeg ? bytes_equal(shown, samples) : samples_agree(shown, samples);
}

static bool holds_image(PdfReader *file, qpdf_oh object, const Image *image)
{
    const qpdf_oh mask = reader_get(file, object, "/SMask");
    if (!holds_samples(file, object, image, image->data, image->channels))
        return false;
    if (!image->alpha.size)
        return file->lib.qpdf_oh_is_null(file->pdf, mask);
    return page_keys_among(file, mask,
                           "/Type /Subtype /Width /Height /BitsPerComponent /ColorSpace /Filter /Length") &&
           is_name(file, reader_get(file, mask, "/Subtype"), "/Image") &&
           holds_samples(file, mask, image, image->alpha, 1);
}

static PictureMatch compare(PdfReader *file, qpdf_oh object, Member carried, const Catalogue *catalogue)
{
    Arena *lasting = file->arena;
    Context own = {.arena = arena_new(), .catalogue = catalogue};
    const Image *image = image_decode(&own, carried.bytes, carried.name, (Place){0});
    file->arena = own.arena; /* the samples are large, and are not needed again */
    const PictureMatch match = image && holds_image(file, object, image)
                                   ? (PictureMatch){true, image_turn(image), image_aspect(image)}
                                   : (PictureMatch){0};
    file->arena = lasting;
    arena_free(own.arena);
    return match;
}

/* The same samples, the same way up, and not stretched. */
static bool shows(PictureJudge *judge, const PageRun *run, Member carried)
{
    PdfReader *file = judge->file;
    Arena *arena = judge->cx->arena;
    const qpdf_oh object = run->picture->object;
    const char *key = text_format(arena, "%d %s", file->lib.qpdf_oh_get_object_id(file->pdf, object), carried.name);
    PictureMatch *match = map_get(&judge->compared, key);
    if (!match) {
        match = NEW(arena, PictureMatch);
        *match = compare(file, object, carried, judge->cx->catalogue);
        map_put(arena, &judge->compared, key, match);
    }
    bool same = match->same;
    for (size_t i = 0; same && i < COUNT_OF(run->picture->turn); i++)
        same = run->picture->turn[i] == match->turn[i];
    const double width = run->box.right - run->box.left, height = run->box.top - run->box.bottom;
    return same && fabs(width - height * match->aspect) <= SIDE_SLACK * (1 + match->aspect);
}

/* The inventory's logo comes before the house style's. An honest file has no more than one for a name. */
static Bundle carried_as(const PictureJudge *judge, const char *name)
{
    Arena *arena = judge->cx->arena;
    Bundle found = {0};
    EACH(const Member, file, judge->attachments->files)
        if (text_among(file->name, text_format(arena, "%s.png %s.jpg", name, name)))
            PUSH(arena, found, *file);
    if (!found.count && text_equal(name, "logo") && judge->house_style->logo)
        PUSH(arena, found, (Member){"logo", judge->house_style->logo->file});
    return found;
}

/* A file with its inventory carries every picture, so to leave one out does not switch the check off. */
static PictureStanding judge_as(PictureJudge *judge, const PageRun *run, const char *name)
{
    const Bundle carried = carried_as(judge, name);
    if (!carried.count)
        return bundle_find(&judge->attachments->files, ATTACHED_INVENTORY) ? PICTURE_DIFFERS : PICTURE_NOT_CARRIED;
    return carried.count == 1 && shows(judge, run, carried.items[0]) ? PICTURE_CARRIED : PICTURE_DIFFERS;
}

PictureStanding pictures_judge(PictureJudge *judge, const PageRun *run, const char *name)
{
    if (!run->picture || (name && !text_among(name, "logo product") && !section_picture_number(name)))
        return PICTURE_DIFFERS;
    if (name)
        return judge_as(judge, run, name);
    const PictureStanding logo = judge_as(judge, run, "logo"), product = judge_as(judge, run, "product");
    return logo < product ? logo : product;
}
