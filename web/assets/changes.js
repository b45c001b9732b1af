// What a revised bill changes in the inventory, with a choice for each line that it has lost.
import { badge, button, element, say, table } from "./page.js";

/** @typedef {import("./page.js").Child} Child */
/**
 * @typedef {object} Change
 * @property {"added" | "changed" | "moved" | "removed"} change
 * @property {string | null} id
 * @property {string | null} name
 * @property {string | null} details
 * @property {"open" | "kept" | "dropped" | null} fate
 * @property {string | null} key
 */
/** @typedef {Map<string, "drop" | "keep">} Decisions by the key of a lost line */

const ORDER = ["removed", "changed", "moved", "added"];
const TONES = { removed: "warning", changed: "note", moved: "note", added: "passed" };
const LABELS = { removed: say("change-removed"), changed: say("change-changed"), moved: say("change-moved"), added: say("change-added") };

/**
 * @param {Change} change
 * @param {number} index
 * @param {(key: string, decision: "drop" | "keep") => unknown} decide
 * @returns {Child}
 */
function choiceFor({ key, name, fate }, index, decide) {
  if (key === null) return null;
  /** @type {(decision: "drop" | "keep", text: string, checked: boolean) => HTMLElement} */
  const option = (decision, text, checked) => element("label", {},
    element("input", { type: "radio", name: `lost-${index}`, id: `${decision}-${index}`, checked, onchange: () => decide(key, decision) }), text);
  return element("div", { className: "fate", role: "radiogroup", ariaLabel: say("change-decide", name ?? key) },
    option("drop", say("change-drop"), fate === "dropped"), option("keep", say("change-keep"), fate === "kept"));
}

/**
 * @param {Change[]} changes
 * @param {Decisions} decisions which it adds to
 * @param {() => unknown} changed
 * @returns {Child[]}
 */
export function changeList(changes, decisions, changed) {
  /** @type {(key: string, decision: "drop" | "keep") => void} */
  const decide = (key, decision) => {
    decisions.set(key, decision);
    changed();
  };
  const rows = [...changes].sort((a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change)).map((one, index) =>
    [badge(TONES[one.change], LABELS[one.change]), one.name, one.id, [one.details, choiceFor(one, index, decide)]]);
  const open = changes.filter((one) => one.fate === "open");
  const dropAll = () => {
    for (const { key } of open) if (key !== null) decisions.set(key, "drop");
    changed();
  };
  return [
    table("changes", [say("change-kind"), say("bill-name"), say("change-code"), say("change-details")], rows),
    open.length > 1 && element("div", { className: "buttons" }, button(say("change-drop-all", open.length), "", dropAll)),
  ];
}
