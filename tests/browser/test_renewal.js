// A study goes on into its next period.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { download, drop, heading, inspect, scratch, serve, shell, visit } = require("./harness.js");

shell('"$CFPRESS" export "$ROOT"/examples/fan.xml -o fan.xlsx');

test("the next period's workbook is made, a stage of it is confirmed, and the change is tracked", async () => visit(`${await serve()}?lang=zh`, async (page) => {
  const oldFigures = page.locator("#study-checks .messages li", { hasText: "上一数据期" });
  await drop(page, "h1", "fan.xlsx");
  await page.getByText("下一数据期", { exact: true }).click();
  await page.getByLabel("新的报告编号").fill("CFP-2026-0003");
  await page.getByRole("button", { name: "下一期的工作簿" }).click();
  await page.getByText("是上一期报告的编号").waitFor();
  await page.getByLabel("新的报告编号").fill("N-27");
  const renewed = await download(page, "下一期的工作簿");
  assert.equal(renewed, "downloads/fan-N-27.xlsx");
  const xml = shell(`"$CFPRESS" import ${renewed} -o next.xml || true; cat next.xml`);
  assert.match(xml, /<scope from="2026-01-01" to="2026-12-31"/);
  assert.match(xml, /amount="1.55 kg" amount-previous="1.55 kg"/);
  await inspect(page, "renewal");

  await drop(page, "h1", renewed);
  await heading(page, "沿用自上一期的数值");
  const before = await oldFigures.count();
  const stage = page.getByLabel(/^原材料获取（\d+ 个）$/);
  const inStage = Number(/\d+/.exec(await page.locator(".ticks label").first().innerText())[0]);
  await stage.check();
  await inspect(page, "old-figures");
  await download(page, "确认所选数值未变");
  await stage.waitFor({ state: "detached" });
  assert.equal(await oldFigures.count(), before - inStage);

  await page.getByText("与上一期比较").click();
  const [tracked] = await Promise.all([page.waitForEvent("download"), drop(page, "#earlier-file", "fan.xlsx")]);
  await tracked.saveAs(scratch("tracked.pdf"));
  assert.match(shell("pdftotext -raw tracked.pdf -"), /绩效追踪[^]*CFP-2026-0003[^]*N-27[^]*未经确认的上期数值/);
  await inspect(page, "tracking");
}, [422]));
