// The study that is open, and what belongs to it. A study is known by what its file says, never by the file's name.
import { Refusal } from "./server.js";
import { say } from "./page.js";

/** @typedef {{producer: string[], product: string[], models: string[], numbers: string[]}} Identity */
/**
 * It is never changed in place, so a drop that fails leaves the last one whole.
 * @typedef {object} Opened
 * @property {File | string} source the inventory, or the name of an example
 * @property {Identity | null} identity that of the last file which could be read
 * @property {boolean} identified whether `source` is that file
 * @property {File[]} attachments
 * @property {File[]} unclaimed those that came while the file could not be read, and so belong to no study yet
 * @property {string | null} model
 * @property {Map<string, File>} records the reviewer's, by model; "" stands for a single product
 */

/**
 * Two files hold one study when they differ in nothing that both give. Where one leaves something empty that the
 * other gives, they must at least share their producer or a number.
 * @param {Identity} one
 * @param {Identity} other
 * @returns {boolean}
 */
export function isSameStudy(one, other) {
  /** @type {(keyof Identity)[]} */
  const keys = ["producer", "product", "models", "numbers"];
  const shared = keys.filter((key) => one[key].some((name) => other[key].includes(name)));
  const unshared = keys.filter((key) => !shared.includes(key));
  if (unshared.some((key) => one[key].length && other[key].length)) return false;
  return unshared.every((key) => !one[key].length && !other[key].length) || shared.includes("producer") || shared.includes("numbers");
}

/**
 * A newer file replaces one whose name differs only in case, as it would on the user's disk.
 * @param {File[]} files
 * @param {File[]} newer
 * @returns {File[]}
 */
function merged(files, newer) {
  return [...files.filter((old) => !newer.some((file) => file.name.toLowerCase() === old.name.toLowerCase())), ...newer];
}

/**
 * @param {File | string} source
 * @returns {Opened} a study to which nothing belongs yet
 */
export function newStudy(source) {
  return { source, identity: null, identified: false, attachments: [], unclaimed: [], model: null, records: new Map() };
}

/**
 * A correction keeps all that belongs to its study. Another study takes nothing. A file that cannot be read
 * decides nothing, and all waits for the next.
 * @param {Opened | null} last
 * @param {File} source
 * @param {Identity | null} identity
 * @returns {Opened}
 */
export function withInventory(last, source, identity) {
  if (!last || !(last.source instanceof File)) return { ...newStudy(source), identity, identified: Boolean(identity) };
  if (!identity) return { ...last, source, identified: false };
  const kept = last.identity && isSameStudy(last.identity, identity) ? last : newStudy(source);
  return { ...kept, source, identity, identified: true, attachments: merged(kept.attachments, last.unclaimed), unclaimed: [] };
}

/**
 * @param {Opened | null} opened
 * @param {File[]} files
 * @returns {Opened}
 */
export function withAttachments(opened, files) {
  if (!opened || !(opened.source instanceof File)) throw new Refusal(say("inventory-first"));
  if (!opened.identified) return { ...opened, unclaimed: merged(opened.unclaimed, files) };
  return { ...opened, attachments: merged(opened.attachments, files) };
}

/**
 * @param {Opened} opened
 * @param {File} file
 * @returns {Opened}
 */
export function withoutAttachment(opened, file) {
  /** @type {(files: File[]) => File[]} */
  const without = (files) => files.filter((other) => other !== file);
  return { ...opened, attachments: without(opened.attachments), unclaimed: without(opened.unclaimed) };
}

/**
 * @param {Opened} opened
 * @returns {File[]} those that go to the server with its inventory
 */
export function attachmentsOf(opened) {
  return opened.identified ? opened.attachments : opened.unclaimed;
}

/**
 * @param {Opened} opened
 * @returns {File[]} all but its inventory
 */
export function belongingsOf(opened) {
  return [...opened.attachments, ...opened.unclaimed, ...opened.records.values()];
}

/**
 * @param {Opened} opened
 * @returns {import("./server.js").Fields}
 */
export function fieldsOf(opened) {
  /** @type {import("./server.js").Fields} */
  const fields = attachmentsOf(opened).map((file) => ["attachment", file]);
  return [...fields, [opened.source instanceof File ? "file" : "example", opened.source], ["model", opened.model ?? ""]];
}

/**
 * @param {Opened} opened
 * @returns {string}
 */
export function nameOf({ source }) {
  return source instanceof File ? source.name : say("example-named", source);
}
