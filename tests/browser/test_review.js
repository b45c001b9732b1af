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
  assert.ok(!left.some((text) => text.includes("尚未判定")), "the open point is gone");
  await page.locator("#review-problems").getByText("2099-01-01").waitFor();
}, [422]));

test("the page shows how far a record has come", async () => visit(`${await office}?lang=zh`, async (page) => {
  shell(`"$CFPRESS" review fan.xml -o empty.xml; sed 's/0.49 kWh/0.52 kWh/' fan.xml >corrected.xml`);
  const filled = { body: "示例认证中心", date: "2026-03-20", assurance: "limited", conclusion: "fail", name: "示例", decision: "met" };
  fs.writeFileSync(scratch("failed.xml"), fs.readFileSync(scratch("empty.xml"), "utf8")
    .replace(/ ([a-z-]+)=""/g, (_, key) => ` ${key}="${filled[key] ?? ""}"`)
    .replace("</review>", '<finding id="NC1" grade="major" text="电表未检定" item="primary-data" due="2026-04-20"/></review>'));
  await drop(page, "h1", "fan.xml");
  const summary = page.locator("#study-summary");
  await summary.getByText("项要求待评审").waitFor();
  await Promise.all([page.waitForEvent("download"), drop(page, "#record-input", "failed.xml")]);
  await page.locator("#review-state").getByText("电表未检定").waitFor();
  assert.match(await page.locator("#review-state").innerText(), /不通过[^]*均已判定/);
  assert.match(await summary.innerText(), /没有待评审的要求 不通过/);
  assert.doesNotMatch(await summary.innerText(), /项要求待评审/);
  await inspect(page, "review-state");
  shell(`"$CFPRESS" review-report fan.xml --review failed.xml -o want-own.pdf; cmp want-own.pdf ${await download(page, "核查报告")}`);
  await drop(page, "h1", "corrected.xml");
  await page.getByText("核查记录已过时").waitFor();
  assert.match(await summary.innerText(), /项要求待评审/);
  await inspect(page, "review-outdated");
}));
