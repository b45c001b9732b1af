// The panel for the user's factor tables.
const fs = require("node:fs");
const { test } = require("node:test");
const { drop, inspect, scratch, serve, shell, visit } = require("./harness.js");

const office = serve();

test("a table's columns are mapped, and the study uses it after a reload too", async () => visit(`${await office}?lang=zh`, async (page) => {
  fs.writeFileSync(scratch("own.csv"), "Stoff,Menge je,Einheit,Wert\n甲钢,4,kg,10\n");
  shell(`
    line='<raw-materials><material name="料" amount="100 kg" factor="甲钢"/><component name="泵" count="1" mass="20 kg" factor="机械设备（按质量）"/></raw-materials>'
    echo "<inventory version='1' standard='general'><product name='样品'/>$line</inventory>" >study.xml`);
  await page.locator("#tables > summary").click();
  await drop(page, "#tables-file", "own.csv");
  await page.getByText("这些列未能识别").waitFor();
  await page.getByLabel("Stoff", { exact: true }).selectOption("name");
  await page.getByText("这些列未能识别：Menge je、Wert").waitFor();
  await page.getByLabel("Wert", { exact: true }).selectOption("value");
  await page.getByLabel("Wert的单位").fill("kgCO2e");
  await page.keyboard.press("Tab");
  await page.getByText("可能改变因子的数值或基准").waitFor();
  await inspect(page, "table-question");
  await page.getByLabel("Menge je", { exact: true }).selectOption("amount");
  await page.getByText("2.5 kgCO2e/kg").waitFor();
  await drop(page, "#inventory-file", "study.xml");
  await page.locator(".result b", { hasText: "360" }).waitFor(); // 100 × 10 ÷ 4 + 20 × 5.5
  await page.getByText("占从摇篮到大门的 30.6%").waitFor();
  await inspect(page, "table-loaded");
  await page.reload();
  await page.locator(".result b", { hasText: "360" }).waitFor();
}));

test("a bill's search finds a row of the user's table", async () => visit(`${await office}?lang=zh`, async (page) => {
  fs.writeFileSync(scratch("results.csv"), "Name,Amount,Unit,Result (kg CO2 eq)\n甲合金,4,kg,10\n");
  fs.writeFileSync(scratch("parts.csv"), "名称,材质,重量/kg\n绕组,XQ-77,2\n");
  await page.locator("#tables > summary").click();
  await drop(page, "#tables-file", "results.csv");
  await page.getByText("2.5 kgCO2e/kg").waitFor();
  await drop(page, "#bill-file", "parts.csv");
  const grade = page.locator(".grades details");
  await grade.getByRole("searchbox").fill("甲合金");
  await page.keyboard.press("Enter");
  await grade.getByRole("radio", { name: "甲合金" }).check();
  await grade.locator(".chosen", { hasText: "甲合金 · 2.5" }).waitFor();
}));
