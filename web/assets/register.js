// The page that reads the register.
import { messageList } from "./messages.js";
import { button, byId, element, facts, fill, say, setup, table } from "./page.js";
import { conclusionBadge, kindOf, signersOf, statusOf } from "./records.js";
import { attempt, get, jsonOf, save, turns } from "./server.js";

/** @typedef {import("./records.js").Issued & {id: number, revision: number}} Entry */
/**
 * @typedef {object} Happening
 * @property {string} time in UTC
 * @property {string} action
 * @property {string} number
 * @property {string} kind
 * @property {string} lang
 * @property {number} revision
 * @property {string} reason or the name of a piece of evidence
 * @property {string} evidence_sha256
 */

const ROWS_AT_A_TIME = 50;
const DAYS_AHEAD = "90";
const beginTurn = turns();

/**
 * The page's own bar would lie behind the dialog, so while that is open it shows the reason itself.
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
function attemptInView(work) {
  const problems = byId("history-problems", HTMLElement);
  fill(problems);
  if (!byId("history", HTMLDialogElement).open) return attempt(work);
  return attempt(work, (refusal) => {
    fill(problems, messageList(refusal.messages));
    problems.scrollIntoView({ block: "nearest" });
  });
}

/**
 * @param {Entry} entry
 * @returns {HTMLElement}
 */
function downloadButton(entry) {
  const made = button("PDF", "quiet download", () =>
    attemptInView(async () => save(await get("archive/get", { number: entry.number, id: String(entry.id) }))));
  made.ariaLabel = say("download-pdf", entry.number, kindOf(entry), entry.revision);
  return made;
}

/**
 * @param {Happening} event
 * @returns {HTMLElement}
 */
function eventItem(event) {
  const { time, action, number, reason, evidence_sha256: sha256 } = event;
  const local = new Date(time).toLocaleString(document.documentElement.lang, {
    year: "numeric", month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit", hour12: false, timeZoneName: "short",
  });
  const getEvidence = () => attemptInView(async () => save(await get("archive/evidence", { number, sha256 })));
  return element("li", {},
    element("time", { dateTime: time }, local),
    element("p", {}, say(`event-${action}`, kindOf(event), event.revision)),
    reason && element("p", { className: "aside" }, sha256 ? button(reason, "quiet download", getEvidence) : reason));
}

/**
 * @param {string | null | undefined} number a report's, or a statement's own
 * @returns {HTMLElement | null}
 */
function historyLink(number) {
  return number ? button(number, "link", () => attemptInView(() => showHistory(number))) : null;
}

/**
 * @param {string} number
 * @returns {Promise<void>}
 */
async function showHistory(number) {
  /** @type {{documents: Entry[], events: Happening[], warnings: import("./server.js").Message[]}} */
  const { documents, events, warnings } = await jsonOf(await get("archive/show", { number }));
  const statement = documents.filter((entry) => entry.kind === "statement").at(-1);
  fill(byId("history-title", HTMLElement), documents[0].number, element("small", {}, documents.at(-1)?.product));
  fill(byId("history-body", HTMLElement),
    messageList(warnings),
    statement && facts([
      [say("field-statement-number"), statement.statement_number],
      [say("field-valid-until"), statement.valid_until],
      [say("field-surveillance"), statement.surveillance_due],
      [say("field-previous"), historyLink(statement.previous)],
      [say("field-next"), historyLink(statement.next)],
    ]),
    table("", ["kind", "revision", "signers", "status", "file"].map((key) => say(`field-${key}`)), documents.map((entry) =>
      [[kindOf(entry), " ", conclusionBadge(entry)], String(entry.revision), signersOf(entry), statusOf(entry), downloadButton(entry)])),
    element("h3", {}, say("history")),
    element("ol", { className: "timeline" }, events.map(eventItem)));
  byId("history", HTMLDialogElement).showModal();
}

/**
 * @param {Entry[]} entries
 * @param {number} count of those to show
 * @returns {void}
 */
function showEntries(entries, count) {
  const place = byId("records", HTMLElement);
  const rows = entries.slice(0, count).map((entry) => [
    [historyLink(entry.number), entry.kind === "statement" && element("small", {}, entry.statement_number)],
    [entry.product, element("small", {}, entry.model)],
    entry.producer,
    [kindOf(entry), " ", conclusionBadge(entry), element("small", {}, say("revision", entry.revision))],
    [entry.date, entry.kind === "statement" && entry.surveillance_due && element("small", {}, say("surveillance-by", entry.surveillance_due))],
    statusOf(entry),
    downloadButton(entry),
  ]);
  const headings = ["number", "product", "producer", "kind", "date", "status", "file"].map((key) => say(`field-${key}`));
  fill(place, rows.length > 0 && table("records", headings, rows),
    entries.length > count && element("div", { className: "buttons" }, button(say("show-more"), "", () => {
      showEntries(entries, count + ROWS_AT_A_TIME);
      place.querySelectorAll("tbody tr")[count].querySelector("button")?.focus();
    })));
}

/** @returns {Promise<void>} */
async function search() {
  const isLast = beginTurn();
  const q = byId("search-text", HTMLInputElement).value.trim();
  const status = byId("search-status", HTMLSelectElement).value;
  /** @type {Entry[]} */
  const entries = await jsonOf(await get("archive", status === "due" ? { q, due: DAYS_AHEAD } : { q, status }));
  if (!isLast()) return;
  fill(byId("found", HTMLElement), entries.length ? say("found", entries.length) : say("found-none"));
  showEntries(entries.reverse(), ROWS_AT_A_TIME);
}

if (setup.hasRegister) {
  byId("search", HTMLFormElement).onsubmit = byId("search-status", HTMLElement).onchange = (/** @type {Event} */ event) => {
    event.preventDefault();
    attempt(search);
  };
  attempt(search);
}
