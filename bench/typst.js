// @ts-check
// Usage: node typst.js FOLDER FIRST COUNT. Sets COUNT of the folder's .typ files, each to a PDF beside it.
// Prints the seconds up to the end of the first, and those that the rest took. Node's own start-up is in neither.
'use strict';
const fs = require('node:fs');
const path = require('node:path');

/** What Typst has laid out is kept for this many reports after its last use. */
const CACHE_AGE = 10;

/**
 * Like ours, the file is PDF/A-3u without tags, and is flushed to the disk.
 * @param {import('@myriaddreamin/typst-ts-node-compiler').NodeCompiler} compiler
 * @param {string} source
 * @returns {void}
 */
function setReport(compiler, source) {
    const compiled = compiler.compile({mainFilePath: source});
    const document = compiled.result;
    if (!document) {
        compiled.printDiagnostics();
        process.exit(1);
    }
    const file = fs.openSync(source.replace(/\.typ$/, '.pdf'), 'w');
    fs.writeFileSync(file, compiler.pdf(document, {pdfStandard: 'a-3u', pdfTags: false}));
    fs.fsyncSync(file);
    fs.closeSync(file);
}

/**
 * @param {string} folder
 * @param {number} first
 * @param {number} count
 * @returns {void}
 */
function main(folder, first, count) {
    const names = fs.readdirSync(folder).filter(name => name.endsWith('.typ')).sort();
    const [cold, ...warm] = names.slice(first, first + count).map(name => path.join(folder, name));
    const start = performance.now();
    const compiler = require('@myriaddreamin/typst-ts-node-compiler').NodeCompiler.create({workspace: folder});
    setReport(compiler, cold);
    const between = performance.now();
    for (const source of warm) {
        compiler.evictCache(CACHE_AGE);
        setReport(compiler, source);
    }
    console.log((between - start) / 1000, (performance.now() - between) / 1000);
}

main(path.resolve(process.argv[2]), Number(process.argv[3]), Number(process.argv[4]));
