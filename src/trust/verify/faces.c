#include "trust/verify/faces.h"

#include "document/typeset/fonts.h"

typedef struct {
    bool own;                /* the issuer gave it with --fonts, for roles that the manifest does not say */
    bool serves[ROLE_COUNT]; /* as a built-in face */
    bool leads[ROLE_COUNT];  /* it is the first of the built-in faces in that role */
} NamedFace;

struct FaceRoles {
    Map faces;                        /* a NamedFace for each name in the manifest */
    const NamedFace *own[ROLE_COUNT]; /* the issuer's face that the pages have used in each role so far */
};

static NamedFace *named_face(const FaceRoles *roles, const char *name)
{
    return map_get(&roles->faces, name);
}

FaceRoles *face_roles_new(Arena *arena, const Attachments *attachments)
{
    FaceRoles *roles = NEW(arena, FaceRoles);
    const json_t *listed = json_object_get(json_object_get(attachments->manifest, "press"), "fonts");
    for (size_t i = 0; i < json_array_size(listed); i++) {
        const char *given = json_string_value(json_object_get(json_array_get(listed, i), "name"));
        const char *name = fonts_pdf_name(arena, given ? given : "");
        if (named_face(roles, name)) /* the issuer gave a copy of a built-in face */
            named_face(roles, name)->own = true;
        else
            map_put(arena, &roles->faces, name, NEW(arena, NamedFace));
    }
    Context cx = {.arena = arena};
    bool led[ROLE_COUNT] = {0};
    const BuiltinFaces builtin = fonts_builtin_faces(&cx);
    EACH(const BuiltinFace, one, builtin) {
        NamedFace *face = named_face(roles, one->name);
        for (FontRole role = 0; role < ROLE_COUNT && face; role++) {
            face->serves[role] = one->serves[role];
            face->leads[role] = one->serves[role] && !led[role];
            led[role] = led[role] || one->serves[role];
        }
    }
    return roles;
}

/* Whether the text has a character that the first built-in face of every role has. */
static bool has_common_character(const char *text)
{
    while (*text) {
        const uint32_t c = text_next(&text);
        if ((c > ' ' && c < 0x7F) || (c >= 0x3001 && c <= 0x3011) || (c >= 0x4E00 && c <= 0x9FA5) ||
            (c >= 0xFF01 && c <= 0xFF5E))
            return true;
    }
    return false;
}

static bool is_builtin(const NamedFace *face)
{
    bool serves = false;
    for (FontRole role = 0; role < ROLE_COUNT; role++)
        serves = serves || face->serves[role];
    return serves;
}

bool face_roles_allow(FaceRoles *roles, const PageRun *run, FontRole role)
{
    const NamedFace *face = named_face(roles, run->font->name);
    if (!face) /* face_roles_check_names() fails the file, and gives the better reason */
        return true;
    if (face->leads[role] || (face->serves[role] && !has_common_character(run->text)))
        return true;
    if (!roles->own[role] && (face->own || !is_builtin(face)))
        roles->own[role] = face;
    return roles->own[role] == face;
}

void face_roles_check_names(const Context *cx, Check *check, const FaceRoles *roles, const PageFonts *fonts)
{
    Phrases unnamed = {0};
    EACH(PageFont *const, font, fonts->all)
        if (!named_face(roles, (*font)->name))
            phrases_add_once(cx->arena, &unnamed, plain((*font)->name));
    if (unnamed.count)
        REMARK(cx, check, CHECK_FAILED, "face-unnamed", word_list(cx, unnamed));
}
