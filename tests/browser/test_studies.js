// The page knows which study is open, and what belongs to it.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { download, drop, heading, inspect, scratch, serve, shell, visit } = require("./harness.js");

// Two clients each have a fan.xlsx that names the picture 照片.png. The first one's correction has a new name.
shell(`
  mkdir first second
  sed 's|<product name="[^"]*"|<product image="照片.png" name="甲厂风扇"|' "$ROOT"/tests/standards/worked/fan.xml >first.xml
  sed 's|甲厂风扇|乙厂风扇|; s|<producer name="[^"]*"|<producer name="乙厂"|' first.xml >second.xml
  for client in first second; do "$CFPRESS" export $client.xml -o $client/fan.xlsx; done
  sed 's|2026-03-18|2026-03-19|; s|照片.png|照片|' first.xml >corrected.xml
  cp "$ROOT"/docs/pages/summary.png 照片.PNG; cp 照片.PNG spare.png; cp 照片.PNG 照片.png
  "$CFPRESS" review first.xml -o record.xlsx
  cp "$ROOT"/examples/families/fans.xml .
  head -c 2000 fans.xml >broken.xml
  "$CFPRESS" review fans.xml --model FC-40D -o record-40d.xlsx
  echo notes >notes.txt
  printf '名称,材质,数量,单重/kg\\n支架,SPCC,1,0.1\\n' >bill.csv
  printf '名称,材质,数量,重量/kg\\n支架,SPCC,4,0.1\\n' >unclear.csv
`);
const office = serve("--max-upload", "1");

/**
 * @param {import("playwright-core").Page} page
 * @param {string} list the id of a list of files
 * @returns {Promise<string[]>}
 */
async function filesIn(page, list) {
  await page.locator("#study:not([inert])").waitFor();
  return (await page.locator(`#${list} li`).allTextContents()).map((text) => text.replace("×", ""));
}

/**
 * @param {import("playwright-core").Page} page
 * @param {string} record
 * @returns {Promise<void>}
 */
async function addRecord(page, record) {
  await drop(page, "#record-input", record);
  await page.locator("#record-file li").waitFor();
}

test("two clients with one file name share nothing", async () => visit(`${await office}?lang=zh`, async (page) => {
  await drop(page, "h1", "first/fan.xlsx", "照片.PNG", "spare.png");
  await heading(page, "甲厂风扇");
  assert.deepEqual(await filesIn(page, "study-files"), ["fan.xlsx", "照片.PNG", "未使用spare.png"]);
  assert.match(await page.locator("#study-notices").innerText(), /spare\.png.*产品图片/);
  await inspect(page, "unused");
  await page.getByRole("button", { name: "移除 spare.png" }).click();
  await page.getByText("未使用", { exact: true }).waitFor({ state: "detached" });
  await addRecord(page, "record.xlsx");

  await drop(page, "h1", "corrected.xml");
  await page.locator("#study-files li", { hasText: "corrected.xml" }).waitFor();
  assert.deepEqual(await filesIn(page, "study-files"), ["corrected.xml", "照片.PNG"]);
  assert.deepEqual(await filesIn(page, "record-file"), ["record.xlsx"]);

  await drop(page, "h1", "first/fan.xlsx");
  await page.locator("#study-files li", { hasText: "fan.xlsx" }).waitFor();
  await drop(page, "h1", "second/fan.xlsx");
  await page.getByText("这是另一项研究").waitFor();
  assert.deepEqual(await filesIn(page, "study-files"), ["fan.xlsx"]);
  await inspect(page, "another-study");
  await page.getByRole("button", { name: "仍然使用 照片.PNG" }).click();
  await heading(page, "乙厂风扇");
  assert.deepEqual(await filesIn(page, "record-file"), []);
}, [422]));

