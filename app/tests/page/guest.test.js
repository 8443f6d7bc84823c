// The page inside a course's site, under that site's rules.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { eventually, pageFile, serve, Tab } = require("./driver");
const { desktop, phone, test } = require("./fixture");

const html = fs.readFileSync(pageFile, "utf8");
const manual = fs.readFileSync(`${__dirname}/../../../docs/browser.md`, "utf8");
const course = `<meta name="viewport" content="width=device-width"><button id="before">Before</button>
  ${manual.match(/<iframe[^]*?<\/iframe>/)[0]}<button id="after">After</button><p style="height: 3000px">`;

async function framed(context) {
  const { site } = await serve({ "/": course, "/shiftscope.html": html });
  const page = await context.newPage();
  await page.goto(site);
  const tab = new Tab(page, page.frames()[1]);
  await tab.titled(/step 0 of/);
  return tab;
}

async function under(policy, context, link = "") {
  const { site } = await serve({
    "/": (response) => response.setHeader("Content-Security-Policy", policy).end(html),
  });
  const page = await context.newPage();
  await page.goto(`${site}/${link}`);
  return page;
}

test("the wheel scrolls the page around a frame", desktop, async ({ context }) => {
  const tab = await framed(context);
  await tab.page.mouse.move(...(await tab.pointOf("picture")));
  await tab.page.mouse.wheel(0, 120);
  await eventually(() => tab.page.evaluate("scrollY > 0"), true);
});

test("the manual's frame fits a phone, and a swipe scrolls past it", phone, async ({ context }) => {
  const tab = await framed(context);
  assert.equal(await tab.page.evaluate("document.documentElement.scrollWidth"), 390);
  await tab.swipe([200, 450], [200, 200]);
  await eventually(() => tab.page.evaluate("scrollY > 100"), true);
});

test("Tab goes through a frame, also from a field or Practice", desktop, async ({ context }) => {
  const tab = await framed(context);
  const focused = (id) => eventually(() => tab.page.evaluate("document.activeElement.id"), id);
  await tab.page.focus("#before");
  await tab.press("Tab", "Tab");
  await focused("after");
  await tab.click("pattern");
  await tab.settle();
  await tab.press("Tab");
  await focused("after");
  await tab.click("tab-practice");
  await tab.titled(/Practice/);
  await tab.press("Shift+Tab");
  await focused("before");
});

for (const [policy, need] of [
  ["default-src 'self'", /script is not allowed.*unsafe-inline/],
  ["script-src 'self'", /script is not allowed.*unsafe-inline/],
  ["default-src 'unsafe-inline'", /forbids WebAssembly.*wasm-unsafe-eval/],
  ["style-src 'self'", /forbids the page's styles/],
]) {
  test(`under ${policy} it says what is forbidden`, desktop, async ({ context }) => {
    const page = await under(policy, context);
    assert.doesNotMatch(await eventually(() => page.innerText("#loading"), need), /Loading/);
  });
}

test("a long export names the worker that the site forbids", desktop, async ({ context }) => {
  const tab = new Tab(
    await under("worker-src 'none'", context, `#a=naive&t=${"a".repeat(150)}&p=aaaaaaab`),
  );
  await tab.titled(/step 0 of/);
  await tab.click("Export", "export", "GIF");
  await tab.settle();
  await tab.press("Control+Enter");
  await tab.says(/worker-src blob:/, 30);
});

test("a host can insert its scripts", desktop, async ({ open }) => {
  const page = html.replace(/<\/?(head|body)>/g, (tag) => `<script>"host"</script>${tag}`);
  const { site } = await serve({ "/": page });
  await (await open(`${site}/`)).titled(/step \d+ of/);
});
