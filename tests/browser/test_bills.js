// The panel for a bill of materials.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { download, drop, heading, inspect, scratch, serve, shell, visit } = require("./harness.js");

const office = serve();

test("a bill's factors are picked", async () => visit(`${await office}?lang=zh`, async (page) => {
  fs.writeFileSync(scratch("bom.csv"), "名称,材质,数量,重量/kg,厂家\n底座,SPCC,4,0.5,甲\n后板,SPCC,1,0.3,甲\n扇叶,PP,1,0.4,乙\n绕组,XQ-77,1,0.2,丙\n备件,PP,0,0.1,乙\n");
  await drop(page, "#bill-file", "bom.csv");
  await heading(page, "请先回答");
  await inspect(page, "bill-question");
  await page.locator(".questions button").first().click();
  await page.getByText("还有 4 行没有因子").waitFor();
  await page.getByLabel("厂家").selectOption("model");
  await page.locator("#bill-reading .files li", { hasText: "厂家" }).waitFor();
  const grade = (name) => page.locator(".grades details", { has: page.locator("summary", { hasText: name }) });
  await grade("SPCC").getByRole("radio").first().check();
  await page.getByText("还有 2 行没有因子").waitFor();
  await grade("XQ-77").locator("summary").click();
  await grade("XQ-77").getByRole("searchbox").fill("铜");
  await page.keyboard.press("Enter");
  await grade("XQ-77").getByRole("radio").last().waitFor();
  await grade("XQ-77").getByRole("radio").first().check();
  await page.getByText("还有 1 行没有因子").waitFor();
  await inspect(page, "bill-picking");
  const xml = shell(`"$CFPRESS" import ${await download(page, "下载工作簿")} -o bill.xml || true; cat bill.xml`).replace(/\s+/g, " ");
  assert.match(xml, /<material(?=[^>]* part="底座")(?=[^>]* model="甲")(?=[^>]* amount="2 kg")[^>]* factor="冷轧碳钢板卷"/);
  assert.match(xml, /<material(?=[^>]* part="后板")[^>]* factor="冷轧碳钢板卷"/);
  assert.match(xml, /<material(?=[^>]* part="绕组")[^>]* factor="/);
  assert.doesNotMatch(xml, /<material(?=[^>]* part="扇叶")[^>]* factor="/);
  await page.getByRole("button", { name: "用它计算" }).click();
  await heading(page, "需要改正");
}));
