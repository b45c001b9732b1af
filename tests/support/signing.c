#include "support/signing.h"

#include <math.h>
#include <png.h>

void certify(const char *name, const char *subject, const char *options)
{
    succeed(
        "cd $T && openssl req -x509 -utf8 -nodes -subj '/CN=%s' -CA authority.pem -CAkey authority.key -keyout %s.key -out %s.pem "
        "-addext basicConstraints=CA:FALSE %s",
        subject, name, name, options);
}

static void draw_seal(void)
{
    enum { SIDE = 200 };
    static unsigned char pixels[SIDE][SIDE][4];
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            memcpy(pixels[y][x], (unsigned char[]){220, 0, 0, fabs(hypot(x - 100, y - 100) - 92) < 6 ? 255 : 0}, 4);
    png_image image = {.version = PNG_IMAGE_VERSION, .width = SIDE, .height = SIDE, .format = PNG_FORMAT_RGBA};
    assert_true(png_image_write_to_file(&image, scratch("seal.png"), 0, pixels, 0, NULL));
}

void make_keys(void)
{
    if (file_exists(scratch("authority.pem")))
        return;
    succeed(
        "cd $T && openssl req -x509 -nodes -newkey rsa:2048 -days 3650 -subj '/CN=Test authority' -keyout authority.key -out authority.pem");
    certify("rsa", "测试签名人", "-newkey rsa:2048 -days 30");
    certify("ec", "Test signer", "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -days 30");
    draw_seal();
}

void sign_all(const char *name)
{
    make_keys();
    succeed(
        "cd $T && sign() { key=$1; shift; $CFPRESS sign %s -o %s --key $key.key --cert $key.pem --role \"$@\"; } && "
        "sign rsa prepare && sign ec review && sign rsa approve && sign ec seal --image seal.png",
        name, name);
}

Bytes read_bytes(const char *name)
{
    Bytes bytes = {0};
    EXPECT(file_read(fresh(), scratch(name), (Place){0}, &bytes), "cannot read %s", name);
    return bytes;
}

void write_bytes(const char *name, Bytes bytes)
{
    EXPECT(file_write(fresh(), scratch(name), bytes), "cannot write %s", name);
}
