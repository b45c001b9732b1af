// Requests to suppliers, and their replies.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { download, drop, inspect, scratch, serve, shell, visit } = require("./harness.js");

shell(`cp -r "$ROOT"/examples/split-air-conditioner/* .; "$CFPRESS" init refrigeration --empty -o empty.xml
  "$CFPRESS" import bill.csv --into empty.xml -o before-replies.xml --accept 2>import.log || test $? = 1
  "$CFPRESS" request before-replies.xml -o want-requests`);
const office = serve();

test("a study that lacks factors gets them from replies", async () => visit(`${await office}?lang=zh`, async (page) => {
  await drop(page, "h1", "before-replies.xml");
  await page.getByText("向供应商索取数据").click();
  const rows = page.locator("#suppliers-list tbody tr");
  await rows.first().waitFor();
  assert.equal(await rows.count(), 20);
  assert.match(await rows.first().innerText(), /示例压缩机有限公司/);
  shell(`cmp want-requests/示例钢板有限公司.xlsx ${await download(page, "示例钢板有限公司的调查表")}`);
  const all = fs.readFileSync(scratch(await download(page, "全部调查表（ZIP）")));
  for (const name of fs.readdirSync(scratch("want-requests"))) assert.ok(all.includes(name), name);

  fs.writeFileSync(scratch("broken.xlsx"), "no workbook");
  await drop(page, "#replies-input", "broken.xlsx", "replies/示例压缩机有限公司.xlsx");
  await page.getByText("请重新放入").waitFor();
  assert.equal(await page.getByRole("button", { name: "采用并下载工作簿" }).count(), 0);

  await drop(page, "#replies-input", ...fs.readdirSync(scratch("replies")).map((name) => `replies/${name}`));
  await page.getByText("尚未回函（12 家）").waitFor();
  await inspect(page, "suppliers-replies");
  assert.match(await page.locator("#replies-account .messages").innerText(), /示例压缩机有限公司\.xlsx：/);
  shell(`"$CFPRESS" import replies --into before-replies.xml -o want.xml 2>replies.log
    "$CFPRESS" import ${await download(page, "采用并下载工作簿")} -o got.xml; cmp want.xml got.xml`);
  await page.locator("#suppliers-list").getByText("已回函").first().waitFor();
  await page.locator("#documents").waitFor();

  shell(`grep -q accepted= want.xml; "$CFPRESS" confirm-factors want.xml -o want-confirmed.xml
    "$CFPRESS" import ${await download(page, "全部确认并下载工作簿")} -o confirmed.xml; cmp want-confirmed.xml confirmed.xml`);
  await page.locator("#accepted").waitFor({ state: "hidden" });
}));
