// Asking the server: the token, progress, failures and downloads.
import { byId, say, setup } from "./page.js";

/** @typedef {{severity: string, place: string | null, text: string, hints: string[]}} Message */
/** @typedef {[string, string | File][]} Fields */
/** @typedef {{body: Blob, name: string, warnings: number}} Answer */

const TOKEN_KEY = "cfpress-token";
const progress = byId("progress", HTMLElement);
const failure = byId("failure", HTMLElement);
let running = 0;
/** @type {Fields} */
let everyPost = [];

/** A request that gave no answer, with the server's reasons or the page's own. */
export class Refusal extends Error {
  /** @param {Message[] | string} reasons */
  constructor(reasons) {
    const messages = typeof reasons === "string" ? [{ severity: "error", place: null, text: reasons, hints: [] }] : reasons;
    super(messages.flatMap((message) => [message.text, ...message.hints]).join(" "));
    this.messages = messages;
  }
}

/**
 * @param {string} reason
 * @returns {Promise<void>}
 */
async function askForToken(reason) {
  const dialog = byId("token-dialog", HTMLDialogElement);
  const input = byId("token", HTMLInputElement);
  byId("token-reason", HTMLElement).textContent = reason;
  input.value = dialog.returnValue = "";
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  if (!dialog.returnValue) throw new Refusal(say("token-needed"));
  sessionStorage.setItem(TOKEN_KEY, input.value.trim());
}

/**
 * @param {string} text
 * @param {number} [share] from 0 to 1, where it is known
 * @returns {void}
 */
function showProgress(text, share) {
  const [label, bar] = progress.children;
  if (label.textContent !== text) label.textContent = text;
  if (share === undefined) bar.removeAttribute("value");
  else bar.setAttribute("value", String(share));
}

/**
 * It is not fetch(), which cannot tell how much of an upload has gone.
 * @param {string} address
 * @param {FormData | null} form
 * @returns {Promise<XMLHttpRequest>}
 */
function send(address, form) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(form ? "POST" : "GET", address);
    request.responseType = "blob";
    if (setup.needsToken) request.setRequestHeader("Authorization", `Bearer ${sessionStorage.getItem(TOKEN_KEY)}`);
    request.upload.onprogress = (event) => showProgress(say("sending"), event.loaded / event.total);
    request.upload.onload = () => showProgress(say("working"));
    request.onload = () => resolve(request);
    request.onloadend = () => {
      progress.hidden = --running === 0;
      reject(new Refusal(say("unreachable")));
    };
    running++;
    showProgress(say("working"));
    progress.hidden = false;
    request.send(form);
  });
}

/**
 * @param {string} address
 * @param {FormData | null} form
 * @returns {Promise<Answer>}
 */
async function ask(address, form) {
  if (setup.needsToken && !sessionStorage.getItem(TOKEN_KEY)) await askForToken(say("token-needed"));
  const request = await send(address, form);
  if (request.status === 401 && setup.needsToken) {
    sessionStorage.removeItem(TOKEN_KEY);
    await askForToken(say("token-wrong"));
    return ask(address, form);
  }
  if (request.status !== 200) {
    /** @type {{diagnostics?: Message[]}} */
    const body = await request.response.text().then(JSON.parse).catch(() => ({}));
    throw new Refusal(body.diagnostics ?? say("refused", request.status));
  }
  const name = /filename\*=UTF-8''(.*)/.exec(request.getResponseHeader("Content-Disposition") ?? "");
  const warnings = Number(request.getResponseHeader("Cfpress-Warnings"));
  return { body: request.response, name: decodeURIComponent(name?.[1] ?? ""), warnings };
}

/**
 * @param {string} route
 * @param {Record<string, string>} fields
 * @returns {Promise<Answer>}
 */
export function get(route, fields) {
  return ask(`api/${route}?${new URLSearchParams({ ...fields, lang: say("lang"), "for-page": "1" })}`, null);
}

/**
 * @param {File[]} files
 * @returns {void}
 */
export function refuseIfTooLarge(files) {
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  if (bytes > setup.mostMegabytes * 2 ** 20) throw new Refusal(say("too-large", setup.mostMegabytes));
}

/**
 * @param {Fields} fields in place of those that were given before
 * @returns {void}
 */
export function sendWithEveryPost(fields) {
  everyPost = fields;
}

/**
 * @param {string} route
 * @param {Fields} own
 * @returns {Promise<Answer>}
 */
export function post(route, own) {
  const fields = [...own, ...everyPost];
  const form = new FormData();
  for (const [key, value] of fields) form.append(key, value);
  refuseIfTooLarge(fields.flatMap(([, value]) => (value instanceof File ? [value] : [])));
  return ask(`api/${route}?lang=${say("lang")}&for-page=1`, form);
}

/**
 * @template T
 * @param {Answer} answer
 * @returns {Promise<T>}
 */
export async function jsonOf(answer) {
  return JSON.parse(await answer.body.text());
}

/**
 * A download says only how many warnings it raised, so they are asked for apart.
 * @param {string} route
 * @param {Fields} fields
 * @param {Answer} answer that of this route to these fields
 * @returns {Promise<Message[]>}
 */
export async function warningsOf(route, fields, answer) {
  if (!answer.warnings) return [];
  /** @type {{diagnostics: Message[]}} */
  const { diagnostics } = await jsonOf(await post(route, [...fields, ["warnings", "1"]]));
  return diagnostics;
}

/**
 * @param {Answer} answer
 * @returns {void}
 */
export function save(answer) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(answer.body), download: answer.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Does what the user asked for, and shows why if it is refused.
 * @param {() => unknown} work
 * @param {(refusal: Refusal) => void} [show] in place of the bar at the foot of the window
 * @returns {Promise<void>}
 */
export async function attempt(work, show) {
  failure.hidden = true;
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (show) return show(error);
    failure.children[0].textContent = error.message;
    failure.hidden = false;
  }
}

/**
 * Answers may overtake each other. Each call of the result begins a turn, and gives a way to ask whether that turn
 * is still the last.
 * @returns {() => () => boolean}
 */
export function turns() {
  let last = 0;
  return () => {
    const mine = ++last;
    return () => mine === last;
  };
}

failure.children[1].addEventListener("click", () => (failure.hidden = true));
