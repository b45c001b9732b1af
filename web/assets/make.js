// The page that makes a report. The server keeps nothing, so the page holds the files and sends them each time.
import { offerConfirmation } from "./accepted.js";
import { followOpened, openBill, resumeBill } from "./bill.js";
import { offerDocuments } from "./documents.js";
import { onFiles } from "./drop.js";
import { messageList } from "./messages.js";
import { attachmentsOf, belongingsOf, fieldsOf, nameOf, newStudy, withAttachments, withInventory, withoutAttachment } from "./opened.js";
import { badge, button, byId, chip, element, fill, reveal, say } from "./page.js";
import { offerRenewal } from "./renewal.js";
import { attempt, get, jsonOf, post, Refusal, refuseIfTooLarge, save } from "./server.js";
import { checksOf, summaryOf } from "./study.js";
import { offerSuppliers } from "./suppliers.js";
import { keepForTab, keptForTab } from "./tab-storage.js";
import { offerTables } from "./tables.js";
import { offerTranslation } from "./translation.js";

/** @typedef {import("./opened.js").Opened} Opened */
/** @typedef {import("./study.js").Overview} Overview */

const PICTURE = /\.(png|jpe?g)$/i;
const ATTACHMENT = /\.(png|jpe?g|pdf|json)$/i;
const sheet = byId("study", HTMLElement);
const title = byId("study-title", HTMLElement);
const standard = byId("standard", HTMLSelectElement);
/** @type {Opened | null} */
let opened = null;
/** @type {Promise<unknown>} The last change that was begun. */
let changing = Promise.resolve();

/**
 * Makes `next` the open study, also for the tab's next page. Where the browser will not store it, leaving asks first.
 * @param {Opened | null} next
 * @returns {Promise<void>}
 */
async function keep(next) {
  opened = next;
  const stored = await keepForTab(next);
  window.onbeforeunload = stored || !next ? null : (event) => event.preventDefault();
}

/**
 * Where the documents find and put the record of the model that is shown.
 * @param {string} model
 * @returns {{record: File | null}}
 */
function recordOf(model) {
  return {
    get record() {
      return opened?.records.get(model) ?? null;
    },
    set record(file) {
      if (!opened) return;
      const records = new Map(opened.records);
      if (file) records.set(model, file);
      else records.delete(model);
      keep({ ...opened, records });
    },
  };
}

/**
 * @param {Opened} study
 * @param {string[]} unused
 * @returns {void}
 */
function showFiles(study, unused) {
  fill(byId("study-files", HTMLElement), element("li", {}, nameOf(study)), attachmentsOf(study).map((file) => {
    const item = chip(file.name, say("remove", file.name), () => change((last) => last && withoutAttachment(last, file)));
    if (unused.includes(file.name)) item.prepend(badge("warning", say("unused")));
    return item;
  }));
}

/**
 * @param {File[]} files
 * @returns {string}
 */
function namesOf(files) {
  return new Intl.ListFormat(say("html-lang")).format(files.map((file) => file.name));
}

/**
 * Says what stayed behind with the last study, and which files no cell names.
 * @param {Opened | null} last
 * @param {Opened} study
 * @param {string[]} unused
 * @returns {void}
 */
function showNotices(last, study, unused) {
  const isAnother = last && last.source !== study.source && last.records !== study.records;
  const behind = isAnother ? belongingsOf(last).filter((file) => !belongingsOf(study).includes(file)) : [];
  const offered = behind.filter((file) => last?.attachments.includes(file) && !attachmentsOf(study).some(({ name }) => name === file.name));
  fill(byId("study-notices", HTMLElement),
    behind.length > 0 && element("div", { className: "notice listed" },
      element("p", {}, say("another-study", namesOf(behind))),
      offered.length > 0 && study.source instanceof File &&
        button(say("take-files", namesOf(offered)), "link",
          () => change((now) => withAttachments(now, offered)))),
    unused.map((name) => element("p", { className: "notice warning" }, say(PICTURE.test(name) ? "unused-picture" : "unused-footprint", name))));
}

/**
 * @param {Opened | null} last
 * @param {Opened} study
 * @param {Overview} overview
 * @returns {void}
 */
function show(last, study, overview) {
  fill(title, overview.study?.product_name ?? say("not-computed"), element("small", {}, overview.study?.product_model ?? overview.model));
  showFiles(study, overview.unused);
  showNotices(last, study, overview.unused);
  fill(byId("study-summary", HTMLElement), summaryOf(overview, (model) => change((now) => now && { ...now, model })));
  fill(byId("study-checks", HTMLElement), checksOf(overview));
  offerDocuments(overview.study && { fields: fieldsOf(study), opened: recordOf(study.model ?? ""), shown: overview.diagnostics });
  offerTranslation(overview.study && fieldsOf(study));
  offerConfirmation(overview.study?.has_accepted_factors ? { fields: fieldsOf(study), use: openWorkbook } : null);
  offerSuppliers({ fields: fieldsOf(study), use: openWorkbook });
  offerRenewal(overview.study && { fields: fieldsOf(study), study: overview.study, use: openWorkbook });
  sheet.hidden = false;
}

