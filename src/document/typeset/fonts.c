#include "document/typeset/fonts.h"

#include "base/csv.h"
#include "base/file.h"

#include <hb-ot.h>
#include <string.h>

const char *font_role_name(FontRole role)
{
    static const char *const NAMES[ROLE_COUNT] = {"serif", "sans", "bold"};
    return NAMES[role];
}

static Face *with_font(Face *face)
{
    face->font = hb_font_create(face->face);
    hb_font_make_immutable(face->font);
    face->em = hb_face_get_upem(face->face);
    return face;
}

static void assign(Arena *arena, Fonts *fonts, Face *face, FontRole role)
{
    if (!face->font) {
        with_font(face);
        face->index = fonts->faces.count;
        face->serif = true;
        PUSH(arena, fonts->faces, face);
    }
    face->serif = face->serif && role == ROLE_SERIF;
    PUSH(arena, fonts->chains[role], face);
}

/* The face's own flags (OS/2 fsType) may forbid embedding, or subsetting, or all but bitmaps. */
static bool may_embed(const Face *face)
{
    hb_blob_t *table = hb_face_reference_table(face->face, HB_TAG('O', 'S', '/', '2'));
    unsigned size = 0;
    const unsigned char *bytes = (const unsigned char *)hb_blob_get_data(table, &size);
    const unsigned flags = size >= 10 ? (unsigned)bytes[8] << 8 | bytes[9] : 0;
    hb_blob_destroy(table);
    return (flags & 0x000F) != 0x0002 && !(flags & 0x0300) &&
           (face_has_table(face, HB_TAG('g', 'l', 'y', 'f')) || face_has_table(face, CFF_TABLE));
}

static Face *open_embeddable(Arena *arena, const char *path, const char *name)
{
    const Faces faces = faces_open(arena, path, name);
    return faces.count && may_embed(faces.items[0]) ? faces.items[0] : NULL;
}

/* `file` is its name in the usual folders, or NULL. */
static Face *find_installed(Arena *arena, FaceSearch *search, const char *file, const char *name)
{
    Face *face = NULL;
    EACH(const char *, folder, search->folders)
        face = face || !file ? face : open_embeddable(arena, path_join(arena, *folder, file), name);
    if (!face && !search->asked) {
        search->installed = installed_faces(arena);
        search->asked = true;
    }
    EACH(const Installed, one, search->installed)
        if (!face && text_equal(one->name, name))
            face = open_embeddable(arena, one->path, name);
    return face;
}

static CsvTable builtin_table(Context *cx, const char *path)
{
    const Bundle tables = bundle_builtin(cx->arena, "fonts/");
    return csv_table_among(cx, &tables, path);
}

BuiltinFaces fonts_builtin_faces(Context *cx)
{
    const CsvTable table = builtin_table(cx, "fonts/faces.csv");
    BuiltinFaces faces = {0};
    EACH(const CsvRow, row, table.rows) {
        BuiltinFace face = {.name = csv_cell(&table, row, "postscript_name")};
        for (FontRole role = 0; role < ROLE_COUNT; role++)
            face.serves[role] = text_among(font_role_name(role), csv_cell(&table, row, "roles"));
        PUSH(cx->arena, faces, face);
    }
    return faces;
}

const char *fonts_pdf_name(Arena *arena, const char *name)
{
    enum { MOST_BYTES = 63 };
    Buffer kept = {.arena = arena};
    for (const char *c = name; *c && kept.size < MOST_BYTES; c++)
        if (*c > ' ' && *c < 0x7F && !strchr("()<>[]{}/%#", *c))
            buffer_add_char(&kept, *c);
    return kept.size ? buffer_text(&kept) : "Font";
}

static void add_builtin(Context *cx, Fonts *fonts, Strings folders)
{
    const CsvTable faces = builtin_table(cx, "fonts/faces.csv");
    FaceSearch search = {.folders = folders};
    EACH(const CsvRow, row, faces.rows) {
        const char *name = csv_cell(&faces, row, "postscript_name");
        Face *face = find_installed(cx->arena, &search, csv_cell(&faces, row, "file"), name);
        if (!face)
            FAIL(cx, (Place){0}, "font-missing", plain(name), plain(csv_cell(&faces, row, "debian")),
                 plain(csv_cell(&faces, row, "fedora")), plain(csv_cell(&faces, row, "arch")));
        for (FontRole role = 0; role < ROLE_COUNT && face; role++)
            if (text_among(font_role_name(role), csv_cell(&faces, row, "roles")))
                assign(cx->arena, fonts, face, role);
    }
}

