// What could be changed: the groups of what is bought, and the plan of measures.
import { badge, element, folded, say, table } from "./page.js";

/** @typedef {import("./page.js").Child} Child */
/** @typedef {{name: string, footprint: string, share: string | null, gate_share: string | null}} Group */
/** @typedef {{footprint: string, share: string | null, rises: boolean, falls: boolean, after: string}} Change */
/**
 * @typedef {object} Plan
 * @property {(Change & {name: string})[]} steps
 * @property {(Change & {percent: string, reached: boolean}) | false} target
 */
/**
 * @typedef {object} Advice
 * @property {Group[]} by_family
 * @property {Group[]} by_part
 * @property {Group[]} by_supplier
 * @property {Plan | false} plan
 * @property {Plan | false} illustrations
 */

/**
 * @param {string | null} share
 * @returns {string}
 */
function percent(share) {
  return share ? `${share}%` : "—";
}

/**
 * @param {string} title
 * @param {Group[]} groups
 * @param {string} unit
 * @returns {Child}
 */
function groupTable(title, groups, unit) {
  const hasGate = groups.some((group) => group.gate_share);
  const headings = [title, unit, say("share-of-total"), ...(hasGate ? [say("share-of-gate")] : [])];
  const rows = groups.map((group) =>
    [group.name, group.footprint, percent(group.share), ...(hasGate ? [percent(group.gate_share)] : [])]);
  return rows.length > 0 && table("groups", headings, rows);
}

/**
 * @param {Change} change
 * @returns {string}
 */
function sign({ rises, falls }) {
  if (rises) return "+";
  return falls ? "−" : "";
}

/**
 * @param {Plan} plan
 * @param {"plan" | "illustrations"} kind
 * @param {string} unit
 * @returns {Child[]}
 */
function planOf({ steps, target }, kind, unit) {
  const rows = steps.map((step) => [step.name, `${sign(step)}${step.footprint}`, percent(step.share), step.after]);
  return [
    element("h3", {}, say(`${kind}-title`), element("small", {}, unit)),
    element("p", { className: "aside" }, say(`${kind}-note`)),
    rows.length > 0 && table("groups", [say("measure"), say("measure-change"), say("share-of-total"), say("measure-after")], rows),
    target && element("p", {}, say("target", target.percent, target.after), " ",
      target.reached ? badge("met", say("target-reached")) : badge("warning", say("target-missed", target.footprint))),
  ];
}

/**
 * @param {Advice} advice
 * @param {string} unit
 * @returns {Child[]}
 */
export function adviceOf(advice, unit) {
  const [largest] = advice.by_family;
  const largestShare = largest?.gate_share ? say("largest-of-gate", largest.name, largest.gate_share)
    : largest?.share && say("largest-of-total", largest.name, largest.share);
  return [
    largest && folded([say("groups-title"), largestShare && element("small", {}, largestShare)], [
      groupTable(say("by-family"), advice.by_family, unit),
      groupTable(say("by-part"), advice.by_part, unit),
      groupTable(say("by-supplier"), advice.by_supplier, unit),
    ]),
    ...(advice.plan ? planOf(advice.plan, "plan", unit) : []),
    ...(advice.illustrations ? planOf(advice.illustrations, "illustrations", unit) : []),
  ];
}
