#include "document/typeset/image.h"

#include <stdio.h> /* jpeglib.h needs FILE */

#include <jpeglib.h>
#include <png.h>
#include <setjmp.h>
#include <string.h>

/* Each decoder returns the catalogue's key for the fault that it finds, or NULL. */

static bool is_too_large(size_t width, size_t height)
{
    return width > 65500 || height > 65500 || width * height > (size_t)IMAGE_MOST_MEGAPIXELS * 1000000;
}

/* libharu's own PNG reader crashes on some valid files, so it gets plain samples. */
static const char *decode_png(Arena *arena, Bytes bytes, Image *image)
{
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_memory(&png, bytes.data, bytes.size))
        return "image-broken";
    if (is_too_large(png.width, png.height)) {
        png_image_free(&png);
        return "image-too-large";
    }
    const bool has_alpha = png.format & PNG_FORMAT_FLAG_ALPHA;
    png.format &= PNG_FORMAT_FLAG_COLOR | PNG_FORMAT_FLAG_ALPHA;
    png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    const size_t pixels = (size_t)png.width * png.height, channels = png.format & PNG_FORMAT_FLAG_COLOR ? 3 : 1;
    char *samples = NEW_ARRAY(arena, char, pixels *(channels + has_alpha) + 1);
    if (!png_image_finish_read(&png, NULL, samples, 0, NULL))
        return "image-broken";
    *image = (Image){.width = png.width,
                     .height = png.height,
                     .channels = channels,
                     .data = {samples, pixels * channels},
                     .orientation = 1};
    if (!has_alpha)
        return NULL;
    char *alpha = NEW_ARRAY(arena, char, pixels + 1);
    for (size_t i = 0; i < pixels; i++) {
        alpha[i] = samples[i * (channels + 1) + channels];
        memmove(samples + i * channels, samples + i * (channels + 1), channels);
    }
    image->alpha = (Bytes){alpha, pixels};
    return NULL;
}

static size_t exif_number(const unsigned char *at, size_t size, bool big_endian)
{
    size_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | at[big_endian ? i : size - 1 - i];
    return number;
}

/* Tag 0x0112 of the first directory. Phones store a photograph as the sensor saw it, and say here how to turn it.
 */
static int exif_orientation(const unsigned char *exif, size_t size)
{
    if (size < 16 || memcmp(exif, "Exif\0", 6) != 0)
        return 1;
    const unsigned char *tiff = exif + 6;
    size -= 6;
    const bool big = tiff[0] == 'M';
    const size_t directory = exif_number(tiff + 4, 4, big);
    size_t entries = directory + 2 <= size ? exif_number(tiff + directory, 2, big) : 0;
    for (size_t at = directory + 2; entries && at + 12 <= size; at += 12, entries--) {
        const size_t value = exif_number(tiff + at + 8, 2, big);
        if (exif_number(tiff + at, 2, big) == 0x0112 && value >= 1 && value <= 8)
            return (int)value;
    }
    return 1;
}

typedef struct {
    struct jpeg_error_mgr manager;
    jmp_buf escape;
} JpegErrors;

static void on_jpeg_error(j_common_ptr jpeg)
{
    longjmp(((JpegErrors *)jpeg->err)->escape, 1);
}

/* libjpeg only warns of a file that is cut short, and paints the rest grey. */
static void on_jpeg_message(j_common_ptr jpeg, int level)
{
    if (level < 0)
        on_jpeg_error(jpeg);
}

/* The file goes into the PDF as it is. It is decoded here only to know that it can be. */
static const char *read_jpeg(Arena *arena, struct jpeg_decompress_struct *jpeg, Bytes bytes, Image *image)
{
    jpeg_mem_src(jpeg, (const unsigned char *)bytes.data, bytes.size);
    jpeg_save_markers(jpeg, JPEG_APP0 + 1, 0xFFFF);
    jpeg_read_header(jpeg, TRUE);
    if (is_too_large(jpeg->image_width, jpeg->image_height))
        return "image-too-large";
    if ((jpeg->num_components != 1 && jpeg->num_components != 3) || jpeg->arith_code)
        return "image-cmyk";
    *image = (Image){.width = jpeg->image_width,
                     .height = jpeg->image_height,
                     .channels = (size_t)jpeg->num_components,
                     .jpeg = true,
                     .data = bytes,
                     .orientation = 1};
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker && image->orientation == 1; marker = marker->next)
        image->orientation = exif_orientation(marker->data, marker->data_length);
    jpeg->scale_denom = 8;
    jpeg_start_decompress(jpeg);
    JSAMPROW row = NEW_ARRAY(arena, JSAMPLE, (size_t)jpeg->output_width * 3);
    while (jpeg->output_scanline < jpeg->output_height)
        jpeg_read_scanlines(jpeg, &row, 1);
    return NULL;
}

static const char *decode_jpeg(Arena *arena, Bytes bytes, Image *image)
{
    struct jpeg_decompress_struct *jpeg = NEW(arena, struct jpeg_decompress_struct);
    JpegErrors errors;
    jpeg->err = jpeg_std_error(&errors.manager);
    errors.manager.error_exit = on_jpeg_error;
    errors.manager.emit_message = on_jpeg_message;
    if (setjmp(errors.escape)) {
        jpeg_destroy_decompress(jpeg);
        return "image-broken";
    }
    jpeg_create_decompress(jpeg);
    const char *fault = read_jpeg(arena, jpeg, bytes, image);
    jpeg_destroy_decompress(jpeg);
    return fault;
}

const Image *image_decode(Context *cx, Bytes bytes, const char *name, Place blame)
{
    Image *image = NEW(cx->arena, Image);
    const char *fault = text_starts(bytes.data, "\x89PNG")    ? decode_png(cx->arena, bytes, image)
                        : text_starts(bytes.data, "\xFF\xD8") ? decode_jpeg(cx->arena, bytes, image)
                                                              : "image-kind";
    image->file = bytes;
    if (fault)
        FAIL(cx, blame, fault, plain(name), count_phrase(cx->arena, IMAGE_MOST_MEGAPIXELS));
    return fault ? NULL : image;
}

double image_aspect(const Image *image)
{
    const double stored = (double)image->width / (double)image->height;
    return image->orientation >= 5 ? 1 / stored : stored;
}

const double *image_turn(const Image *image)
{
    static const double TURNS[8][6] = {{1, 0, 0, 1, 0, 0},  {-1, 0, 0, 1, 1, 0},  {-1, 0, 0, -1, 1, 1},
                                       {1, 0, 0, -1, 0, 1}, {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1},
                                       {0, 1, 1, 0, 0, 0},  {0, 1, -1, 0, 1, 0}};
    return TURNS[image->orientation - 1];
}