test("nothing that goes wrong loses the open study", async () => visit(`${await office}?lang=zh`, async (page) => {
  fs.writeFileSync(scratch("large.pdf"), Buffer.alloc(2 ** 20 - 1000));
  await drop(page, "h1", "first/fan.xlsx", "照片.PNG");
  await heading(page, "甲厂风扇");
  await addRecord(page, "record.xlsx");
  for (const [name, said] of [["record.xlsx", "record.xlsx 不是"], ["notes.txt", "notes.txt 不是"], ["large.pdf", "1 MB"]]) {
    await page.setInputFiles("#inventory-file", scratch(name));
    await page.locator("#failure", { hasText: said }).waitFor();
  }
  await drop(page, "#record-input", "second/fan.xlsx");
  await page.locator("#review-problems li", { hasText: "fan.xlsx" }).first().waitFor();
  await page.getByRole("link", { name: "English" }).click();
  await heading(page, "Documents");
  await page.getByRole("link", { name: "Check a document" }).click();
  await page.locator("#pdf-file").waitFor({ state: "attached" });
  await page.getByRole("link", { name: "Make a report" }).click();
  await heading(page, "Documents");
  assert.deepEqual(await filesIn(page, "study-files"), ["fan.xlsx", "照片.PNG"]);
  assert.deepEqual(await filesIn(page, "record-file"), ["record.xlsx"]);
  await page.locator("#study-close").click();
  await page.locator("#study").waitFor({ state: "hidden" });
  await page.reload();
  await drop(page, "h1", "照片.PNG");
  await page.getByText("Open a workbook or XML file before").waitFor();
}, [422]));

test("a family stays on its model, and the record and the bill go with it", async () => visit(`${await office}?lang=zh`, async (page) => {
  const choose = async (model) => {
    await page.getByRole("button", { name: model, exact: true }).click();
    await heading(page, model);
  };
  await drop(page, "#bill-file", "bill.csv");
  await heading(page, "bill.csv");
  await drop(page, "h1", "fans.xml");
  await choose("FC-40D");
  await addRecord(page, "record-40d.xlsx");
  await choose("FC-45A");
  assert.deepEqual(await filesIn(page, "record-file"), []);
  await choose("FC-40D");
  await drop(page, "h1", "broken.xml");
  await heading(page, "需要改正");
  await drop(page, "h1", "fans.xml");
  await heading(page, "FC-40D");
  assert.deepEqual(await filesIn(page, "record-file"), ["record-40d.xlsx"]);
  await page.locator("#bill-into option:checked", { hasText: /fans\.xml.*FC-40D/ }).waitFor({ state: "attached" });
  await page.locator("#bill-outcome:not([inert]) button").first().waitFor();
  const xml = shell(`"$CFPRESS" import ${await download(page, "下载工作簿")} -o merged.xml || true; cat merged.xml`);
  assert.match(xml, /<material(?=[^>]* part="支架")[^>]* for="FC-40D"/);
}, [422]));

test("a bill's answers and picks outlast the language, and stay with their client", async () => visit(`${await office}?lang=zh`, async (page) => {
  const outcome = (text) => page.locator("#bill-outcome:not([inert])", { hasText: text }).waitFor();
  const answer = () => page.locator("#bill-reading .questions button", { hasText: /单重|Unit weight/ }).click();
  await drop(page, "h1", "first/fan.xlsx", "照片.PNG");
  await heading(page, "甲厂风扇");
  await drop(page, "#bill-file", "unclear.csv");
  await answer();
  await page.locator("#bill-grades input[type=radio]").first().check();
  await outcome("每一行都有因子");
  await page.getByRole("link", { name: "English" }).click();
  await outcome("0.4 kg");
  assert.match(await page.locator("#bill-grades .chosen").innerText(), /冷轧碳钢板卷/);

  await drop(page, "h1", "second/fan.xlsx", "照片.PNG");
  await answer();
  await outcome("0.4 kg");
  assert.doesNotMatch(await page.locator("#bill-grades .chosen").innerText(), /冷轧|Cold-rolled/);
  await page.locator("#bill-close").click();
  await page.getByRole("link", { name: "中文" }).click();
  await heading(page, "乙厂风扇");
  assert.equal(await page.locator("#bill").isHidden(), true);
}));
