// The documents that a study gives: downloads, the preview, and the reviewer's record and statement.
import { onFiles } from "./drop.js";
import { messageList } from "./messages.js";
import { button, byId, chip, element, fill, folded, say } from "./page.js";
import { showReviewState } from "./review-state.js";
import { attempt, jsonOf, post, save, warningsOf } from "./server.js";

/** @typedef {import("./server.js").Answer} Answer */
/** @typedef {import("./server.js").Fields} Fields */
/** @typedef {import("./server.js").Message} Message */
/**
 * @typedef {object} Offer
 * @property {Fields} fields that give the study
 * @property {{record: File | null}} opened where the reviewer's record is kept
 * @property {Message[]} shown those that the page lists already
 */

const MOST_WARNINGS_SHOWN = 5;
const preview = byId("preview", HTMLElement);
const documentProblems = byId("document-problems", HTMLElement);
const reviewProblems = byId("review-problems", HTMLElement);
/** @type {Offer | null} */
let offer = null;

/** @returns {void} */
function closePreview() {
  URL.revokeObjectURL(preview.querySelector("iframe")?.src.split("#")[0] ?? "");
  fill(preview);
}

/**
 * A phone's browser cannot show a PDF within a page, and is given the file.
 * @param {Answer} report
 * @returns {void}
 */
function showPreview(report) {
  if (navigator.pdfViewerEnabled === false) return save(report);
  closePreview();
  fill(preview,
    element("iframe", { title: say("preview-title"), src: `${URL.createObjectURL(report.body)}#navpanes=0` }),
    button(say("preview-close"), "quiet", () => {
      closePreview();
      byId("preview-report", HTMLElement).focus();
    }));
  byId("documents", HTMLElement).scrollIntoView();
}

/**
 * @param {Offer} mine
 * @param {File} record
 * @returns {Promise<import("./review-state.js").ReviewState>}
 */
async function stateOf(mine, record) {
  return jsonOf(await post("review/state", [...mine.fields, ["review", record]]));
}

/**
 * @param {Offer} mine
 * @param {File} record
 * @returns {Promise<void>}
 */
function followRecord(mine, record) {
  return attempt(async () => {
    const state = await stateOf(mine, record);
    if (offer === mine) showReviewState(state);
  }, (refusal) => fill(reviewProblems, messageList(refusal.messages)));
}

/**
 * Takes away all that was made from another study or record.
 * @param {Offer | null} next null while there is no study
 * @returns {void}
 */
export function offerDocuments(next) {
  offer = next && { ...next };
  const record = next?.opened.record;
  closePreview();
  fill(documentProblems);
  fill(reviewProblems);
  byId("documents", HTMLElement).hidden = byId("review", HTMLElement).hidden = !next;
  byId("get-statement", HTMLElement).hidden = byId("get-review-report", HTMLElement).hidden = !record;
  showReviewState(null);
  if (offer && record) followRecord(offer, record);
  fill(byId("record-file", HTMLElement), record && chip(record.name, say("remove", record.name), () => {
    setRecord(null);
    byId("get-record", HTMLElement).focus();
  }));
}

/**
 * @param {File | null} record
 * @returns {void}
 */
function setRecord(record) {
  if (offer) offer.opened.record = record;
  offerDocuments(offer);
}

/**
 * Making a document may raise warnings that computing the study did not, and those are asked for next.
 * @param {string} route
 * @param {(answer: Answer) => void} use
 * @param {HTMLElement} problems where its messages go
 * @param {string} [format] where it is not the route's usual one
 * @returns {Promise<void>}
 */
async function makeDocument(route, use, problems, format) {
  const mine = offer;
  if (!mine) return;
  const { record } = mine.opened;
  /** @type {Fields} */
  const fields = [...mine.fields, ["lang", byId("document-lang", HTMLSelectElement).value]];
  if (format) fields.push(["format", format]);
  if (record) fields.push([route === "review" ? "from" : "review", record]);
  /** @type {(messages: Message[]) => void} */
  const list = (messages) => {
    if (offer !== mine) return;
    const folds = messages.length > MOST_WARNINGS_SHOWN && messages.every((one) => one.severity === "warning");
    fill(problems, folds ? folded(say("document-warnings", messages.length), messageList(messages)) : messageList(messages));
  };
  list([]);
  await attempt(async () => {
    const answer = await post(route, fields);
    if (offer !== mine) return;
    use(answer);
    const diagnostics = await warningsOf(route, fields, answer);
    list(diagnostics.filter((one) => !mine.shown.some((old) => old.place === one.place && old.text === one.text)));
  }, (refusal) => list(refusal.messages));
}

/**
 * A file replaces the record only once the server has read it as one.
 * @param {File} record
 * @returns {Promise<void>}
 */
async function takeRecord(record) {
  const mine = offer;
  if (!mine) return;
  const { review } = await stateOf(mine, record);
  if (offer !== mine) return;
  setRecord(record);
  if (review) await makeDocument("statement", save, reviewProblems);
}

byId("preview-report", HTMLElement).onclick = () => makeDocument("report", showPreview, documentProblems);
byId("get-record", HTMLElement).onclick = () => makeDocument("review", save, reviewProblems);
byId("get-review-report", HTMLElement).onclick = () => makeDocument("review-report", save, reviewProblems);
byId("get-statement", HTMLElement).onclick = () => makeDocument("statement", save, reviewProblems);
for (const one of document.querySelectorAll("button")) {
  const { route, format } = one.dataset;
  if (route) one.onclick = () => makeDocument(route, save, documentProblems, format);
}
onFiles(byId("record-input", HTMLInputElement), ([record]) =>
  attempt(() => takeRecord(record), (refusal) => fill(reviewProblems, messageList(refusal.messages))));
