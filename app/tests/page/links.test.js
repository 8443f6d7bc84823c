"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const { eventually, native, pageUrl, serve } = require("./driver");
const { desktop, phone, test } = require("./fixture");

const spurious = "#a=rabin-karp&t=2359023141526739921&p=31415&q=13&step=spurious";

test("every example gives the desktop's trace", desktop, async ({ open }) => {
  const tab = await open();
  const examples = JSON.parse(native("list", "examples", "--format", "json"));
  assert.ok(examples.length > 20);
  for (const { id } of examples) {
    const steps = native("trace", "--example", id, "--format", "jsonl").trim().split("\n").length;
    await tab.follow(`#example=${id}&view=full&step=last`);
    await tab.titled(new RegExp(`step ${steps - 1} of ${steps - 1} `));
    await tab.click("Export", "copy-trace-text");
    await eventually(
      tab.clipboard,
      native("export", "--example", id, "--view", "full", "--copy", "text"),
    );
  }
});

test("a link opens its step, which is also text for a screen reader", desktop, async ({ open }) => {
  const tab = await open(spurious);
  // CLRS, figure 32.5.
  await tab.explains(/^Spurious hit at shift 12.*67399/);
  assert.equal(await tab.frame.getAttribute("#explanation", "aria-live"), "polite");
  await tab.press("End");
  await tab.explains(/1 match, at shift 6/);
});

test("a tour opens from a link, and is where it was after a reload", phone, async ({ open }) => {
  const tab = await open("#learn=kmp");
  await tab.titled(/Naive · step 0 /);
  await tab.tap("click-on");
  await tab.linked("#learn=kmp&course=none&problem=1&step=6");
  await tab.reload();
  await tab.titled(/Naive · step 6 /);
  await tab.tap("click-on");
  await tab.titled(/Naive · step 8 /);
});

test("a toolbar stays at the foot under a greeting and in a tour", phone, async ({ open }) => {
  const tab = await open();
  await tab.press("6");
  for (const link of ["", "#learn=kmp&problem=6"]) {
    if (link) await tab.follow(link);
    await tab.titled(link ? /Break it · step/ : /Break it/);
    assert.ok((await tab.pointOf("restore-code"))[1] > 500, link);
  }
});

test("the address follows edits without filling the history", desktop, async ({ open }) => {
  const tab = await open("#example=kmp-ababaca");
  const entries = await tab.frame.evaluate("history.length");
  await tab.press("ArrowRight", "ArrowRight");
  await tab.linked("#example=kmp-ababaca&step=2");
  await tab.fill("t", "a&b #1+%");
  await tab.fill("p", "+%");
  await tab.press("End", "u");
  const link = await eventually(tab.clipboard, /#a=kmp&t=a%26b%20%231%2B%25&p=%2B%25&step=\d+$/);
  await tab.linked(link.slice(pageUrl.length));
  assert.equal(await tab.frame.evaluate("history.length"), entries);
  await (await open(link)).explains(/1 match, at shift 6/);
});

test("a bad link gets a message, and what a link holds stays text", desktop, async ({ open }) => {
  const tab = await open("#a=kmp&t=abc&p=ab&q=many");
  await tab.says(/^The link was not opened.*“many”/);
  await tab.press("Enter");
  await tab.follow(
    `#t=${encodeURIComponent("<img src=x>%s")}&p=${encodeURIComponent("<img")}&step=match`,
  );
  await tab.explains(/shift 0/);
  await tab.follow("#<b>bold</b>=1");
  await tab.says(/“<b>bold<\/b>”/);
  assert.equal(await tab.frame.locator("img, b").count(), 0);
});

test("a link does not drop unsaved edits unasked", desktop, async ({ open }) => {
  const tab = await open();
  await tab.press("Shift+A");
  await tab.titled(/^\*Untitled lesson/);
  await tab.follow(spurious);
  await tab.says(/^Save this lesson\?/);
  await tab.press("Escape");
  await tab.says(/^(?!Save this)/);
  await tab.titled(/^\*Untitled lesson · Knuth/);
  await tab.linked(/^#(example|a)=kmp/);
});

test("a saved page holds the lesson, and saves itself again", desktop, async ({ open, folder }) => {
  const title = "</script><!-- 图 {{script}}";
  const savePage = (tab) => tab.click("File", "save-page", "Write");
  const first = await open(spurious);
  await first.press("Shift+A");
  await first.fill("t", "9931415");
  await first.fill("Alt+Shift+L", title);
  await first.settle();
  const [file] = await first.downloads(folder, 1, () => savePage(first));
  const bytes = fs.readFileSync(file);
  assert.match(native("run", "--lesson", file, "--problem", "2"), /shift 2/);

  const { site, asked } = await serve({ "/": bytes });
  const student = await open(`${site}/`);
  await student.titled(/^This page's lesson · /);
  await student.press("n", "End", "u");
  await student.explains(/1 match, at shift 2/);
  await eventually(student.clipboard, /\/#problem=2&step=\d+$/);
  assert.deepEqual(asked, ["/"]);
  const [again] = await student.downloads(folder, 1, () => savePage(student));
  assert.ok(fs.readFileSync(again).equals(bytes));
  assert.ok(bytes.includes(String.raw`\u003c/script>\u003c!-- \u56fe {{script}}`));
  await (await open(`${pathToFileURL(again)}#problem=1&step=last`)).explains(/1 match, at shift 6/);
});
