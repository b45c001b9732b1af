// From a workbook or an example to its documents.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { download, drop, heading, inspect, scratch, serve, shell, visit } = require("./harness.js");

const MARKUP = "<img src=x onerror=alert(1)>";
shell('cp "$ROOT"/tests/standards/worked/fan.xml .');
const office = serve();

/**
 * @param {import("playwright-core").Page} page
 * @param {import("playwright-core").Locator} control
 * @returns {Promise<void>}
 */
async function tabTo(page, control) {
  for (let presses = 0; !(await control.evaluate((one) => one.matches(":focus"))); presses++) {
    assert.ok(presses < 40, "the keyboard does not reach it");
    await page.keyboard.press("Tab");
  }
}

test("an example becomes a PDF, by the keyboard", async () => visit(`${await office}?lang=zh`, async (page) => {
  await inspect(page, "start");
  await tabTo(page, page.locator('[data-example="microwave.xml"]'));
  await page.keyboard.press("Enter");
  await heading(page, "各阶段的碳足迹");
  const figures = JSON.parse(shell('"$CFPRESS" calc --json "$ROOT"/examples/microwave.xml'));
  assert.equal(await page.locator(".result b").innerText(), figures.functional_unit.footprint.toFixed(2));
  await inspect(page, "result");
  await tabTo(page, page.locator("#preview-report"));
  await page.keyboard.press("Enter");
  await page.locator("#preview iframe").waitFor();
  shell(`"$CFPRESS" report "$ROOT"/examples/microwave.xml -o want.pdf; cmp want.pdf ${await download(page, "报告")}`);
  assert.equal(await download(page, "计算明细"), "downloads/microwave-ledger.xlsx");
  await page.selectOption("#document-lang", "en");
  assert.equal(await download(page, "声明"), "downloads/microwave-declaration-en.pdf");
  await page.getByText("符合性检查表").click();
  await inspect(page, "preview");
}));

test("a faulty workbook is mended", async () => visit(`${await office}?lang=en`, async (page) => {
  shell(`
    mkdir -p faulty mended; cp "$ROOT"/docs/pages/summary.png photo.png
    sed 's|<product name="[^"]*"|<product image="photo.png" name="${MARKUP.replace("<", "\\&lt;")}"|' fan.xml >mended.xml
    sed '0,/ factor="[^"]*"/s// factor="no such steel"/' mended.xml >faulty.xml
    for state in faulty mended; do "$CFPRESS" export $state.xml -o $state/fan.xlsx --lang en; done`);
  await inspect(page, "start-en");
  await page.selectOption("#standard", "fan");
  // The page's workbook speaks of no command, so only what it holds is the same.
  shell(`"$CFPRESS" init fan --lang en -o want.xlsx; "$CFPRESS" import want.xlsx -o want.xml
    "$CFPRESS" import ${await download(page, "With example")} -o got.xml; cmp want.xml got.xml`);
  await drop(page, "h1", "faulty/fan.xlsx");
  await heading(page, "2 things need mending");
  assert.match(await page.locator(".messages li", { hasText: "no such steel" }).locator(".cell").innerText(), /^[A-Z]+\d+$/);
  assert.equal(await page.locator("#documents").isVisible(), false);
  await inspect(page, "faulty");
  await drop(page, "h1", "photo.png");
  await heading(page, "One thing needs mending");
  await page.setInputFiles("#inventory-file", scratch("mended/fan.xlsx"));
  await heading(page, MARKUP);
  await inspect(page, "mended");
  shell(`cp photo.png mended; "$CFPRESS" report mended/fan.xlsx --lang en -o want-en.pdf; cmp want-en.pdf ${await download(page, "Report")}`);
  await page.getByText(/\d+ texts have no English/).waitFor();
  await drop(page, "h1", "faulty/fan.xlsx", "fan.xml");
  await page.getByText("Open one workbook or XML file at a time").waitFor();
  await inspect(page, "refused");
}));

test("a family shows its models, and a draft says that it is one", async () => visit(`${await office}?lang=zh`, async (page) => {
  await page.locator('[data-example="families/fans.xml"]').click();
  const second = page.locator(".models tbody tr").nth(1);
  const [model, , footprint] = await second.locator("td").first().waitFor().then(() => second.locator("td").allInnerTexts());
  await second.getByRole("button").click();
  await heading(page, model);
  assert.equal(await page.getByText("没有单元格用到").count(), 0);
  assert.equal(await page.locator(".result b").innerText(), footprint.split(" ")[0]);
  assert.equal(await download(page, "声明"), `downloads/fans-${model}-declaration.pdf`);
  await inspect(page, "family");
  shell("sed '/<goal>/d' fan.xml >draft.xml");
  await drop(page, "h1", "draft.xml");
  await heading(page, "草稿");
  await page.getByRole("button", { name: "PACT" }).click();
  await page.locator("#document-problems li").first().waitFor();
  await inspect(page, "draft");
}, [422]));
