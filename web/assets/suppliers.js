// Requests to the open study's suppliers, and taking their replies.
import { onFiles } from "./drop.js";
import { messageList } from "./messages.js";
import { badge, button, byId, element, fill, say, table } from "./page.js";
import { attempt, jsonOf, post, save, turns } from "./server.js";

/** @typedef {import("./server.js").Fields} Fields */
/** @typedef {{fields: Fields, use: (workbook: File) => unknown}} Offer */
/** @typedef {{name: string, file: string, parts: number, mass_kg: number, kgco2e: number | null, rests_on: string, meaning: string, answered: boolean}} Supplier */
/** @typedef {{meaning: string, id: string | null, name: string | null, before: string | null, after: string}} Change */
/**
 * @typedef {object} Account
 * @property {number} status
 * @property {{supplier: string, taken_before: boolean, changes: Change[]}[]} replies
 * @property {string[]} unanswered
 * @property {{before: number, after: number} | null} totals
 * @property {import("./server.js").Message[]} messages
 */

const REFUSED = 2;
const panel = byId("suppliers", HTMLDetailsElement);
const list = byId("suppliers-list", HTMLElement);
const account = byId("replies-account", HTMLElement);
const language = byId("request-lang", HTMLSelectElement);
const getAll = byId("get-requests", HTMLButtonElement);
const nextTurn = turns();
/** @type {Offer | null} */
let offer = null;

/**
 * @param {number} value
 * @returns {string}
 */
function figure(value) {
  return value.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: value < 0.1 ? 4 : 2 });
}

/**
 * @param {Offer} mine
 * @param {Fields} which names one supplier, or is empty for all
 * @returns {Promise<void>}
 */
function download(mine, which) {
  return attempt(async () => save(await post("request", [...mine.fields, ...which, ["lang", language.value]])));
}

/**
 * @param {Offer} mine
 * @param {Supplier} supplier
 * @returns {import("./page.js").Child[]}
 */
function rowOf(mine, supplier) {
  const wanting = supplier.rests_on === "coarse" || supplier.rests_on === "unknown";
  const get = button(say("get-request"), "link", () => download(mine, [["supplier", supplier.file]]));
  get.ariaLabel = say("get-request-of", supplier.name);
  return [supplier.name, String(supplier.parts), figure(supplier.mass_kg), supplier.kgco2e === null ? "—" : figure(supplier.kgco2e),
    element("span", {}, wanting ? badge("warning", supplier.meaning) : supplier.meaning, supplier.answered && [" ", badge("note", say("supplier-answered"))] || []), get];
}

/** @returns {Promise<void>} */
async function showSuppliers() {
  const mine = offer;
  if (!mine || !panel.open) return;
  /** @type {{suppliers: Supplier[], lines_without_supplier: number}} */
  const found = await jsonOf(await post("suppliers", mine.fields));
  if (offer !== mine) return;
  getAll.disabled = !found.suppliers.length;
  if (!found.suppliers.length) return fill(list, element("p", { className: "notice" }, say("suppliers-none")));
  fill(list, table("suppliers", say("supplier-headings").split("|"), found.suppliers.map((supplier) => rowOf(mine, supplier))),
    found.lines_without_supplier > 0 && element("p", { className: "aside" }, say("suppliers-unsupplied", found.lines_without_supplier)));
}

/** @returns {Promise<void>} */
function refresh() {
  return attempt(showSuppliers, (refusal) => fill(list, messageList(refusal.messages)));
}

/**
 * The suppliers are looked up only once the panel is opened.
 * @param {Offer | null} next null while there is no study
 * @returns {void}
 */
export function offerSuppliers(next) {
  offer = next;
  panel.hidden = !next;
  fill(list);
  fill(account);
  refresh();
}

/**
 * @param {Offer} mine
 * @param {Fields} fields
 * @returns {Promise<void>}
 */
async function take(mine, fields) {
  const workbook = await post("replies/workbook", fields);
  if (offer !== mine) return;
  save(workbook);
  await mine.use(new File([workbook.body], workbook.name));
}

/**
 * @param {File[]} files
 * @returns {Promise<void>}
 */
async function showReplies(files) {
  const mine = offer;
  const isLast = nextTurn();
  if (!mine) return;
  /** @type {Fields} */
  const fields = [...mine.fields];
  for (const file of files) fields.push(["reply", file]);
  /** @type {Account} */
  const { status, replies, unanswered, totals, messages } = await jsonOf(await post("replies", fields));
  if (offer !== mine || !isLast()) return;
  const rows = replies.flatMap(({ supplier, changes }) => changes.map(({ meaning, id, name, before, after }) =>
    [supplier, name ? [id, name].filter(Boolean).join(" ") : meaning, before ?? "—", after]));
  // The list of messages shows a cell without its file, and here there are many files.
  const named = messages.map((message) => {
    const file = files.find(({ name }) => message.place?.startsWith(`${name}:`));
    return file ? { ...message, text: say("in-reply", file.name, message.text) } : message;
  });
  fill(account, messageList(named),
    status === REFUSED && element("p", { className: "notice warning" }, say("replies-refused")),
    rows.length > 0 && table("changes", say("reply-headings").split("|"), rows),
    replies.map((reply) => reply.taken_before && element("p", {}, say("reply-taken-before", reply.supplier))),
    unanswered.length > 0 && element("p", { className: "aside" },
      say("replies-unanswered", unanswered.length, new Intl.ListFormat(say("html-lang")).format(unanswered))),
    totals && element("p", {}, say("replies-totals", figure(totals.before), figure(totals.after))),
    rows.length > 0 && element("div", { className: "buttons" },
      button(say("take-replies"), "download primary", () => attempt(() => take(mine, fields)))));
}

panel.addEventListener("toggle", refresh);
getAll.onclick = () => offer && download(offer, []);
onFiles(byId("replies-input", HTMLInputElement), showReplies);
