// A study's texts are listed for translation.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { download, drop, inspect, serve, shell, visit } = require("./harness.js");

shell(`sed 's/ name-en="[^"]*"//g' "$ROOT"/examples/fan.xml >fan.xml && "$CFPRESS" export fan.xml -o fan.xlsx`);
shell(`sed 's|</inventory>|<translations><text zh="落地扇" en="Standing fan"/></translations>&|' fan.xml >earlier.xml`);

test("the workbook with translations takes an earlier study's English", async () => visit(`${await serve()}?lang=zh`, async (page) => {
  await drop(page, "h1", "fan.xlsx");
  await page.getByText("英文报告的译文", { exact: true }).click();
  await page.getByLabel("以前的研究（可不选）").setInputFiles(shell("realpath earlier.xml").trim());
  const workbook = await download(page, "带译文表的工作簿");
  await page.getByText("取自以前的研究：1 条").waitFor();
  assert.match(shell(`"$CFPRESS" import ${workbook} -o back.xml -q; cat back.xml`), /<text zh="落地扇" en="Standing fan"/);
  await inspect(page, "translation");
}));
