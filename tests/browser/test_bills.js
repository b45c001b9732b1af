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

test("a bill that shares one screw with the product's is asked about, once", async () => visit(`${await office}?lang=zh`, async (page) => {
  const headings = "编码,名称,材质,数量,单重/kg\n";
  fs.writeFileSync(scratch("product.csv"), `${headings}P1,外壳,PP,1,2\nP2,底盘,PP,1,4\nS,螺钉,PP,8,0.125\n`);
  fs.writeFileSync(scratch("packaging.csv"), `${headings}K1,纸箱,PP,1,8\nS,螺钉,PP,2,0.125\n`);
  shell(`
    sed '/<raw-materials/,/<\\/raw-materials>/c<raw-materials/>' "$ROOT"/tests/standards/worked/fan.xml >fan.xml
    "$CFPRESS" import product.csv --into fan.xml --pick 'PP=1 kgCO2e/kg' -o fan-bill.xlsx`);
  await drop(page, "h1", "fan-bill.xlsx");
  await heading(page, "各阶段的碳足迹");
  await drop(page, "#bill-file", "packaging.csv");
  await page.getByText("这一份是它的新版，还是另一份").waitFor();
  await inspect(page, "bill-earlier");
  await page.getByRole("button", { name: "它保持不变" }).click();
  await page.locator("#bill-outcome").getByText("15.25 kg", { exact: true }).waitFor();
  assert.equal(await download(page, "下载工作簿"), "downloads/fan-bill.xlsx");
  await page.getByRole("button", { name: "用它计算" }).click();
  await page.getByText("新增 0，更新 0，未变 2").waitFor();
  assert.equal(await page.locator("#bill-reading .files li").count(), 0);
}));

test("a revised bill shows its changes, and each lost part is dropped or kept", async () => visit(`${await office}?lang=zh`, async (page) => {
  const headings = "层级,编码,名称,材质,数量,单重/kg,供应商,备注\n";
  fs.writeFileSync(scratch("first.csv"), `${headings}1,A,机头,,1,,,\n2,P1,外壳,PP,1,2,甲厂,\n2,P2,卡扣,PP,1,1,,\n1,P3,铝箔,8011,1,4,甲厂,\n1,P4,旋钮,PP,1,8,,\n1,P5,脚垫,PP,1,16,,\n`);
  shell(`
    sed '/<raw-materials/,/<\\/raw-materials>/c<raw-materials/>' "$ROOT"/tests/standards/worked/fan.xml >study.xml
    "$CFPRESS" import first.csv --into study.xml --pick 'PP=1 kgCO2e/kg' --pick 8011=玻璃
    sed -i 's|factor="玻璃"|factor="6.2 kgCO2e/kg" factor-source="甲厂的声明"|; 0,/factor="1 kgCO2e.kg"/s//factor="0.8 kgCO2e\\/kg" factor-source="供应商报告"/' study.xml
    "$CFPRESS" export study.xml -o study.xlsx`);
  await drop(page, "h1", "study.xlsx");
  await heading(page, "各阶段的碳足迹");
  const revised = `${headings}1,A2,机头,,1,,,\n2,P1,外壳,PP,1,2,甲厂,\n1,P2,卡扣,PP,1,1,,\n1,P3,铝箔,8011,1,4,乙厂,\n`;
  fs.writeFileSync(scratch("revised.csv"), `${revised}1,P6,托架,PP,1,32,,选配\n`);
  await drop(page, "#bill-file", "revised.csv");
  await page.getByRole("button", { name: "托架：不计此行" }).click();
  await heading(page, "与上次导入相比的变化");

  // The row that the answer was about has gone, so the answer is forgotten.
  fs.writeFileSync(scratch("revised.csv"), revised);
  await drop(page, "#bill-file", "revised.csv");
  await page.locator("#bill-reading .files li").waitFor({ state: "detached" });
  const change = (name) => page.locator(".changes tbody tr", { hasText: name });
  await change("卡扣").getByText("从机头移到整机").waitFor();
  assert.match(await change("铝箔").innerText(), /甲厂 → 乙厂.*6\.2 kgCO2e\/kg/);
  const weighs = (kg) => page.locator("#bill-outcome dd").nth(2).getByText(`${kg} kg`, { exact: true }).waitFor();
  await weighs(31);
  await change("旋钮").getByLabel("删去").check();
  await weighs(23);
  await change("脚垫").getByLabel("保留").check();
  await change("脚垫").getByText("已保留").waitFor();

  const grade = page.locator(".grades details", { has: page.locator("summary", { hasText: "PP" }) });
  await grade.locator("summary").click();
  await grade.getByRole("radio").first().check();
  await grade.getByText(/外壳.*0\.8 kgCO2e.*有自己的来源/).waitFor();
  await inspect(page, "bill-revised");
  const xml = shell(`"$CFPRESS" import ${await download(page, "下载工作簿")} -o revised.xml || true; cat revised.xml`);
  assert.doesNotMatch(xml, /旋钮|6\.2 kgCO2e|missing=/);
  assert.match(xml, /脚垫/);
  assert.match(xml, /供应商报告/);
}));
