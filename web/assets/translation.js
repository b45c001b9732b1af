// The workbook that lists the study's texts for translation.
import { messageList } from "./messages.js";
import { byId, element, fill } from "./page.js";
import { attempt, jsonOf, post, save, warningsOf } from "./server.js";

/** @typedef {import("./server.js").Fields} Fields */

const earlier = byId("translation-from", HTMLInputElement);
const account = byId("translation-account", HTMLElement);
/** @type {Fields | null} */
let study = null;

/**
 * @param {Fields | null} fields that give the study; null while there is none
 * @returns {void}
 */
export function offerTranslation(fields) {
  study = fields;
  earlier.value = "";
  fill(account);
  byId("translation", HTMLElement).hidden = !fields;
}

/**
 * @param {Fields} mine
 * @returns {Promise<void>}
 */
async function translate(mine) {
  const file = earlier.files?.[0];
  /** @type {Fields} */
  const fields = file ? [...mine, ["from", file]] : mine;
  /** @type {{summary: string[]}} */
  const { summary } = await jsonOf(await post("translate", fields));
  const workbook = await post("translate/workbook", fields);
  const warnings = await warningsOf("translate/workbook", fields, workbook);
  if (study !== mine) return;
  fill(account, summary.map((line) => element("p", { className: "aside" }, line)), messageList(warnings));
  save(workbook);
}

byId("translation-form", HTMLFormElement).onsubmit = (event) => {
  event.preventDefault();
  attempt(() => study && translate(study), (refusal) => fill(account, messageList(refusal.messages)));
};
