// The page that checks a document.
import { onFiles } from "./drop.js";
import { badge, byId, element, facts, fill, folded, reveal, say, setup } from "./page.js";
import { documentFacts, roleOf, signersOf, statusOf } from "./records.js";
import { attempt, get, jsonOf, post, turns } from "./server.js";

/** @typedef {import("./page.js").Child} Child */
/** @typedef {import("./records.js").Issued} Issued */
/** @typedef {{answer: string, result: string}} PlainAnswer */
/** @typedef {{result: string, remarks: {result: string, text: string}[]}} Check */
/** @typedef {{role: string, signer: string | null}} Signer */
/** @typedef {{conclusion: string | null, valid_until: string | null}} Review */
/**
 * @typedef {object} Explanation
 * @property {PlainAnswer} verdict
 * @property {PlainAnswer} issuer
 * @property {PlainAnswer} unchanged
 * @property {PlainAnswer} figures
 * @property {PlainAnswer} stands
 * @property {Issued | null} document
 * @property {{signatures: Check & {signers: Signer[]}, figures: Check, pages: Check, review: Review | null}} checks
 */

const place = byId("answer", HTMLElement);
const beginTurn = turns();

/**
 * @param {string} result
 * @returns {HTMLElement}
 */
function mark(result) {
  return element("span", { className: `mark ${result}`, role: "img", ariaLabel: say(`proof-${result}`) });
}

/**
 * A remark that fails nothing may only inform, as "Not signed yet" does, so it gets no tick.
 * @param {string} result
 * @returns {HTMLElement}
 */
function remarkMark(result) {
  return result === "passed" ? element("span", { className: "mark plain" }) : mark(result);
}

/**
 * @param {string} result
 * @param {string} title
 * @param {string} text
 * @param {...(Child | Child[])} rest
 * @returns {HTMLElement}
 */
function verdictCard(result, title, text, ...rest) {
  return element("section", { className: "card sheet" },
    element("div", { className: `verdict ${result}` }, mark(result),
      element("div", {}, element("h2", {}, title), element("p", {}, text))),
    ...rest);
}

/**
 * @param {Explanation["checks"]} checks
 * @returns {HTMLElement}
 */
function details({ signatures, figures, pages }) {
  return folded(say("details"), Object.entries({ signatures, figures, pages }).flatMap(([name, check]) => [
    element("h3", {}, say(`checked-${name}`), badge(check.result, say(`proof-${check.result}`))),
    element("ul", { className: "remarks" },
      check.remarks.map((remark) => element("li", {}, remarkMark(remark.result), element("span", {}, remark.text)))),
  ]));
}

/**
 * The verdict, or a closer word for it where its cause is known.
 * @param {Explanation} explanation
 * @returns {string}
 */
function headline({ verdict, issuer, unchanged }) {
  if (unchanged.answer === "changed") return "changed";
  return verdict.answer === "untrusted" && issuer.answer === "expired" ? "expired-signer" : verdict.answer;
}

/**
 * @param {Explanation} explanation
 * @param {string} fileName
 * @returns {HTMLElement}
 */
function explained(explanation, fileName) {
  const { verdict, issuer, unchanged, figures, stands, document, checks } = explanation;
  const { conclusion = null, valid_until = null } = checks.review ?? {};
  const signers = checks.signatures.signers.map((one) =>
    /** @type {[string, Child]} */ ([roleOf(one.role), one.signer ?? say("signer-unknown")]));
  /** @type {Record<string, Child>} */
  const extras = {
    issuer: signers.length > 0 && facts(signers),
    stands: document && (document.cause || document.reason) &&
      facts([[say("field-status"), document.cause && statusOf(document)], [say("field-reason"), document.reason]]),
  };
  const answers = Object.entries({ issuer, unchanged, figures, stands }).map(([question, { answer, result }]) =>
    element("li", {}, mark(result), element("div", {},
      element("h3", {}, say(`ask-${question}`)), element("p", {}, say(`${question}-${answer}`)), extras[question])));
  const title = headline(explanation);
  return verdictCard(verdict.result, say(`verdict-${title}`), say(`verdict-${title}-note`),
    verdict.answer !== "foreign" && element("ul", { className: "answers" }, answers),
    document ? documentFacts({ ...document, conclusion, valid_until }, [[say("field-file"), fileName]]) : facts([[say("field-file"), fileName]]),
    details(checks));
}

/**
 * A number proves nothing of the paper that bears it, so this is never shown as a document that passed.
 * @param {Issued[]} documents
 * @returns {HTMLElement}
 */
function standing(documents) {
  if (!documents.length) return verdictCard("failed", say("lookup-none"), say("lookup-none-note"));
  const standingCount = documents.filter((one) => one.status === "stands").length;
  const rejected = documents.some((one) => one.status === "stands" && one.conclusion === "fail");
  const answer = rejected ? "rejected" : !standingCount ? "ended" : standingCount < documents.length ? "mixed" : "stands";
  return verdictCard({ rejected: "failed", ended: "failed", mixed: "not_checked", stands: "listed" }[answer],
    say(`lookup-${answer}`), say(`lookup-${answer}-note`),
    documents.map((one) => documentFacts(one, [
      [say("field-signers"), signersOf(one)],
      [say("field-status"), statusOf(one)],
      [say("field-reason"), one.reason],
    ])));
}

/**
 * The last answer goes at once, so that it is never taken for this one.
 * @param {() => Promise<HTMLElement>} find
 * @returns {Promise<void>}
 */
function showAnswer(find) {
  const isLast = beginTurn();
  /** @type {(card: HTMLElement) => void} */
  const show = (card) => {
    if (!isLast()) return;
    fill(place, card);
    reveal(card.querySelector("h2") ?? card);
  };
  fill(place);
  return attempt(async () => show(await find()),
    (refusal) => show(verdictCard("not_checked", say("not-checked"), refusal.messages.map((one) => one.text).join(" "))));
}

/**
 * A file that is refused before it is sent gets no verdict, and must not seem to have the last one.
 * @returns {void}
 */
function clearAnswer() {
  beginTurn();
  fill(place);
}

onFiles(byId("pdf-file", HTMLInputElement), ([file]) =>
  showAnswer(async () => explained(await jsonOf(await post("explain", [["file", file]])), file.name)), clearAnswer);

if (setup.hasRegister) {
  byId("lookup", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    showAnswer(async () => {
      /** @type {{documents: Issued[], mismatch: boolean}} */
      const found = await jsonOf(await get("standing", { q: byId("lookup-text", HTMLInputElement).value }));
      if (found.mismatch) return verdictCard("failed", say("lookup-mismatch"), say("lookup-mismatch-note"));
      return standing(found.documents);
    });
  };
}
