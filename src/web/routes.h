/* The API: a table of paths, and what a worker does for each. docs/web.md is its manual. */
#pragma once

#include "web/job.h"

typedef struct {
    const char *path;
    void (*answer)(WebJob *job);
    bool posted;    /* it takes a multipart form; otherwise its fields are in the address */
    bool is_public; /* --public offers it */
} Route;

/* NULL where there is none. */
const Route *route_find(const char *path, bool only_public);
/* The queue's work. The job's first field has its route's path for a key. `web_setup` is a WebSetup. */
bool route_run(const void *web_setup, int file);

/* api_study.c */
void api_calc(WebJob *job);
void api_check(WebJob *job);
void api_report(WebJob *job);
void api_declare(WebJob *job);
void api_review(WebJob *job);
void api_statement(WebJob *job);
void api_review_report(WebJob *job);
void api_ledger(WebJob *job);
void api_pact(WebJob *job);
void api_track(WebJob *job);
void api_overview(WebJob *job);
void api_identity(WebJob *job);

/* api_workbook.c */
void api_init(WebJob *job);
void api_export(WebJob *job);
void api_confirm_factors(WebJob *job);
void api_renew(WebJob *job);
void api_bill(WebJob *job);
void api_bill_workbook(WebJob *job);
void api_factors(WebJob *job);

/* api_translate.c */
void api_translate(WebJob *job);
void api_translate_workbook(WebJob *job);

/* api_suppliers.c */
void api_suppliers(WebJob *job);
void api_request(WebJob *job);
void api_replies(WebJob *job);
void api_replies_workbook(WebJob *job);

/* api_documents.c */
void api_verify(WebJob *job);
void api_explain(WebJob *job);
void api_standing(WebJob *job);
void api_archive_list(WebJob *job);
void api_archive_show(WebJob *job);
void api_archive_get(WebJob *job);
void api_archive_evidence(WebJob *job);

/* api_review.c */
void api_review_state(WebJob *job);
void api_tables(WebJob *job);

/* Adds the request's own factor tables to its library, where the route may use them. False after an error. */
bool job_take_tables(WebJob *job, const Route *route);
