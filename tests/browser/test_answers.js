// The plain answers that a customer gets for a file that fails.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { drop, heading, inspect, scratch, serve, shell, visit } = require("./harness.js");

// The certificate of lapsed.pdf is valid for five seconds more.
shell(`
  key() { name=$1 subject=$2; shift 2
    openssl req -x509 -utf8 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj "/CN=$subject" -keyout $name.key -out $name.pem "$@"; }
  key authority "Test authority"
  key body "Test body" -CA authority.pem -CAkey authority.key -addext basicConstraints=CA:FALSE
  key stranger "Test body"
  "$CFPRESS" report "$ROOT"/tests/standards/worked/pressure-vessel.xml --samples 100 -q -o plain.pdf
  seal() { "$CFPRESS" sign plain.pdf --role seal -q -o "$1" --key "$2" --cert "$3"; }
  seal good.pdf body.key body.pem
  seal unknown.pdf stranger.key stranger.pem
  printf '[ca]\\ndefault_ca=c\\n[c]\\ndatabase=index\\nserial=serial\\nnew_certs_dir=.\\ndefault_md=sha256\\npolicy=p\\n[p]\\nCN=supplied\\n' >ca.conf
  : >index; echo 01 >serial
  openssl req -new -key body.key -subj /CN=Lapsed -out lapsed.csr
  openssl ca -batch -config ca.conf -cert authority.pem -keyfile authority.key -in lapsed.csr -out lapsed.pem \\
    -enddate "$(date -u -d '5 seconds' +%y%m%d%H%M%SZ)"
  seal lapsed.pdf body.key lapsed.pem
  openssl req -new -key body.key -subj /CN=Lost -out lost.csr
  ca() { openssl ca -batch -config ca.conf -cert authority.pem -keyfile authority.key "$@"; }
  ca -in lost.csr -out lost.pem -days 30
  seal revoked.pdf body.key lost.pem
  ca -revoke lost.pem
  ca -gencrl -crldays 30 -out authority.crl
  { cat good.pdf; printf x; } >longer.pdf
  head -c 100000 good.pdf >cut.pdf
  sleep 5
`);

test("a customer is told what is known of a failing file, and no more", async () =>
  visit(`${await serve("--public", "--trust", "authority.pem", "--crl", "authority.crl")}?lang=en`, async (page) => {
    await page.setInputFiles("#pdf-file", scratch("longer.pdf"));
    await heading(page, "This file was changed after it was signed");
    assert.doesNotMatch(await page.locator(".answers").innerText(), /no signature|do not agree/);
    await inspect(page, "changed");
    await page.setInputFiles("#pdf-file", scratch("cut.pdf"));
    await heading(page, "cannot be verified");
    await page.setInputFiles("#pdf-file", scratch("unknown.pdf"));
    await heading(page, "Its issuer cannot be confirmed");
    await page.setInputFiles("#pdf-file", scratch("lapsed.pdf"));
    await heading(page, "certificate has expired");
    await inspect(page, "expired-signer");
    await page.setInputFiles("#pdf-file", scratch("revoked.pdf"));
    await heading(page, "certificate was revoked");
    assert.doesNotMatch(await page.locator(".answers").innerText(), /does not hold|cannot be promised/);

    await page.setInputFiles("#pdf-file", scratch("good.pdf"));
    await heading(page, "checks out");
    await drop(page, "body", "good.pdf", "longer.pdf");
    await page.locator(".verdict").waitFor({ state: "detached" });
  }));
