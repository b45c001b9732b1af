// The reviewer's record and statement.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { download, drop, inspect, scratch, serve, shell, visit } = require("./harness.js");

shell('cp "$ROOT"/tests/standards/worked/fan.xml .');
const office = serve();

test("a filled record gives a statement", async () => visit(`${await office}?lang=zh`, async (page) => {
  shell(`"$CFPRESS" review fan.xml -o blank.xml; "$CFPRESS" review fan.xml -o want-record.xlsx`);
  const filled = { body: "示例认证中心", date: "2026-03-20", "valid-until": "2099-01-01", assurance: "limited", conclusion: "pass", name: "示例", decision: "met" };
  const record = fs.readFileSync(scratch("blank.xml"), "utf8").replace(/ ([a-z-]+)=""/g, (_, key) => ` ${key}="${filled[key] ?? ""}"`);
  fs.writeFileSync(scratch("filled.xml"), record);
  fs.writeFileSync(scratch("open.xml"), record.replace('decision="met"', 'decision=""'));
  await drop(page, "h1", "fan.xml");
  shell(`cmp want-record.xlsx ${await download(page, "核查记录")}`);
  await drop(page, "#record-input", "open.xml");
  await page.locator("#review-problems li").first().waitFor();
  await inspect(page, "review-open");
  await Promise.all([page.waitForEvent("download"), drop(page, "#record-input", "filled.xml")]);
  shell(`"$CFPRESS" statement fan.xml --review filled.xml -o want-statement.pdf; cmp want-statement.pdf ${await download(page, "核查声明")}`);
  const left = await page.locator("#review-problems li").allInnerTexts();
  assert.equal(left.length, 1);
  assert.match(left[0], /2099-01-01/, "the open point is gone, and only the long validity is still doubted");
}, [422]));
