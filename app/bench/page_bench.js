// The page's targets, each beside its baseline.
"use strict";
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { gzipSync } = require("node:zlib");
const { build, launch, nativeFolder, pageFile, scratchFolder } = require("../tests/page/driver");

/** @typedef {import("playwright-core").Browser} Browser */

/** @param {number[]} values */
const median = (values) => values.sort((one, other) => one - other)[values.length >> 1];

/**
 * @param {string} what
 * @param {number} measured
 * @param {number} baseline
 * @param {"ms" | "MB"} unit a time's target is a ratio, and a size's is not
 * @param {number} target
 */
function report(what, measured, baseline, unit, target) {
  const ratio = measured / baseline;
  const met = (unit === "ms" ? ratio : measured) <= target ? "met" : "MISSED";
  const figures = `${measured.toFixed(3).padStart(9)} ${unit}  / ${baseline.toFixed(3).padStart(8)} = ${ratio.toFixed(2).padStart(7)}×`;
  console.log(
    `  ${what.padEnd(34)}${figures}   target ${String(target)}${unit === "ms" ? "×" : " MB"}  ${met}`,
  );
}

/**
 * One file around a program that Emscripten has linked into a single script.
 * @param {string} name
 */
function pageAround(name) {
  const file = path.join(scratchFolder(), `${name}.html`);
  const script = fs.readFileSync(path.join(build, "web", `${name}.js`), "utf8");
  const opening = `<!DOCTYPE html><canvas></canvas><script>var Module = { canvas: document.querySelector("canvas") };`;
  fs.writeFileSync(file, `${opening}\n${script}</script>`);
  return file;
}

/**
 * Each program puts a "·" in its title with its first frame. Reading a pixel waits for the drawing.
 * @param {Browser} browser
 * @param {string} file
 */
async function firstFrame(browser, file) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(`window.drawn = new Promise((done) => {
    new MutationObserver(() => {
      if (!document.title.includes("·")) return;
      const gl = document.querySelector("canvas").getContext("webgl2");
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      done(performance.now());
    }).observe(document, { childList: true, subtree: true });
  })`);
  await page.goto(pathToFileURL(file).href);
  const time = Number(await page.evaluate("drawn"));
  await page.close();
  return time;
}

/** @param {Browser} browser */
async function measureStart(browser) {
  console.log("\nThe page, 1440 × 900\n  baseline: an empty Emscripten GLFW and Dear ImGui page");
  const empty = pageAround("empty_window");
  const [size, emptySize] = [pageFile, empty].map(
    (file) => gzipSync(fs.readFileSync(file)).length / 1e6,
  );
  report("the file, compressed", size, emptySize, "MB", 3);
  const ours = [];
  const theirs = [];
  for (let round = 0; round < 11; ++round) {
    ours.push(await firstFrame(browser, pageFile));
    theirs.push(await firstFrame(browser, empty));
  }
  report("navigation to first frame", median(ours), median(theirs), "ms", 2);
}

/** @param {Browser} browser */
async function measureRecording(browser) {
  console.log("\nRecording 4M symbols of DNA in the page\n  baseline: the same program, native");
  const page = await browser.newPage();
  /** @type {string[]} */
  const lines = [];
  page.on("console", (line) => lines.push(line.text()));
  await Promise.all([
    page.waitForEvent("console", { predicate: (line) => line.text() === "done", timeout: 120_000 }),
    page.goto(pathToFileURL(pageAround("recording_times")).href, { waitUntil: "commit" }),
  ]);
  await page.close();
  const own = execFileSync(path.join(nativeFolder, "recording_times"), { encoding: "utf8" }).split(
    "\n",
  );
  for (const [place, line] of lines.slice(0, -1).entries()) {
    const [name, usual, first] = line.split(" ");
    const [, nativeUsual, nativeFirst] = own[place].split(" ");
    report(name, Number(usual), Number(nativeUsual), "ms", 2);
    report(`${name}, first run`, Number(first), Number(nativeFirst), "ms", 2);
  }
}

async function main() {
  const browser = await launch();
  try {
    await measureStart(browser);
    await measureRecording(browser);
  } finally {
    await browser.close();
  }
}

void main();
