/* Holds the pictures on the pages to those that the file carries. */
#pragma once

#include "report/attachments/read.h"
#include "trust/pdfread/page_content.h"

/* In rising order of weight. */
typedef enum { PICTURE_CARRIED, PICTURE_NOT_CARRIED, PICTURE_DIFFERS } PictureStanding;

/* Start one with its first four members. */
typedef struct {
    const Context *cx;
    PdfReader *file;
    const Attachments *attachments;
    const HouseStyle *house_style;
    Map compared; /* each picture of the pages is decoded once, however often it is shown */
} PictureJudge;

/* `name` is the template's: "logo", "product" or a figure's. With NULL, as in format 1, the run may be the first or
 * the second. */
PictureStanding pictures_judge(PictureJudge *judge, const PageRun *run, const char *name);
