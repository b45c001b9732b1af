// From period to period: the next workbook, confirming the figures that were carried into it, and tracking the change.
import { onFiles } from "./drop.js";
import { messageList } from "./messages.js";
import { byId, element, fill, say } from "./page.js";
import { attempt, post, Refusal, save, warningsOf } from "./server.js";

/**
 * @typedef {object} Offer
 * @property {import("./server.js").Fields} fields that give the study
 * @property {import("./study.js").Study} study
 * @property {(workbook: File, warnings: import("./server.js").Message[]) => unknown} use opens a corrected workbook
 */

const panel = byId("renewal", HTMLDetailsElement);
const groups = byId("old-figures-groups", HTMLElement);
const problems = byId("renewal-problems", HTMLElement);
const trackingProblems = byId("tracking-problems", HTMLElement);
const inputs = {
  number: byId("renewal-number", HTMLInputElement),
  from: byId("renewal-from", HTMLInputElement),
  to: byId("renewal-to", HTMLInputElement),
};
/** @type {Offer | null} */
let offer = null;

/**
 * @param {Offer | null} next null while there is no study
 * @returns {void}
 */
export function offerRenewal(next) {
  offer = next;
  const old = next?.study.old_figures ?? [];
  panel.hidden = byId("tracking", HTMLElement).hidden = !next;
  inputs.number.value = "";
  inputs.from.value = next?.study.next_from ?? "";
  inputs.to.value = next?.study.next_to ?? "";
  fill(problems);
  fill(trackingProblems);
  byId("old-figures", HTMLElement).hidden = !old.length;
  fill(groups, old.map(({ target, name, count }) =>
    element("label", {}, element("input", { type: "checkbox", value: target }), say("old-figures-group", name, count))));
}

/**
 * @param {Offer} mine
 * @returns {Promise<void>}
 */
async function renew(mine) {
  /** @type {import("./server.js").Fields} */
  const fields = [...mine.fields, ["number", inputs.number.value.trim()], ["from", inputs.from.value], ["to", inputs.to.value]];
  const workbook = await post("renew", fields);
  const diagnostics = await warningsOf("renew", fields, workbook);
  if (offer !== mine) return;
  fill(problems, messageList(diagnostics));
  save(workbook);
}

/**
 * @param {Offer} mine
 * @returns {Promise<void>}
 */
async function confirmTicked(mine) {
  /** @type {import("./server.js").Fields} */
  const ticked = [...groups.querySelectorAll("input")].filter((box) => box.checked).map((box) => ["confirm", box.value]);
  if (!ticked.length) throw new Refusal(say("confirm-nothing"));
  const fields = [...mine.fields, ...ticked];
  const workbook = await post("renew", fields);
  const warnings = await warningsOf("renew", fields, workbook);
  if (offer !== mine) return;
  save(workbook);
  await mine.use(new File([workbook.body], workbook.name), warnings);
}

/**
 * @param {Offer} mine
 * @param {File} earlier
 * @returns {Promise<void>}
 */
async function track(mine, earlier) {
  fill(trackingProblems);
  const comparison = await post("track", [...mine.fields, ["earlier", earlier], ["lang", byId("document-lang", HTMLSelectElement).value]]);
  if (offer === mine) save(comparison);
}

onFiles(byId("earlier-file", HTMLInputElement), ([earlier]) =>
  attempt(() => offer && track(offer, earlier), (refusal) => fill(trackingProblems, messageList(refusal.messages))));
byId("renewal-form", HTMLFormElement).onsubmit = (event) => {
  event.preventDefault();
  attempt(() => offer && renew(offer), (refusal) => fill(problems, messageList(refusal.messages)));
};
byId("confirm-form", HTMLFormElement).onsubmit = (event) => {
  event.preventDefault();
  attempt(() => offer && confirmTicked(offer));
};
