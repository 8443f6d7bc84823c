// Several pages, handouts and frames on one site.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { eventually, native, pageFile, scratchFolder, serve, Tab } = require("./driver");
const { desktop, test } = require("./fixture");

const html = fs.readFileSync(pageFile);
const sample = (name) => path.join(__dirname, "../samples", name);

function handout(lesson) {
  const file = path.join(scratchFolder(), "handout.html");
  native("handout", sample(lesson), "-o", file, "--page", pageFile);
  return fs.readFileSync(file);
}

const [first, second] = [handout("version-3.shiftscope"), handout("version-2.shiftscope")];
const frames = (...sources) =>
  sources.map((src) => `<iframe src="${src}" width="600" height="620"></iframe>`).join("");

async function framesOf(page) {
  const tabs = page
    .frames()
    .slice(1)
    .map((frame) => new Tab(page, frame));
  for (const tab of tabs) await tab.titled(/ · shiftscope$/);
  return tabs;
}

async function retitle(tab, title) {
  await tab.fill("Alt+Shift+L", title);
  await tab.titled(/^\*/);
}

test("two handouts keep their own lessons, also at one path", desktop, async ({ open }) => {
  const { site } = await serve({ "/view?1": first, "/view?2": second });
  const tab = await open(`${site}/view?2`);
  await tab.page.goto(`${site}/view?1`);
  await tab.titled(/Rabin–Karp/);
  await retitle(tab, "Mine");
  await tab.page.goBack();
  await tab.titled(/^This page's lesson · KMP \(next\)/);
  await tab.reload();
  await tab.titled(/^This page's lesson · KMP \(next\)/);
  await tab.says("");
  await tab.page.goto(`${site}/view?1`);
  await tab.says(/^Restore a lesson.*“Mine”/);
});

test("a handout asks only about its own drafts", desktop, async ({ open }) => {
  const { site } = await serve({ "/view?1": first, "/view?2": second });
  const tab = await open(`${site}/view?1`);
  await retitle(tab, "Of the first");
  await tab.page.goto(`${site}/view?2`);
  await tab.titled(/KMP \(next\)/);
  await retitle(tab, "Of the second");
  await tab.page.goto(`${site}/view?1`);
  await tab.says(/^Restore a lesson.*“Of the first”/);
  await tab.click("Later");
  await tab.says("");
});

test("a handout leaves the plain page the student's own problem", desktop, async ({ open }) => {
  const { site } = await serve({ "/plain": html, "/week": first });
  const tab = await open(`${site}/plain`);
  await tab.fill("t", "xxababaca");
  await tab.page.goto(`${site}/week`);
  await tab.titled(/Rabin–Karp/);
  await tab.press("ArrowRight");
  await tab.page.goto(`${site}/plain`);
  await tab.titled(/^Knuth/);
  await tab.press("End");
  await tab.explains(/1 match, at shift 2/);
});

test("two frames come back with their own problems", desktop, async ({ context }) => {
  const { site } = await serve({ "/": frames("/app", "/app"), "/app": html, "/away": "<p>" });
  const page = await context.newPage();
  await page.goto(site);
  for (const [k, tab] of (await framesOf(page)).entries()) {
    await tab.click("picture");
    await tab.fill("t", `${"x".repeat(k + 1)}ababaca`);
    await tab.press("End");
    await tab.linked(/step=/);
  }
  await page.goto(`${site}/away`);
  for (const comeBack of [() => page.goBack(), () => page.reload()]) {
    await comeBack();
    for (const [k, tab] of (await framesOf(page)).entries())
      await tab.explains(new RegExp(`1 match, at shift ${k + 1}`));
  }
});

test("an edited frame outlasts a site that clears the storage", desktop, async ({ context }) => {
  const { site } = await serve({
    "/": `<script>localStorage.clear()</script>${frames("/week", "/week")}`,
    "/week": first,
  });
  const page = await context.newPage();
  const asked = [];
  page.on("dialog", (dialog) => (asked.push(dialog.type()), dialog.accept()));
  await page.goto(site);
  let [edited, other] = await framesOf(page);
  await edited.click("status");
  await retitle(edited, "Mine");
  await page.reload();
  assert.deepEqual(asked, ["beforeunload"]);
  [edited, other] = await framesOf(page);
  await edited.titled(/^\*/);
  await other.titled(/^This page's lesson/);
  await other.says("");
});

test("a reload keeps the place and the score in Practice", desktop, async ({ open }) => {
  const { site } = await serve({ "/plain": html, "/week": second });
  for (const link of ["/plain#a=kmp&seed=42&practice=table", "/week#problem=1&practice=table"]) {
    const tab = await open(site + link);
    await tab.settle();
    await tab.press("0", "Enter");
    await tab.titled(/1 of 1 right/);
    const question = await tab.frame.textContent("#explanation");
    await tab.reload();
    await tab.titled(/1 of 1 right/);
    await tab.explains(question);
    await tab.page.close();
  }
});

for (const version of [1, 2]) {
  test(`what version ${version} of the storage holds opens`, desktop, async ({ open, context }) => {
    const { site } = await serve({ "/": "<p>", "/shiftscope.html": html });
    const page = await context.newPage();
    await page.goto(site);
    const stored = fs.readFileSync(sample(`storage-${version}.json`), "utf8");
    await page.evaluate(`Object.assign(localStorage, ${stored}) && 0`);
    const tab = await open(`${site}/shiftscope.html`);
    await tab.says(/^Restore a lesson.*“Left behind”/);
    await tab.titled(/^Naive/);
    await tab.click("Discard");
    await eventually(() => page.evaluate("/unsaved/.test(Object.keys(localStorage))"), false);
  });
}
