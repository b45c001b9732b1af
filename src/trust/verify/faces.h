/* Which of a file's faces may set which text. */
#pragma once

#include "report/attachments/read.h"
#include "trust/pdfread/page_content.h"
#include "trust/verify/check.h"

typedef struct FaceRoles FaceRoles;

/* The faces that the manifest names: the issuer's own, and then the built-in ones. */
FaceRoles *face_roles_new(Arena *arena, const Attachments *attachments);
/* Whether the run's face is one that the typesetter could have taken for its letters in this role. */
bool face_roles_allow(FaceRoles *roles, const PageRun *run, FontRole role);
/* Adds a remark that fails for the fonts of the pages that the manifest does not name. */
void face_roles_check_names(const Context *cx, Check *check, const FaceRoles *roles, const PageFonts *fonts);
