// How far the reviewer's record has come, and what it makes of the study's conformity.
import { badge, byId, element, facts, fill, say, table } from "./page.js";
import { conclusionBadge } from "./records.js";

/** @typedef {{id: string, grade: string, text: string, due: string | null, closed: string | null}} Finding */
/**
 * @typedef {object} Summary
 * @property {string | null} body
 * @property {string | null} conclusion null until the record can bear it
 * @property {string | null} valid_until
 * @property {{decision: string | null}[]} points
 * @property {Finding[]} findings
 * @property {number} sampled_amounts
 * @property {number} sampled_factors
 * @property {number} sampled_parameters
 * @property {boolean} over_materiality
 */
/**
 * @typedef {object} ReviewState
 * @property {string} relation of the open study to the record's: same, correction, new-period or other
 * @property {string | null} subject the study that the record names
 * @property {string | null} fault why a record of this very study cannot be used
 * @property {Summary | null} review
 * @property {({decision: string, text: string} | null)[]} [rows] for each row of the conformance table
 * @property {number} [rows_awaiting]
 * @property {number} [rows_not_met]
 */

/**
 * @param {Finding[]} findings
 * @returns {HTMLElement | false}
 */
function findingTable(findings) {
  const rows = findings.map(({ id, grade, text, due, closed }) => [
    id, say(`grade-${grade}`), text,
    closed ? badge("passed", say("finding-closed", closed))
      : [badge(grade === "major" ? "error" : "warning", say("finding-open")), due && element("small", {}, say("finding-due", due))],
  ]);
  return rows.length > 0 && table("", ["finding-id", "finding-grade", "finding-text", "field-status"].map((key) => say(key)), rows);
}

/**
 * @param {Summary} review
 * @returns {import("./page.js").Child[]}
 */
function progressOf(review) {
  const open = review.points.filter((point) => !point.decision).length;
  const sampled = [review.sampled_amounts, review.sampled_factors, review.sampled_parameters];
  return [
    facts([
      [say("field-conclusion"), conclusionBadge(review) ?? say("no-conclusion")],
      [say("field-valid-until"), review.valid_until],
      [say("review-body"), review.body],
      [say("review-points"), open ? say("points-open", open, review.points.length) : say("points-decided", review.points.length)],
      [say("review-sample"), element("span", {}, sampled.some(Boolean) ? say("sampled", ...sampled) : say("sampled-none"), " ",
        review.over_materiality && badge("error", say("over-materiality")))],
      [say("review-findings"), review.findings.length === 0 && say("findings-none")],
    ]),
    findingTable(review.findings),
  ];
}

/**
 * The study's own lines stay in the page, hidden, so that they come back when the record goes.
 * @param {Element} own
 * @param {HTMLElement} reviewed
 * @returns {void}
 */
function showInstead(own, reviewed) {
  own.classList.add("overridden");
  reviewed.classList.add("reviewed");
  own.after(reviewed);
}

/**
 * @param {ReviewState} state
 * @param {Summary} review
 * @returns {void}
 */
function showConformity({ rows = [], rows_awaiting: awaiting, rows_not_met: notMet }, review) {
  const parts = [notMet && say("not-met", notMet), awaiting ? say("by-person", awaiting) : say("all-reviewed")];
  for (const own of document.querySelectorAll(".conformity")) {
    showInstead(own, element("span", {}, parts.filter(Boolean).join(say("clause-gap")), " ", conclusionBadge(review)));
  }
  document.querySelectorAll("table.conformance tbody .badge").forEach((own, i) => {
    const row = rows[i];
    if (row) showInstead(own, badge(row.decision === "accepted" ? "warning" : row.decision, say("decided", row.text)));
  });
}

/**
 * @param {ReviewState | null} state null where there is no record
 * @returns {void}
 */
export function showReviewState(state) {
  for (const one of document.querySelectorAll(".reviewed")) one.remove();
  for (const one of document.querySelectorAll(".overridden")) one.classList.remove("overridden");
  const place = byId("review-state", HTMLElement);
  if (!state) return fill(place);
  if (!state.review) {
    return fill(place, element("div", { className: "notice error" },
      element("h4", {}, say(`record-${state.relation}`)),
      element("p", {}, state.fault ?? say(`record-${state.relation}-note`)),
      state.relation !== "same" && state.subject && element("p", {}, say("record-subject", state.subject))));
  }
  fill(place, progressOf(state.review));
  showConformity(state, state.review);
}
