// A bill of materials: how it was read, the questions that it raises, and the workbook that comes of it.
import { changeList } from "./changes.js";
import { gradeList, showChosen } from "./grades.js";
import { messageList } from "./messages.js";
import { isSameStudy } from "./opened.js";
import { button, byId, chip, element, facts, fill, folded, reveal, say, table } from "./page.js";
import { attempt, jsonOf, post, save, turns } from "./server.js";
import { keepForTab, keptForTab } from "./tab-storage.js";

/** @typedef {import("./page.js").Child} Child */
/** @typedef {import("./server.js").Fields} Fields */
/** @typedef {import("./opened.js").Identity} Identity */
/**
 * The account of docs/bills.md.
 * @typedef {object} Account
 * @property {number} status
 * @property {{heading: string, field: string, meaning: string, unit: string | null}[]} columns
 * @property {{field: string, meaning: string}[]} fields
 * @property {{place: string, text: string, answers: {map: string, meaning: string}[]}[]} questions
 * @property {{row: number, name: string | null, taken: boolean, reason: string | null}[]} lines
 * @property {import("./grades.js").Grade[]} grades
 * @property {{added: number, updated: number, unchanged: number, confirmed: number, factorless: number, mass_kg: number, inventory_kg: number, unweighed: number, product_kg: number | null} | null} totals
 * @property {"first" | "revision" | "further" | null} merge
 * @property {import("./changes.js").Change[]} changes
 * @property {string[]} unused_maps
 * @property {import("./server.js").Message[]} messages
 */
/**
 * What the rest of the page lends.
 * @typedef {object} Host
 * @property {HTMLSelectElement} standard
 * @property {() => {name: string, model: string | null, identity: Identity | null, fields: Fields} | null} opened the user's inventory, if one is open
 * @property {(workbook: File) => unknown} use
 */
/**
 * @typedef {object} Import
 * @property {File} bill
 * @property {Host} host
 * @property {Map<string, {map: string, meaning: string}>} maps by the heading or name that each is about
 * @property {Map<string, string>} picks by grade
 * @property {import("./changes.js").Decisions} decisions
 * @property {boolean} further the user says that it revises no earlier bill
 * @property {boolean} carried the picks were made for another edition of the bill, or for another inventory
 * @property {Identity | null} study that for which the answers and picks were given, once one with a producer was open
 */

const OPENED = "opened";
const STORAGE_SLOT = "bill";
const panel = byId("bill", HTMLElement);
const title = byId("bill-title", HTMLElement);
const into = byId("bill-into", HTMLSelectElement);
const sheet = byId("bill-sheet", HTMLInputElement);
const beginTurn = turns();
/** @type {Import | null} */
let current = null;

/**
 * @param {Import} work
 * @returns {Fields}
 */
function fieldsOf({ bill, host, maps, picks, decisions, further }) {
  /** @type {Fields} */
  const fields = into.value === OPENED ? (host.opened()?.fields ?? []) : [["standard", into.value]];
  for (const { map } of maps.values()) fields.push(["map", map]);
  for (const [grade, factor] of picks) fields.push(["pick", `${grade}=${factor}`]);
  for (const [key, decision] of decisions) fields.push([decision, key]);
  if (further) fields.push(["further", "1"]);
  return [...fields, ["bill", bill], ["sheet", sheet.value.trim()]];
}

/**
 * Forgets the picks and decisions that are about nothing in this reading. A pick that was carried over serves only a
 * grade that still lacks a factor, so that it replaces none without a click.
 * @param {Import} work
 * @param {Account} account
 * @returns {void}
 */
function forgetStale(work, { grades, changes }) {
  work.picks = new Map([...work.picks].filter(([name]) => grades.some((one) => one.grade === name && (one.open || !work.carried))));
  work.decisions = new Map([...work.decisions].filter(([key]) => !work.carried && changes.some((one) => one.key === key)));
  work.carried = false;
}

/**
 * The bill is to meet another inventory, so what was said of the last one's earlier bills is forgotten.
 * @param {Import} work
 * @returns {void}
 */
