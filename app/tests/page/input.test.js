"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { eventually, native, scratchFolder } = require("./driver");
const { desktop, phone, tablet, test } = require("./fixture");

const focused = (tab, id) => eventually(() => tab.frame.evaluate("document.activeElement.id"), id);

test("the mouse steps, changes tab and drags the timeline", desktop, async ({ open }) => {
  const tab = await open("#example=kmp-ababaca");
  await tab.click("step");
  await tab.titled(/step 1 of/);
  await tab.page.mouse.move(...(await tab.pointOf("timeline")));
  await tab.page.mouse.down();
  await tab.page.mouse.move(...(await tab.pointOf("picture", 0.99)), { steps: 4 });
  await tab.page.mouse.up();
  await tab.titled(/step (\d+) of \1 /);
  for (const [label, title] of [
    ["Compare", /Side by side/],
    ["Hash lab", /Hash lab/],
    ["Why linear", /Why linear/],
    ["Practice", /Practice/],
  ]) {
    await tab.click(label);
    await tab.titled(title);
  }
});

test("a line of the code is edited, and the edit is in the link", desktop, async ({ open }) => {
  const tab = await open("#example=kmp-ababaca&view=break");
  await tab.titled(/Break it · step/);
  await tab.click("hotspot 11 11");
  await focused(tab, "typing");
  await tab.press("Backspace", "Backspace", "Backspace", "Backspace");
  await tab.page.keyboard.type("q-1");
  await tab.press("Enter");
  await tab.explains(/reports a false match.*sets q to 1, where the original sets q to 0/);
  await tab.linked(/mistake=kmp-by-one/);
  await tab.reload();
  await tab.explains(/reports a false match/);
});

test("a program needs the desktop, and the cases are offered", desktop, async ({ open }) => {
  const tab = await open("");
  const [file] = await tab.downloads(scratchFolder(), 1, () =>
    tab.click("File", "check-program", "Download the cases"),
  );
  assert.deepEqual(
    JSON.parse(fs.readFileSync(file, "utf8")),
    JSON.parse(native("check", "--cases", "--format", "json")),
  );
});

test("dead keys and input methods type into a field", desktop, async ({ open, context }) => {
  const tab = await open("#a=kmp&t=x&p=x");
  const session = await context.newCDPSession(tab.page);
  const compose = async (stages, text) => {
    for (const stage of stages)
      await session.send("Input.imeSetComposition", {
        text: stage,
        selectionStart: stage.length,
        selectionEnd: stage.length,
      });
    await session.send("Input.insertText", { text });
  };
  await tab.press("t");
  await focused(tab, "typing");
  await tab.page.keyboard.type("a b");
  await compose(["´"], "é");
  await compose(["t", "tu", "tu shu"], "图书");
  await tab.page.keyboard.type("😀z");
  await tab.press("Backspace", "Escape");
  await tab.linked(`#a=kmp&t=${encodeURIComponent("a bé图书😀")}&p=x`);
  await focused(tab, "canvas");
});

test("copy, Copy picture and paste use the clipboard", desktop, async ({ open }) => {
  const tab = await open("#a=kmp&t=x&p=ababaca&step=last");
  await tab.press("Control+c");
  // CLRS, figure 32.11.
  await eventually(tab.clipboard, /0 +0 +1 +2 +3 +0 +1/);
  await tab.press("p", "Control+c", "Escape");
  await eventually(tab.clipboard, "ababaca");
  await tab.press("Control+v");
  await tab.explains(/1 match, at shift 0/);
  await tab.press("t", "Home", "z", "End", "Control+v", "Escape");
  await tab.explains(/2 matches, at shifts 1 and 8|2 matches, at shifts 1, 8/);
  await tab.press("Shift+S");
  await eventually(
    () => tab.frame.evaluate("navigator.clipboard.read().then(([item]) => item.types.join())"),
    "image/png",
  );
});

test("the browser keeps its own keys", desktop, async ({ open }) => {
  const tab = await open();
  const taken = (key, more) =>
    tab.frame.evaluate(
      `!document.activeElement.dispatchEvent(new KeyboardEvent("keydown", ${JSON.stringify({ key, code: key.length > 1 ? key : `Key${key.toUpperCase()}`, cancelable: true, ...more })}))`,
    );
  for (const key of "tnwlrdfkeq=-") assert.equal(await taken(key, { ctrlKey: true }), false, key);
  for (const key of ["F5", "F11", "F12"]) assert.equal(await taken(key), false, key);
  assert.equal(await taken("ArrowLeft", { altKey: true }), false);
  assert.equal(await taken("Tab", { shiftKey: true }), false);
  assert.equal(await taken("z", { ctrlKey: true }), true);
  await tab.press("Alt+Shift+Digit2");
  await tab.titled(/Side by side/);
});

