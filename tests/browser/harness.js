// A folder, servers on loopback, and a browser whose every complaint fails the test.
const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const axe = require("axe-core");
const { chromium } = require("playwright-core");

/** @typedef {import("playwright-core").Page} Page */

const WIDTHS = { phone: { width: 375, height: 740 }, desktop: { width: 1280, height: 860 } };
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cfpress-browser-"));
const servers = new Set();
process.on("exit", () => {
  for (const server of servers) server.kill();
  fs.rmSync(folder, { recursive: true });
});

/**
 * @param {string} name
 * @returns {string} its path in the tests' folder
 */
function scratch(name) {
  return path.join(folder, name);
}

/**
 * Runs a script in the tests' folder, where $CFPRESS is the program and $ROOT the project.
 * @param {string} script
 * @returns {string}
 */
function shell(script) {
  return execFileSync("sh", ["-ec", script], { cwd: folder, encoding: "utf8", stdio: "pipe", env: { ...process.env, ROOT: process.cwd() } });
}

/**
 * @param {...string} options
 * @returns {Promise<string>} its address
 */
async function serve(...options) {
  const server = spawn(process.env.CFPRESS, ["serve", "--listen", "127.0.0.1:0", ...options], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  servers.add(server);
  const [said] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  server.stdout.destroy();
  server.unref();
  const address = /http:\S+\//.exec(String(said));
  assert.ok(address, "the server did not start");
  return address[0];
}

/**
 * Opens the address in a browser of its own. It fails on any error in the console, but for the HTTP statuses that
 * the visit says it will provoke, and on any request that leaves the server.
 * @param {string} address
 * @param {(page: Page) => Promise<void>} act
 * @param {number[]} [statuses]
 * @returns {Promise<void>}
 */
async function visit(address, act, statuses = []) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? shell("command -v chromium").trim(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
  try {
    const page = await browser.newPage({ viewport: WIDTHS.desktop });
    const complaints = [];
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("console", (message) => {
      const provoked = statuses.some((status) => message.text().includes(`status of ${status}`));
      if (message.type() === "error" && !provoked) complaints.push(message.text());
    });
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && new URL(request.url()).origin !== new URL(address).origin) complaints.push(request.url());
    });
    await page.goto(address);
    try {
      await act(page);
    } finally {
      assert.deepEqual(complaints, []);
    }
  } finally {
    await browser.close();
  }
}

/**
 * At each width: nothing sticks out sideways, axe-core finds no violation, and a picture is kept.
 * @param {Page} page
 * @param {string} state
 * @returns {Promise<void>}
 */
async function inspect(page, state) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  for (const [name, size] of Object.entries(WIDTHS)) {
    await page.setViewportSize(size);
    await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${state}-${name}.png`), fullPage: true, caret: "initial" });
    assert.ok((await page.evaluate("document.documentElement.scrollWidth")) <= size.width, `${state} is wider than a ${name}`);
    const { violations } = await page.evaluate("axe.run({ iframes: false, preload: false, resultTypes: ['violations'] })");
    assert.deepEqual(violations.map(({ id, nodes }) => `${state}, ${name}: ${id}: ${nodes[0].html}`), []);
  }
}

/**
 * Drops files of the tests' folder, as a user drags them from the desktop.
 * @param {Page} page
 * @param {string} selector
 * @param {...string} names
 * @returns {Promise<void>}
 */
async function drop(page, selector, ...names) {
  const files = names.map((name) => [path.basename(name), [...fs.readFileSync(scratch(name))]]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new globalThis.DataTransfer();
    for (const [name, bytes] of all) transfer.items.add(new globalThis.File([new Uint8Array(bytes)], name));
    return transfer;
  }, files);
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}

/**
 * Presses the button, and saves what it downloads in the tests' folder, under downloads/.
 * @param {Page} page
 * @param {string} name the button's
 * @returns {Promise<string>} the file's path within that folder
 */
async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name, exact: true }).click()]);
  const saved = `downloads/${file.suggestedFilename()}`;
  await file.saveAs(scratch(saved));
  return saved;
}

/**
 * Waits until the page shows a heading with this text.
 * @param {Page} page
 * @param {string} text
 * @returns {Promise<void>}
 */
function heading(page, text) {
  return page.getByRole("heading", { name: text }).first().waitFor();
}

module.exports = { download, drop, heading, inspect, scratch, serve, shell, visit };
