// Confirming every factor that an import took by its grade.
import { messageList } from "./messages.js";
import { byId, fill } from "./page.js";
import { attempt, post, save, warningsOf } from "./server.js";

/** @typedef {{fields: import("./server.js").Fields, use: (workbook: File, warnings: import("./server.js").Message[]) => unknown}} Offer */

const problems = byId("accepted-problems", HTMLElement);
/** @type {Offer | null} */
let offer = null;

/**
 * @param {Offer | null} next null while there is nothing to confirm
 * @returns {void}
 */
export function offerConfirmation(next) {
  offer = next;
  fill(problems);
  byId("accepted", HTMLElement).hidden = !next;
}

/**
 * @param {Offer} mine
 * @returns {Promise<void>}
 */
async function confirmAll(mine) {
  const workbook = await post("confirm-factors", mine.fields);
  const warnings = await warningsOf("confirm-factors", mine.fields, workbook);
  if (offer !== mine) return;
  save(workbook);
  await mine.use(new File([workbook.body], workbook.name), warnings);
}

byId("confirm-factors", HTMLButtonElement).onclick = () =>
  attempt(() => offer && confirmAll(offer), (refusal) => fill(problems, messageList(refusal.messages)));
