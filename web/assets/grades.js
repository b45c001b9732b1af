// Picking one factor for all the lines of a grade.
import { badge, element, fill, folded, say } from "./page.js";
import { attempt, get, jsonOf, turns } from "./server.js";
import { searchTables } from "./tables.js";

/** @typedef {import("./page.js").Child} Child */
/** @typedef {{name: string, value: number, unit: string, source: string | null, region: string | null, proxy: boolean}} Row */
/** @typedef {Row & {factor: string}} Candidate */
/** @typedef {Row & {type: string, id: string | null, name_en: string}} Hit */
/**
 * @typedef {object} Grade
 * @property {string} grade
 * @property {number[]} rows
 * @property {number} mass_kg
 * @property {string | null} factor
 * @property {number} open
 * @property {string | null} advice
 * @property {Candidate[]} candidates
 * @property {string[]} notes why a line did not take the pick
 */

const MOST_HITS = 12;
/** @type {Map<string, {chosen: HTMLElement, reasons: HTMLElement}>} Where each grade shows its factor, and its notes. */
const chosenPlaces = new Map();
/** @type {Map<string, Candidate>} Those that were picked, by the name under which they were. */
const picked = new Map();

/**
 * @param {Row} row
 * @returns {string}
 */
function valueOf(row) {
  return `${Number(row.value.toPrecision(6))} ${row.unit.replace("CO2", "CO₂")}`;
}

/**
 * Shows each grade's factor as the server now has it.
 * @param {Grade[]} grades
 * @returns {void}
 */
export function showChosen(grades) {
  for (const { grade, factor, open, notes } of grades) {
    const place = chosenPlaces.get(grade);
    const row = picked.get(factor ?? "");
    const text = row ? `${row.name} · ${valueOf(row)}` : (factor ?? say("grade-has-factor"));
    if (!place) continue;
    fill(place.chosen, open ? badge("warning", say("grade-open")) : badge("passed", text));
    fill(place.reasons, notes.length > 0 && element("ul", { className: "pick-notes" }, notes.map((note) => element("li", {}, note))));
  }
}

/**
 * @param {Grade} grade
 * @param {number} index
 * @param {Map<string, string>} picks
 * @param {() => unknown} changed
 * @returns {HTMLDetailsElement}
 */
function gradeChooser(grade, index, picks, changed) {
  const reasons = element("div", { role: "status" });
  /** @type {(candidate: Candidate) => HTMLElement} */
  const choice = (candidate) => element("label", { className: "choice" },
    element("input", {
      type: "radio",
      name: `grade-${index}`,
      checked: picks.get(grade.grade) === candidate.factor,
      onchange: (event) => {
        picks.set(grade.grade, candidate.factor);
        picked.set(candidate.factor, candidate);
        if (event.target instanceof Element) event.target.closest("label")?.after(reasons);
        changed();
      },
    }),
    element("span", {}, candidate.name, candidate.proxy && badge("note", say("proxy")),
      element("small", {}, [candidate.source, candidate.region].filter(Boolean).join(" · "))),
    element("b", {}, valueOf(candidate)));

  const found = element("div", { role: "radiogroup", ariaLabel: say("factor-found", grade.grade) });
  const words = element("input", { type: "search", required: true, placeholder: say("factor-search"), ariaLabel: say("factor-search-for", grade.grade) });
  const beginTurn = turns();
  /** @type {(event: Event) => void} */
  const onsubmit = (event) => {
    event.preventDefault();
    const isLast = beginTurn();
    attempt(async () => {
      /** @type {Hit[]} */
      const builtIn = await jsonOf(await get("factors", { q: words.value }));
      const factors = [...await searchTables(words.value), ...builtIn].filter((hit) => hit.type === "factor" && hit.unit);
      const choices = factors.slice(0, MOST_HITS).map((hit) =>
        choice({ ...hit, factor: hit.id ?? hit.name, name: say("lang") === "en" ? hit.name_en || hit.name : hit.name }));
      const rest = factors.length - choices.length;
      const note = !choices.length ? say("factor-none") : rest > 0 && say("factor-more", rest);
      if (!isLast()) return;
      if (found.contains(reasons)) found.before(reasons);
      fill(found, choices, note && element("p", { className: "aside" }, note));
    });
  };

  const chosen = element("span", { className: "chosen" });
  chosenPlaces.set(grade.grade, { chosen, reasons });
  const size = say("grade-lines", grade.rows.length) + (grade.mass_kg ? ` · ${Number(grade.mass_kg.toPrecision(4))} kg` : "");
  return folded([element("span", {}, grade.grade, element("small", {}, size)), chosen],
    reasons,
    grade.advice && element("p", { className: "aside" }, grade.advice),
    grade.candidates.length > 0
      ? element("div", { role: "radiogroup", ariaLabel: say("factor-candidates", grade.grade) }, grade.candidates.map(choice))
      : element("p", { className: "aside" }, say("no-candidates")),
    element("form", { className: "field-row", onsubmit }, words, element("button", {}, say("search"))),
    found);
}

/**
 * @param {Grade[]} grades
 * @param {Map<string, string>} picks which it adds to
 * @param {() => unknown} changed
 * @returns {Child[]}
 */
export function gradeList(grades, picks, changed) {
  chosenPlaces.clear();
  const choosers = grades.map((grade, index) => gradeChooser(grade, index, picks, changed));
  const firstOpen = choosers.find((_, index) => grades[index].open && !picks.has(grades[index].grade));
  if (firstOpen) firstOpen.open = true;
  showChosen(grades);
  return grades.length ? [
    element("h3", {}, say("grades")),
    element("p", { className: "aside" }, say("grades-note")),
    element("div", { className: "grades" }, choosers),
  ] : [];
}
