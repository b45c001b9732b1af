// Checking a document, and searching the register.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { download, heading, inspect, scratch, serve, shell, visit } = require("./harness.js");

const MARKUP = "<img src=x onerror=alert(1)>";
const TOKEN = "a-token-for-the-tests";

// good.pdf stands, old.pdf is superseded by new.pdf, the motor's declaration is withdrawn, and false.pdf is forged.
shell(`
  key() { name=$1 subject=$2; shift 2
    openssl req -x509 -utf8 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj "/CN=$subject" -keyout $name.key -out $name.pem "$@"; }
  key authority "Test authority"
  key body 示例认证中心有限公司 -CA authority.pem -CAkey authority.key -addext basicConstraints=CA:FALSE
  issue() { "$CFPRESS" "$@" --key body.key --cert body.pem --role seal; }
  enter() { "$CFPRESS" archive add --db a.db --trust authority.pem "$@"; }
  cp "$ROOT"/tests/standards/worked/fan.xml .
  sed 's/2026-03-18/2026-04-02/' fan.xml >new.xml
  issue report "$ROOT"/examples/microwave.xml -o good.pdf
  issue declare fan.xml -o old.pdf
  issue declare new.xml -o new.pdf
  issue declare "$ROOT"/examples/motor.xml -o motor.pdf --lang en
  enter good.pdf old.pdf motor.pdf
  echo 42 >发票.txt
  enter new.pdf --evidence 发票.txt --supersede --reason 更正了电表读数
  "$CFPRESS" archive withdraw --db a.db CFP-2026-0009 --reason '${MARKUP}'
  LC_ALL=C sed 's/CFP-2026-0001/CFP-2026-0007/' good.pdf >false.pdf
  echo ${TOKEN} >token
`);

test("the public tells an honest PDF from a false one", async () =>
  visit(`${await serve("--public", "--db", "a.db", "--trust", "authority.pem")}?lang=zh`, async (page) => {
    assert.equal(await page.locator("nav").count(), 0);
    await inspect(page, "check");
    await page.setInputFiles("#pdf-file", scratch("good.pdf"));
    await heading(page, "核验通过");
    assert.equal(await page.locator(".answers .mark.passed").count(), 4);
    assert.match(await page.locator(".answers").innerText(), /示例认证中心有限公司/);
    await inspect(page, "honest");
    await page.setInputFiles("#pdf-file", scratch("false.pdf"));
    await heading(page, "在签署之后被改动过");
    await page.getByText("技术细节", { exact: true }).click();
    await inspect(page, "false");
    await page.setInputFiles("#pdf-file", scratch("token"));
    await heading(page, "未能核验");
    await inspect(page, "no-pdf");
    await page.getByRole("link", { name: "English" }).click();
    await heading(page, "Check a document");
    await page.waitForLoadState();
    await page.setInputFiles("#pdf-file", scratch("old.pdf"));
    await heading(page, "no longer stands");
    await inspect(page, "superseded");
    for (const [state, text, answer] of [
      ["number", "CFP-2026-0003", "Some of these"],
      ["hash", shell("sha256sum good.pdf").slice(0, 64), "and stands"],
      ["mismatch", `CFP-2026-0003 ${shell("sha256sum good.pdf").slice(0, 64)}`, "disagree"],
      ["unknown", "CFP-2026", "no such document"],
    ]) {
      await page.locator("#lookup-text").fill(text);
      await page.keyboard.press("Enter");
      await heading(page, answer);
      await inspect(page, `lookup-${state}`);
    }
  }, [422]));

test("the register is searched behind a token", async () =>
  visit(`${await serve("--db", "a.db", "--token-file", "token")}register?lang=zh`, async (page) => {
    await page.locator("#token").fill("wrong");
    await page.keyboard.press("Enter");
    await page.getByText("口令不对").waitFor();
    await inspect(page, "token");
    await page.locator("#token").fill(TOKEN);
    await page.keyboard.press("Enter");
    await page.getByText("共 4 份").waitFor();
    await inspect(page, "register");
    await page.getByRole("button", { name: "CFP-2026-0009", exact: true }).click();
    await page.getByText(MARKUP).waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("searchbox").fill("落地扇");
    await page.keyboard.press("Enter");
    await page.getByText("共 2 份").waitFor();
    const first = await download(page, "下载 PDF：CFP-2026-0003，声明（中文），第 1 版");
    assert.equal(first, "downloads/CFP-2026-0003-declaration-zh-rev1.pdf");
    shell(`cmp old.pdf ${first}`);
    await page.getByRole("button", { name: "CFP-2026-0003", exact: true }).first().click();
    await page.getByText("更正了电表读数").first().waitFor();
    await inspect(page, "history");
    shell(`cmp 发票.txt ${await download(page, "发票.txt")}`);
    shell("mv a.db away.db");
    await page.getByRole("button", { name: "发票.txt" }).click();
    await page.locator("#history").getByText("暂时无法读取登记簿").waitFor();
    await inspect(page, "history-error");
  }, [401, 500]));

test("a history shows what the clerk should still see to", async () => {
  shell(`
    cp "$ROOT"/tests/review/stored/0.2/record.xml .
    state() { study=$1 changes=$2
      "$CFPRESS" review $study.xml --from record.xml -o issued.xml --force
      sed -i 's/decision="" reason=""/decision="accepted" reason="r"/; s/ date=""/ date="2026-03-20"/; /<visit/d
        s/valid-until=""/valid-until="2099-03-19"/; s/conclusion="[a-z]*"/conclusion="pass"/; s/ name=""/ name="n"/
        s/ previous="[^"]*"//; '"$changes" issued.xml
      "$CFPRESS" statement $study.xml --review issued.xml -o $study-statement.pdf; }
    sed 's/CFP-2026-0003/CFP-2026-0004/; s/示例环境电器/另一家电器/g' fan.xml >other.xml
    state fan ''
    state new 's/V-2026-7/V-2026-7-R1/'
    state other 's/V-2026-7/V-2026-7-R1/; s/<review /&previous="Ｖ-2026-7" /'
    "$CFPRESS" archive add --db b.db fan-statement.pdf
    "$CFPRESS" archive suspend --db b.db V-2026-7 --reason 拒绝监督
    "$CFPRESS" archive add --db b.db new-statement.pdf other-statement.pdf --supersede --reason 更正
  `);
  await visit(`${await serve("--db", "b.db")}register?lang=zh`, async (page) => {
    await page.getByText("共 3 份").waitFor();
    assert.match(await page.getByRole("row", { name: "第 2 版" }).innerText(), /已暂停/);
    await page.getByRole("button", { name: "CFP-2026-0004", exact: true }).click();
    const history = page.locator("#history");
    await history.getByText("生产者或型号不同（示例环境电器有限公司，FS-40）").waitFor();
    await history.getByText("编号 V-2026-7-R1 已用于报告 CFP-2026-0003").waitFor();
    await inspect(page, "history-warnings");
    await history.getByRole("button", { name: "Ｖ-2026-7" }).click();
    await history.getByRole("heading", { name: "CFP-2026-0003" }).waitFor();
  });
});
