// What every page needs: its words, and ways to build elements. Text only ever becomes a text node.

/** @typedef {Node | string | false | null | undefined} Child */

/** @type {{words: Record<string, string>, needsToken: boolean, hasRegister: boolean, mostMegabytes: number}} */
export const setup = JSON.parse(byId("setup", HTMLScriptElement).text);

/**
 * An entry of web/words/. Where the first value is 1, an entry KEY-one takes the place of KEY.
 * @param {string} key
 * @param {...(string | number)} values for {0}, {1} and so on
 * @returns {string}
 */
export function say(key, ...values) {
  const text = (String(values[0]) === "1" && setup.words[`${key}-one`]) || setup.words[key];
  if (text === undefined) console.error(`web/words/ lacks ${key}`);
  return (text ?? key).replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} #${id}.`);
  return found;
}

/**
 * Replaces all that an element holds. Children that are false or absent are left out.
 * @param {Element} parent
 * @param {...(Child | Child[])} children
 * @returns {void}
 */
export function fill(parent, ...children) {
  const fragment = new DocumentFragment();
  for (const child of children.flat()) if (child) fragment.append(child);
  parent.replaceChildren(fragment);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  fill(made, ...children);
  return Object.assign(made, properties);
}

/**
 * @param {string} text
 * @param {string} className
 * @param {() => unknown} onclick
 * @returns {HTMLButtonElement}
 */
export function button(text, className, onclick) {
  return element("button", { type: "button", className, onclick }, text);
}

/**
 * An item of a list, with a cross that removes it.
 * @param {string} text
 * @param {string} label the cross's, for a screen reader
 * @param {() => unknown} remove
 * @returns {HTMLElement}
 */
export function chip(text, label, remove) {
  return element("li", {}, text, Object.assign(button("×", "quiet", remove), { ariaLabel: label, id: `chip-${label}` }));
}

/**
 * @param {string} tone a class that gives its colour
 * @param {string} text
 * @returns {HTMLElement}
 */
export function badge(tone, text) {
  return element("span", { className: `badge ${tone}` }, text);
}

/**
 * A heading and its value, for each row that has a value.
 * @param {[string, Child][]} rows
 * @returns {HTMLElement}
 */
export function facts(rows) {
  const given = rows.filter(([, value]) => value);
  return element("dl", { className: "facts" },
    given.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)]));
}

/**
 * On a narrow screen each row becomes a block, whose cells show their headings.
 * @param {string} className
 * @param {string[]} headings
 * @param {(Child | Child[])[][]} rows
 * @returns {HTMLTableElement}
 */
export function table(className, headings, rows) {
  const body = rows.map((cells) => element("tr", {}, cells.map((content, column) => {
    const cell = element("td", {}, element("div", {}, content));
    cell.dataset.heading = headings[column];
    return cell;
  })));
  const head = element("tr", {}, headings.map((text) => element("th", { scope: "col" }, text)));
  return element("table", { className }, element("thead", {}, head), element("tbody", {}, body));
}

/**
 * @param {Child | Child[]} summary
 * @param {...(Child | Child[])} children
 * @returns {HTMLDetailsElement}
 */
export function folded(summary, ...children) {
  return element("details", {}, element("summary", {}, summary), element("div", {}, ...children));
}

/**
 * Brings a new answer into view, and to the notice of a screen reader.
 * @param {HTMLElement} heading
 * @returns {void}
 */
export function reveal(heading) {
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  (heading.closest(".card") ?? heading).scrollIntoView({ block: "start" });
}
