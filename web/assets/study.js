// How a study is shown: its result, its charts, its findings and its conformance table.
import { adviceOf } from "./advice.js";
import { messageList } from "./messages.js";
import { badge, button, element, facts, folded, say, table } from "./page.js";

/** @typedef {import("./page.js").Child} Child */
/** @typedef {import("./server.js").Message} Message */
/**
 * @typedef {object} Bar
 * @property {string} name
 * @property {string | null} stage
 * @property {boolean | null} included
 * @property {string} footprint
 * @property {string | null} share
 * @property {string} value
 * @property {string} colour
 */
/**
 * @typedef {object} Study
 * @property {boolean} draft
 * @property {string | null} report_number
 * @property {string} standard_reference
 * @property {boolean} standard_none
 * @property {string | null} producer_name
 * @property {string | null} product_name
 * @property {string | null} product_model
 * @property {string} unit_label
 * @property {string} boundary_included
 * @property {boolean} boundary_partial
 * @property {string | null} period_text
 * @property {string} result_footprint
 * @property {string} result_unit_per
 * @property {string | null} error_count
 * @property {string | null} not_met_count
 * @property {string | null} by_person_count
 * @property {string | null} estimated_share
 * @property {string | null} next_from
 * @property {string | null} next_to
 * @property {{target: string, name: string, count: number}[]} old_figures
 * @property {boolean} has_accepted_factors
 * @property {import("./advice.js").Advice} advice
 * @property {Bar[]} stages
 * @property {Bar[]} sources
 * @property {Message[]} findings
 * @property {{clause: string, requirement: string, force: string, result: string, verdict: string}[]} conformance
 */
/** @typedef {{model: string, number?: string, footprint?: string, unit_per?: string, errors?: number, warnings?: number}} Model */
/** @typedef {{model: string | null, models: Model[], study: Study | null, unused: string[], diagnostics: Message[]}} Overview */

/**
 * Bars from one axis, so that a credit reaches to its left.
 * @param {string} title
 * @param {string} unit
 * @param {Bar[]} bars
 * @returns {HTMLElement | false}
 */
function chart(title, unit, bars) {
  const values = bars.map((bar) => Number(bar.value));
  const least = Math.min(0, ...values);
  const span = Math.max(0, ...values) - least || 1;
  const rows = bars.map((bar, i) => {
    const mark = element("i", {});
    mark.style.background = bar.colour;
    mark.style.width = `${(100 * Math.abs(values[i])) / span}%`;
    mark.style.marginLeft = `${(100 * (Math.min(values[i], 0) - least)) / span}%`;
    return element("li", {},
      element("span", {}, bar.name, bar.stage && element("small", {}, bar.stage)),
      element("b", {}, bar.footprint),
      element("span", { className: "share" }, bar.share && `${bar.share}%`),
      element("span", { className: "track" }, mark));
  });
  return bars.length > 0 && element("section", {},
    element("h3", {}, title, element("small", {}, unit)), element("ul", { className: "bars" }, rows));
}

/**
 * @param {Overview} overview
 * @param {(model: string) => void} choose
 * @returns {Child[]}
 */
function modelTable(overview, choose) {
  const rows = overview.models.map((row) => {
    const name = button(row.model, "link", () => choose(row.model));
    name.ariaPressed = String(row.model === overview.model);
    const state = !row.footprint ? badge("error", say("model-unusable"))
      : row.errors ? badge("error", say("errors", row.errors))
      : row.warnings ? badge("warning", say("warnings", row.warnings)) : badge("note", say("model-clean"));
    return [name, row.number, row.footprint && `${row.footprint} ${row.unit_per}`, state];
  });
  const headings = ["field-model", "field-number", "field-footprint", "findings"].map((key) => say(key));
  return rows.length ? [element("h3", {}, say("models", rows.length)), table("models", headings, rows)] : [];
}

/**
 * @param {Study} study
 * @returns {string}
 */
function conformity(study) {
  const first = study.not_met_count ? say("not-met", study.not_met_count)
    : say(study.standard_none ? "no-standard" : "none-not-met");
  return study.by_person_count ? first + say("clause-gap") + say("by-person", study.by_person_count) : first;
}

/**
 * @param {string} tone
 * @param {string} title
 * @param {string} text
 * @returns {HTMLElement}
 */
function notice(tone, title, text) {
  return element("div", { className: `notice ${tone}` }, element("h3", {}, title), element("p", {}, text));
}

/**
 * @param {Overview} overview
 * @param {(model: string) => void} chooseModel
 * @returns {Child[]}
 */
export function summaryOf(overview, chooseModel) {
  const { study, diagnostics } = overview;
  const models = modelTable(overview, chooseModel);
  if (!study) {
    const errors = diagnostics.filter((message) => message.severity === "error").length;
    return [...models, notice("error", say("to-mend", errors), say("to-mend-note")), messageList(diagnostics)];
  }
  const warnings = [...diagnostics, ...study.findings].filter((message) => message.severity === "warning").length;
  const toFindings = element("a", { href: "#findings" }, say("see-findings"));
  return [
    ...models,
    study.draft && notice("error", say("draft", study.error_count ?? 0), say("draft-note")),
    element("div", { className: "headline" },
      element("div", { className: "result" },
        element("p", {}, element("b", {}, study.result_footprint), " ", element("span", {}, study.result_unit_per)),
        element("p", {}, study.unit_label),
        (warnings > 0 || study.draft) && element("p", { className: "flags" },
          study.error_count && badge("error", say("errors", study.error_count)),
          warnings > 0 && badge("warning", say("warnings", warnings)), toFindings)),
      facts([
        [say("field-producer"), study.producer_name],
        [say("field-number"), study.report_number],
        [say("boundary"), study.boundary_partial ? say("boundary-partial", study.boundary_included) : study.boundary_included],
        [say("period"), study.period_text],
        [say("standard"), study.standard_reference],
        [say("estimated"), study.estimated_share && say("estimated-share", study.estimated_share)],
        [say("conformity"), element("span", { className: "conformity" }, conformity(study))],
      ])),
    element("div", { className: "charts" },
      chart(say("by-stage"), study.result_unit_per, study.stages.filter((stage) => stage.included)),
      chart(say("largest"), study.result_unit_per, study.sources)),
    ...adviceOf(study.advice, study.result_unit_per),
  ];
}

/**
 * @param {Overview} overview
 * @returns {Child[]}
 */
export function checksOf({ study, diagnostics }) {
  if (!study) return [];
  const all = [...diagnostics, ...study.findings];
  const notes = all.filter((message) => message.severity === "note");
  const rows = study.conformance.map((row) =>
    [row.clause, [row.requirement, row.force === "should" && element("small", {}, say("advice"))], badge(row.result, row.verdict)]);
  return [
    element("h3", { id: "findings" }, say("findings")),
    messageList(all.filter((message) => message.severity !== "note")) || element("p", { className: "aside" }, say("no-findings")),
    notes.length > 0 && folded(say("notes", notes.length), messageList(notes)),
    rows.length > 0 && Object.assign(
      folded([say("conformance-table"), element("small", {}, element("span", { className: "conformity" }, conformity(study)))],
        table("conformance", [say("clause"), say("requirement"), say("verdict")], rows)),
      { open: Boolean(study.not_met_count) }),
  ];
}