/* Higher for a closer match: a name of this very face counts for more than that of its family. */
static int match(Arena *arena, const Face *face, const char *path, const char *names)
{
    int score = text_among(text_key_lower(arena, path_with_ending(arena, path_name(path), "")), names) ? 1 : 0;
    unsigned count = 0;
    const hb_ot_name_entry_t *entries = hb_ot_name_list_names(face->face, &count);
    for (unsigned i = 0; i < count; i++) {
        const hb_ot_name_id_t id = entries[i].name_id;
        const int worth = id == HB_OT_NAME_ID_FULL_NAME || id == HB_OT_NAME_ID_POSTSCRIPT_NAME ? 3
                          : id == HB_OT_NAME_ID_FONT_FAMILY                                    ? 2
                                                                                               : 0;
        if (worth > score &&
            text_among(text_key_lower(arena, face_name(arena, face, id, entries[i].language)), names))
            score = worth;
    }
    return score;
}

typedef struct {
    Face *face;
    const char *path;
} Candidate;

typedef LIST(Candidate) Candidates;

static const Candidate *choose(Arena *arena, const Candidates *candidates, const char *names)
{
    const Candidate *best = NULL;
    int best_score = 0;
    EACH(const Candidate, candidate, *candidates) {
        const int score = match(arena, candidate->face, candidate->path, names);
        if (score > best_score) {
            best = candidate;
            best_score = score;
        }
    }
    return best;
}

static void add_own(Context *cx, Fonts *fonts, const FontChoice *choice)
{
    static const char *const USUAL[ROLE_COUNT] = {"serif 宋体 simsun", "sans 黑体 simhei", "bold 黑体 simhei"};
    Arena *arena = cx->arena;
    Strings paths = {0};
    if (choice->folder && !file_list(cx, choice->folder, &paths))
        return;
    Candidates candidates = {0};
    Phrases offered = {0};
    EACH(const char *, path, paths) {
        const Faces faces = faces_open(arena, *path, NULL);
        EACH(Face *const, face, faces) {
            PUSH(arena, candidates, (Candidate){*face, *path});
            phrases_add_once(arena, &offered,
                             plain(face_name(arena, *face, HB_OT_NAME_ID_FULL_NAME, HB_LANGUAGE_INVALID)));
        }
    }
    const size_t errors = cx->errors;
    const Phrase offer = phrase_or(word_list(cx, offered), word(cx, "none"));
    for (FontRole role = 0; role < ROLE_COUNT; role++) {
        const char *family = choice->families[role];
        const Candidate *chosen = choose(arena, &candidates, family ? text_key_lower(arena, family) : USUAL[role]);
        if (chosen && may_embed(chosen->face))
            assign(arena, fonts, chosen->face, role);
        else if (chosen)
            context_fail(cx, (Place){chosen->path, 0}, "font-unembeddable");
        else if (family)
            FAIL(cx, ((Place){choice->folder, 0}), "font-unknown", plain(family), offer);
    }
    if (choice->folder && !fonts->faces.count && cx->errors == errors)
        FAIL(cx, ((Place){choice->folder, 0}), "font-unassigned", offer);
}

const Fonts *fonts_load_from(Context *cx, const FontChoice *choice, Strings folders)
{
    const size_t errors = cx->errors;
    Fonts *fonts = NEW(cx->arena, Fonts);
    add_own(cx, fonts, choice);
    add_builtin(cx, fonts, folders);
    return cx->errors == errors ? fonts : NULL;
}

Strings fonts_usual_folders(Context *cx)
{
    const CsvTable usual = builtin_table(cx, "fonts/folders.csv");
    Strings folders = {0};
    EACH(const CsvRow, row, usual.rows)
        PUSH(cx->arena, folders, row->cells.items[0]);
    return folders;
}

const Fonts *fonts_load(Context *cx, const FontChoice *choice)
{
    return fonts_load_from(cx, choice, fonts_usual_folders(cx));
}

Face *fonts_find(Context *cx, FaceSearch *search, const char *name)
{
    Strings paths = {0};
    if (search->own_folder)
        file_list(cx, search->own_folder, &paths);
    Face *face = NULL;
    EACH(const char *, path, paths)
        face = face ? face : open_embeddable(cx->arena, *path, name);
    const CsvTable faces = builtin_table(cx, "fonts/faces.csv");
    const char *file = NULL;
    EACH(const CsvRow, row, faces.rows)
        file = text_equal(csv_cell(&faces, row, "postscript_name"), name) ? csv_cell(&faces, row, "file") : file;
    face = face ? face : find_installed(cx->arena, search, file, name);
    return face ? with_font(face) : NULL;
}

const Face *fonts_face_for(const Fonts *fonts, FontRole role, uint32_t code_point, uint32_t *glyph)
{
    EACH(const Face *const, face, fonts->chains[role])
        if (hb_font_get_nominal_glyph((*face)->font, code_point, glyph) && *glyph)
            return *face;
    return NULL;
}
