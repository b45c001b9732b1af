// How the register's documents are named, on both pages that show them.
import { badge, element, facts, say } from "./page.js";

/**
 * The server leaves out what the asker may not know.
 * @typedef {object} Issued
 * @property {string} number
 * @property {string} kind
 * @property {string} lang
 * @property {string} date
 * @property {string | null} status
 * @property {string} [product]
 * @property {string} [model]
 * @property {string} [producer]
 * @property {string | null} [reason]
 * @property {string | null} [signers]
 * @property {string} [trust]
 * @property {string | number} [footprint]
 * @property {string} [unit]
 * @property {string | null} conclusion of a review
 * @property {string | null} valid_until
 * @property {number} [revision] 0 for a file that the register lacks
 * @property {string | null} [statement_number]
 * @property {string | null} [surveillance_due]
 * @property {string | null} [previous] the number of the statement before it
 * @property {string | null} [next]
 * @property {string | null} [cause] where another document gives it its status
 */

/**
 * @param {{kind: string, lang: string}} document
 * @returns {string}
 */
export function kindOf({ kind, lang }) {
  return say("kind-in-lang", say(`kind-${kind}`), say(`lang-${lang}`));
}

/**
 * @param {Issued} document
 * @returns {HTMLElement}
 */
export function statusOf({ status, cause }) {
  const tone = status === "stands" ? "passed" : status === "suspended" ? "warning" : "error";
  return element("span", {}, badge(tone, say(`status-${status}`)), cause && element("small", {}, say(`cause-${cause}`)));
}

/**
 * @param {{conclusion: string | null}} document
 * @returns {HTMLElement | null}
 */
export function conclusionBadge({ conclusion }) {
  const tone = conclusion === "pass" ? "passed" : conclusion === "qualified" ? "warning" : "error";
  return conclusion ? badge(tone, say(`conclusion-${conclusion}`)) : null;
}

/**
 * @param {Issued} document
 * @param {[string, import("./page.js").Child][]} [more]
 * @returns {HTMLElement}
 */
export function documentFacts(document, more = []) {
  return facts([
    [say("field-number"), document.number],
    [say("field-statement-number"), document.statement_number],
    [say("field-kind"), kindOf(document)],
    [say("field-revision"), Boolean(document.revision) && String(document.revision)],
    [say("field-product"), [document.product, document.model].filter(Boolean).join(" ")],
    [say("field-producer"), document.producer],
    [say("field-footprint"), document.footprint !== undefined &&
      element("span", {}, `${document.footprint} kgCO₂e`, element("small", {}, say("footprint-for", document.unit ?? "")))],
    [say("field-date"), document.date],
    [say("field-conclusion"), conclusionBadge(document)],
    [say("field-valid-until"), document.valid_until],
    [say("field-surveillance"), document.surveillance_due],
    [say("field-previous"), document.previous],
    [say("field-next"), document.next],
    ...more,
  ]);
}

/**
 * @param {string} role the name of a signature's field
 * @returns {string}
 */
export function roleOf(role) {
  return ["prepare", "review", "approve", "seal"].includes(role) ? say(`role-${role}`) : role;
}

/**
 * The register has "review: Name; seal: Body".
 * @param {Issued} document
 * @returns {string}
 */
export function signersOf({ signers, trust }) {
  if (!trust) return "";
  const names = (signers ?? "").replace(/(^|; )(\w+): /g, (_, gap, role) => (gap && say("clause-gap")) + say("signer", roleOf(role), ""));
  return trust === "trusted" ? names : say(`trust-${trust}`, names);
}