test(
  "a Mac has Cmd",
  { ...desktop, userAgent: "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)" },
  async ({ open }) => {
    const tab = await open("#example=rk-31415");
    await tab.press("x");
    await tab.says(/Cmd\+Z/);
    await tab.press("Meta+z");
    await tab.linked(/^#example=rk-31415/);
    await tab.press("t", "ArrowRight", "Meta+a", "7", "Escape");
    await tab.linked(/&t=7&/);
  },
);

test("practice takes typed answers", desktop, async ({ open }) => {
  const tab = await open("#a=kmp&seed=42");
  await tab.explains(/π\[2\]/);
  await tab.press("0", "Enter");
  await tab.titled(/1 of 1 right/);
  await tab.press("Alt+Shift+Digit6", "ArrowUp", "Enter");
  await tab.titled(/^Rabin–Karp/);
});

test("a table's row is typed with spaces, and keywords with commas", desktop, async ({ open }) => {
  const tab = await open("#a=kmp&t=a&p=abaabc&practice=table");
  await tab.titled(/0 of 0 right/);
  await tab.page.keyboard.type("0 0 1 1 2 0\n");
  await tab.titled(/6 of 6 right/);
  await tab.follow("#a=aho-corasick&t=ushers&p=x");
  await tab.titled(/^Aho/);
  await tab.fill("p", "he, she");
  await tab.press("End");
  await tab.explains(/Done: 2 matches/);
  await tab.linked(/&p=he&p=she&/);
});

test("a clicker's F5 starts a lesson", desktop, async ({ open }) => {
  const tab = await open();
  await tab.press("Shift+A");
  await tab.titled(/lesson/);
  await tab.press("F5");
  await tab.says(/^Page Down goes on/);
});

test("presenting fills the screen until the browser leaves it", desktop, async ({ open }) => {
  const tab = await open("#example=kmp-ababaca");
  const full = () => tab.frame.evaluate("document.fullscreenElement !== null");
  await tab.click("present");
  await eventually(full, true);
  await tab.press("PageDown");
  await tab.titled(/step 1 of/);
  await tab.frame.evaluate("document.exitFullscreen()");
  await tab.settle();
  await tab.click("Compare");
  await tab.titled(/Side by side/);
  assert.equal(await full(), false);
});

test("a finger taps, types and drags on a tablet", tablet, async ({ open }) => {
  const tab = await open("#a=rabin-karp&t=2359023141526739921&p=31415&q=13");
  await tab.tap("step");
  await tab.titled(/step 1 of/);
  await tab.swipe(await tab.pointOf("q slider", 0.2), await tab.pointOf("q slider", 1.5));
  await tab.linked(/&q=100&/);
  await tab.tap("pattern");
  await focused(tab, "typing");
  await tab.page.keyboard.insertText("26");
  await tab.linked(/&p=3141526&/);
});

test("a phone steps, scrolls its menus and answers", phone, async ({ open }) => {
  const tab = await open("#example=kmp-ababaca");
  await tab.tap("step");
  await tab.titled(/step 1 of/);
  // A swipe over the picture scrolls it, and presses nothing.
  await tab.swipe(await tab.pointOf("picture", 0.5, 0.9), await tab.pointOf("picture", 0.5, 0.1));
  await tab.tap("Menu", "Examples");
  await tab.settle();
  await tab.titled(/step 1 of/);
  const { title } = JSON.parse(native("list", "examples", "--format", "json")).findLast(({ id }) =>
    id.startsWith("ac-"),
  );
  assert.equal(await tab.placeNow(title), null);
  const [foot, head] = [await tab.pointOf("timeline"), await tab.pointOf("pattern")];
  for (let swipes = 0; swipes < 4; ++swipes) await tab.swipe(foot, [foot[0], head[1]]);
  await tab.tap(title);
  await tab.titled(/^Aho–Corasick/);
  await tab.follow("#a=kmp&seed=42");
  await tab.titled(/Practice/);
  await focused(tab, "canvas");
  await tab.tap("answer");
  await focused(tab, "typing");
  await tab.page.keyboard.insertText("0");
  await tab.tap("check");
  await tab.titled(/1 of 1 right/);
});
