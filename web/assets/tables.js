// The user's own factor tables. Once they load, they go with every request, whichever study is open.
import { onFiles } from "./drop.js";
import { messageList } from "./messages.js";
import { byId, chip, element, fill, say, table } from "./page.js";
import { attempt, jsonOf, post, sendWithEveryPost, turns } from "./server.js";
import { keepForTab, keptForTab } from "./tab-storage.js";

/** @typedef {{heading: string, label: string, field: string | null, unit: string | null}} Column */
/**
 * @typedef {object} Account
 * @property {boolean} loaded
 * @property {number} count
 * @property {{name: string, columns: Column[]}[]} sheets
 * @property {{field: string, meaning: string}[]} fields
 * @property {{id: string | null, name: string, value: number, unit: string, source: string | null, note: string | null}[]} rows
 * @property {import("./server.js").Message[]} diagnostics
 */
/** @typedef {{files: File[], maps: Map<string, string>}} Tables the maps give FIELD[/UNIT] by a column's label */

const SLOT = "tables";
const words = byId("tables-words", HTMLInputElement);
const beginTurn = turns();
/** @type {Tables} */
let tables = { files: [], maps: new Map() };
/** @type {() => unknown} */
let recompute = () => null;

/** @returns {import("./server.js").Fields} */
function tableFields() {
  /** @type {import("./server.js").Fields} */
  const fields = tables.files.map((file) => ["factors", file]);
  for (const [label, field] of tables.maps) fields.push(["factor-map", `${label}=${field}`]);
  return fields;
}

/**
 * @param {Tables} next
 * @returns {Promise<void>}
 */
async function use(next) {
  tables = next;
  await keepForTab(tables.files.length ? tables : null, SLOT);
  await read();
  await recompute();
}

/**
 * A choice of what the column is, with its unit where it holds the figures or their amounts.
 * @param {Column} column
 * @param {Account["fields"]} fields
 * @param {string} id
 * @returns {HTMLElement}
 */
function columnChoice(column, fields, id) {
  const offered = !column.field || fields.some(({ field }) => field === column.field) ? fields : [...fields, { field: column.field, meaning: column.field }];
  const select = element("select", { id }, element("option", { value: "" }, say("tables-unknown")),
    offered.map(({ field, meaning }) => element("option", { value: field, selected: field === column.field }, meaning)));
  const unit = element("input", { id: `${id}-unit`, value: column.unit ?? "", placeholder: say("tables-unit"), ariaLabel: say("tables-unit-of", column.label) });
  const hasUnit = column.field === "value" || column.field === "amount";
  select.onchange = unit.onchange = () => {
    const maps = new Map(tables.maps);
    const given = select.value === column.field && hasUnit ? unit.value.trim() : "";
    if (select.value) maps.set(column.label, given ? `${select.value}/${given}` : select.value);
    else maps.delete(column.label);
    return attempt(() => use({ ...tables, maps }));
  };
  return element("div", { className: column.field && column.field !== "none" ? "" : "unread" },
    element("label", { htmlFor: id }, column.heading || column.label), select, hasUnit && unit);
}

/**
 * @param {Account | null} account null where there is no table
 * @returns {void}
 */
function show(account) {
  const focused = document.activeElement?.id;
  fill(byId("tables-state", HTMLElement), !account ? say("optional") : account.loaded ? say("tables-loaded", account.count) : say("tables-refused"));
  fill(byId("tables-files", HTMLElement), tables.files.map((file) =>
    chip(file.name, say("remove", file.name), () => attempt(() => use({ files: tables.files.filter((other) => other !== file), maps: new Map() })))));
  fill(byId("tables-reading", HTMLElement), account && messageList(account.diagnostics), (account?.sheets ?? []).flatMap((sheet, s) => [
    element("h3", {}, say("tables-columns", sheet.name)),
    element("div", { className: "columns" }, sheet.columns.map((column, c) => columnChoice(column, account?.fields ?? [], `table-column-${s}-${c}`))),
  ]));
  byId("tables-search", HTMLElement).hidden = !account?.loaded;
  const rows = (account?.rows ?? []).map((row) =>
    [row.name, row.id, `${Number(row.value.toPrecision(6))} ${row.unit}`, [row.source, row.note].filter(Boolean).join("; ")]);
  fill(byId("tables-rows", HTMLElement), account?.loaded &&
    (rows.length ? table("", say("tables-headings").split("|"), rows) : element("p", { className: "aside" }, say("tables-none"))));
  if (account && !account.loaded) byId("tables", HTMLDetailsElement).open = true;
  if (focused) document.getElementById(focused)?.focus();
}

/**
 * Tables that are refused still go with each request, so that no study is computed without them in silence.
 * @returns {Promise<void>}
 */
async function read() {
  const isLast = beginTurn();
  sendWithEveryPost(tableFields());
  /** @type {Account | null} */
  const account = tables.files.length ? await jsonOf(await post("tables", [["q", words.value]])) : null;
  if (!isLast()) return;
  show(account);
}

/**
 * @param {string} query
 * @returns {Promise<import("./grades.js").Hit[]>} the rows of the user's tables that have these words
 */
export async function searchTables(query) {
  return tables.files.length ? (await jsonOf(await post("tables", [["q", query]]))).rows : [];
}

/**
 * Takes up the tables that the tab had.
 * @param {() => unknown} onChange computes the open study again
 * @returns {Promise<void>}
 */
export async function offerTables(onChange) {
  recompute = onChange;
  onFiles(byId("tables-file", HTMLInputElement), (files) => {
    const kept = tables.files.filter((old) => !files.some((file) => file.name === old.name));
    return use({ files: [...kept, ...files], maps: kept.length === tables.files.length ? tables.maps : new Map() });
  });
  byId("tables-search", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    attempt(read);
  };
  tables = /** @type {Tables | null} */ (await keptForTab(SLOT)) ?? tables;
  await attempt(read);
}
