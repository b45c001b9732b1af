// The page offers the copies for Word.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { download, drop, heading, inspect, serve, shell, visit } = require("./harness.js");

shell('cp "$ROOT"/examples/fan.xml .');
const office = serve();

test("a report and a declaration come as Word files", async () => visit(`${await office}?lang=zh`, async (page) => {
  await drop(page, "h1", "fan.xml");
  await heading(page, "各阶段的碳足迹");
  await inspect(page, "word");
  shell(`"$CFPRESS" report fan.xml -o want.docx; cmp want.docx ${await download(page, "报告（Word）")}`);
  assert.equal(await download(page, "声明（Word）"), "downloads/fan-declaration.docx");
}));