function carryOver(work) {
  const maps = new Map([...work.maps].filter(([subject]) => !/^BOM#\d+$/.test(subject)));
  Object.assign(work, { maps, carried: true, further: false });
}

/**
 * Reads the bill without the picks and decisions, which may not fit a new reading. An answer that no longer applies
 * is forgotten.
 * @param {Import} work
 * @returns {Promise<void>}
 */
async function readAgain(work) {
  const isLast = beginTurn();
  const outcome = byId("bill-outcome", HTMLElement);
  const focused = document.activeElement?.id;
  outcome.inert = true;
  /** @type {Account} */
  const account = await jsonOf(await post("bill", fieldsOf({ ...work, picks: new Map(), decisions: new Map() })));
  if (!isLast()) return;
  const applying = [...work.maps].filter(([, { map }]) => !account.unused_maps.includes(map));
  if (applying.length < work.maps.size) {
    work.maps = new Map(applying);
    return readAgain(work);
  }
  if (account.totals) forgetStale(work, account);
  fill(byId("bill-reading", HTMLElement), questionsOf(work, account), columnsOf(work, account));
  fill(byId("bill-grades", HTMLElement), gradeList(account.grades, work.picks, () => attempt(() => applyChoices(work))));
  if (work.picks.size + work.decisions.size > 0 && account.totals) await applyChoices(work);
  else showOutcome(work, account);
  if (focused) (document.getElementById(focused) ?? title).focus();
}

/**
 * @param {Import} work
 * @returns {Promise<void>}
 */
async function applyChoices(work) {
  const isLast = beginTurn();
  /** @type {Account} */
  const account = await jsonOf(await post("bill", fieldsOf(work)));
  if (!isLast()) return;
  const focused = document.activeElement?.id;
  showChosen(account.grades);
  showOutcome(work, account);
  if (focused) document.getElementById(focused)?.focus();
}

/**
 * @param {Import} work
 * @param {{map: string, meaning: string}} answer
 * @returns {Promise<void>}
 */
function giveAnswer(work, answer) {
  work.maps.set(answer.map.slice(0, answer.map.lastIndexOf("=")), answer);
  return attempt(() => readAgain(work));
}

/**
 * @param {Import} work
 * @param {Account} account
 * @returns {Child[]}
 */
function questionsOf(work, account) {
  const questions = account.questions.map((question, q) => element("li", {},
    messageList([{ severity: "question", place: question.place, text: question.text, hints: [] }]),
    element("div", { className: "buttons" }, question.answers.map((answer, a) => {
      const subject = answer.map.slice(0, answer.map.lastIndexOf("="));
      return Object.assign(button(say("bill-answer", subject, answer.meaning), "", () => giveAnswer(work, answer)),
        { id: `answer-${work.maps.size}-${q}-${a}` });
    }))));
  const given = [...work.maps].map(([subject, { meaning }]) =>
    chip(say("bill-answer", subject, meaning), say("bill-undo", subject), () => {
      work.maps.delete(subject);
      return attempt(() => readAgain(work));
    }));
  return [
    questions.length > 0 && element("h3", {}, say("bill-questions")),
    questions.length > 0 && element("ul", { className: "questions" }, questions),
    given.length > 0 && element("h3", {}, say("bill-answers")),
    given.length > 0 && element("ul", { className: "files" }, given),
  ];
}

/**
 * @param {Import} work
 * @param {Account} account
 * @returns {Child[]}
 */
function columnsOf(work, account) {
  const columns = account.columns.map((column, i) => {
    const options = account.fields.map(({ field, meaning }) => new Option(meaning, field));
    if (!account.fields.some(({ field }) => field === column.field)) options.unshift(new Option(column.meaning, column.field));
    const list = element("select", { id: `column-${i}`, value: column.field }, options);
    list.onchange = () => giveAnswer(work, { map: `${column.heading}=${list.value}`, meaning: list.selectedOptions[0].text });
    return element("div", { className: column.field === "none" ? "unread" : "" },
      element("label", { htmlFor: list.id }, column.heading, column.unit && !column.heading.includes(column.unit) && element("small", {}, column.unit)), list);
  });
  return columns.length ? [element("h3", {}, say("bill-columns")), element("div", { className: "columns" }, columns)] : [];
}

/**
 * @param {number} kg
 * @returns {string}
 */
function massOf(kg) {
  return `${Number(kg.toPrecision(6))} kg`;
}

/**
 * A first or a further bill adds all that it has, so only what it does to other lines is listed.
 * @param {Import} work
 * @param {Account} account
 * @returns {Child[]}
 */
function changesOf(work, { merge, changes }) {
  const listed = changes.filter((one) => merge === "revision" || one.change !== "added");
  if (merge === "first" && !listed.length) return [];
  const further = element("input", { type: "checkbox", id: "bill-further", checked: work.further });
  further.onchange = () => {
    work.further = further.checked;
    attempt(() => readAgain(work));
  };
  return [
    element("h3", {}, say("bill-changes")),
    merge === "further" && element("p", {}, say("bill-is-further")),
    merge === "revision" && !listed.length && element("p", {}, say("bill-unchanged")),
    ...(listed.length ? changeList(listed, work.decisions, () => attempt(() => applyChoices(work))) : []),
    (work.further || listed.some((one) => one.change === "removed")) && element("label", { className: "further" }, further, say("bill-further")),
  ];
}

/**
 * @param {Import} work
 * @param {Account} account
 * @returns {void}
 */
function showOutcome(work, account) {
  const { totals, lines, messages, questions } = account;
  if (work === current) keepForTab({ work: { ...work, host: null }, into: into.value, sheet: sheet.value }, STORAGE_SLOT);
  const outcome = byId("bill-outcome", HTMLElement);
  outcome.inert = false;
  fill(byId("bill-changes", HTMLElement), totals ? changesOf(work, account) : []);
  const others = messages.filter((message) => !questions.some((question) => question.text === message.text));
  if (!totals) return fill(outcome, messageList(others));
  const leftOut = lines.filter((line) => !line.taken).map((line) => [String(line.row), line.name, line.reason]);
  const workbook = () => post("bill/workbook", fieldsOf(work));
  fill(outcome,
    element("h3", {}, say("bill-result")),
    facts([
      [say("bill-lines"), say("bill-lines-count", totals.added, totals.updated - totals.unchanged, totals.unchanged, leftOut.length)],
      [say("bill-mass"), massOf(totals.mass_kg) + (totals.unweighed ? say("bill-unweighed", totals.unweighed) : "")],
      [say("bill-inventory-mass"), massOf(totals.inventory_kg)],
      [say("bill-product-mass"), totals.product_kg !== null && massOf(totals.product_kg)],
      [say("bill-last-period"), totals.confirmed > 0 && say("bill-confirmed", totals.confirmed)],
      [say("bill-factors"), totals.factorless ? say("bill-factorless", totals.factorless) : say("bill-all-chosen")],
    ]),
    leftOut.length > 0 && folded(say("bill-left-out", leftOut.length),
      table("", [say("bill-row"), say("bill-name"), say("field-reason")], leftOut)),
    others.length > 0 && Object.assign(folded(say("bill-messages", others.length), messageList(others)),
      { open: others.length < 4 || !totals.factorless }),
    element("div", { className: "buttons" },
      button(say("bill-download"), "primary download", () => attempt(async () => save(await workbook()))),
      button(say("bill-use"), "", () => attempt(async () => {
        const { body, name } = await workbook();
        await work.host.use(new File([body], name));
      }))));
}

/**
 * Lists what the bill can be merged into, and chooses the open file if there is one.
 * @param {Host} host
 * @returns {void}
 */
function offerTargets(host) {
  const opened = host.opened();
  const name = opened && (opened.model ? say("file-and-model", opened.name, opened.model) : opened.name);
  fill(into, name && new Option(say("bill-into-opened", name), OPENED),
    [...host.standard.options].map((option) => new Option(say("bill-into-empty", option.text), option.value)));
  into.value = opened ? OPENED : host.standard.value;
}

/**
 * Another client's bill may have the same name and headings, so answers and picks do not pass to another study.
 * @param {Import} work
 * @returns {void}
 */
function tieToOpenStudy(work) {
  const identity = work.host.opened()?.identity;
  if (!identity?.producer.length) return;
  if (work.study && !isSameStudy(work.study, identity)) Object.assign(work, { maps: new Map(), picks: new Map() });
  work.study = identity;
}

/**
 * @param {Import} work
 * @returns {Promise<void>}
 */
async function showPanel(work) {
  into.onchange = sheet.onchange = () => {
    carryOver(work);
    attempt(() => readAgain(work));
  };
  panel.hidden = true;
  tieToOpenStudy(work);
  await readAgain(work);
  fill(title, say("bill-title"), element("small", {}, work.bill.name));
  panel.hidden = false;
}

/**
 * Shows the bill that this tab had open before a change of language or page.
 * @param {Host} host
 * @returns {Promise<void>}
 */
export async function resumeBill(host) {
  const kept = /** @type {{work: Import, into: string, sheet: string} | null} */ (await keptForTab(STORAGE_SLOT));
  if (!kept || current) return;
  current = { ...kept.work, host };
  offerTargets(host);
  if ([...into.options].some(({ value }) => value === kept.into)) into.value = kept.into;
  else carryOver(current);
  sheet.value = kept.sheet;
  await showPanel(current);
}

/**
 * The open file or its model has changed, so what the panel shows is worked out again.
 * @returns {Promise<void>}
 */
export async function followOpened() {
  if (!current) return;
  offerTargets(current.host);
  carryOver(current);
  tieToOpenStudy(current);
  await readAgain(current);
}

/**
 * A bill that is dropped again under its name keeps the answers and picks, but none that goes by a row's number.
 * @param {File} bill
 * @param {Host} host
 * @returns {Promise<void>}
 */
export async function openBill(bill, host) {
  const earlier = current?.bill.name === bill.name ? current : null;
  const maps = new Map([...(earlier?.maps ?? [])].filter(([subject]) => !/.#\d+$/.test(subject)));
  const picks = earlier?.picks ?? new Map();
  current = { bill, host, maps, picks, decisions: new Map(), further: false, carried: true, study: earlier?.study ?? null };
  offerTargets(host);
  if (!earlier) sheet.value = "";
  await showPanel(current);
  reveal(title);
}

byId("bill-close", HTMLElement).onclick = () => {
  panel.hidden = true;
  current = null;
  keepForTab(null, STORAGE_SLOT);
  byId("bill-file", HTMLElement).focus();
};