/**
 * Computes the study, and only then makes it the open one.
 * @param {Opened} next
 * @returns {Promise<void>}
 */
async function open(next) {
  refuseIfTooLarge([...(next.source instanceof File ? [next.source] : []), ...belongingsOf(next)]);
  /** @type {Overview} */
  const overview = await jsonOf(await post("overview", fieldsOf(next)));
  const last = opened;
  const study = { ...next, model: overview.study ? overview.model : (next.model ?? overview.model) };
  await keep(study);
  show(last, study, overview);
}

/** @returns {Promise<void>} */
async function close() {
  await keep(null);
  offerDocuments(null);
  offerTranslation(null);
  offerConfirmation(null);
  offerSuppliers(null);
  offerRenewal(null);
  sheet.hidden = true;
  byId("inventory-file", HTMLElement).focus();
}

/**
 * Changes are made one after another, each to what the one before it left. One that is refused changes nothing.
 * @param {(last: Opened | null) => Opened | null | Promise<Opened | null>} next
 * @returns {Promise<void>}
 */
function change(next) {
  const mine = changing.then(() => attempt(async () => {
    const last = opened;
    sheet.inert = true;
    try {
      const study = await next(last);
      if (study) await open(study);
      else if (last) await close();
    } finally {
      sheet.inert = false;
    }
    if (opened) reveal(title);
    if (opened !== last) await followOpened();
  }));
  changing = mine.catch(() => null);
  return mine;
}

/**
 * @param {Opened | null} last
 * @param {File} file
 * @returns {Promise<Opened>}
 */
async function withFile(last, file) {
  /** @type {{is_inventory: boolean, identity: import("./opened.js").Identity | null, diagnostics: import("./server.js").Message[]}} */
  const found = await jsonOf(await post("identity", [["file", file]]));
  if (found.is_inventory) return withInventory(last, file, found.identity);
  const hints = found.diagnostics.map(({ text }) => say("not-inventory-reason", text));
  throw new Refusal([{ severity: "error", place: null, text: say("not-inventory", file.name), hints }]);
}

/**
 * @param {File} workbook one that the server has made
 * @param {import("./server.js").Message[]} [warnings] that making it raised
 * @returns {Promise<void>}
 */
async function openWorkbook(workbook, warnings = []) {
  await change((last) => withFile(last, workbook));
  if (warnings.length) fill(byId("study-notices", HTMLElement), [...byId("study-notices", HTMLElement).children], messageList(warnings));
}

/**
 * @param {File[]} files
 * @returns {Promise<void>}
 */
function openFiles(files) {
  return change(async (last) => {
    const inventories = files.filter((file) => !ATTACHMENT.test(file.name));
    if (inventories.length > 1) throw new Refusal(say("one-inventory"));
    const study = inventories.length ? await withFile(last, inventories[0]) : last;
    return withAttachments(study, files.filter((file) => ATTACHMENT.test(file.name)));
  });
}

/**
 * After the factor tables have changed. A result that they no longer give is not left on the page.
 * @returns {Promise<void>}
 */
async function recompute() {
  sheet.hidden = true;
  await (opened ? change((last) => last) : followOpened());
}

/** @type {import("./bill.js").Host} */
const billHost = {
  standard,
  opened: () => (opened?.source instanceof File
    ? { name: nameOf(opened), model: opened.model, identity: opened.identity, fields: fieldsOf(opened) }
    : null),
  use: openWorkbook,
};

onFiles(byId("inventory-file", HTMLInputElement), openFiles);
onFiles(byId("bill-file", HTMLInputElement), ([bill]) => openBill(bill, billHost));
byId("study-close", HTMLElement).onclick = () => change(() => null);
byId("get-starter", HTMLElement).onclick = () => attempt(async () => save(await get("init", { standard: standard.value })));
byId("get-empty", HTMLElement).onclick = () =>
  attempt(async () => save(await get("init", { standard: standard.value, empty: "1" })));
for (const one of document.querySelectorAll("button")) {
  const { example } = one.dataset;
  if (example) one.onclick = () => change(() => newStudy(example));
}
change(async () => {
  await offerTables(recompute);
  return /** @type {Opened | null} */ (await keptForTab());
}).then(() => attempt(() => resumeBill(billHost)));
