// What a screen reader is given.
"use strict";
const path = require("node:path");
const { eventually } = require("./driver");
const { desktop, phone, test } = require("./fixture");

const reads = (tab, wanted) => eventually(() => tab.frame.locator("main").ariaSnapshot(), wanted);
const has = (tab, id, wanted) => eventually(() => tab.frame.textContent(`#${id}`), wanted);

test("it gets the title, the fields and the table", desktop, async ({ open }) => {
  const tab = await open("#example=kmp-ababaca&step=last");
  await reads(tab, /heading "ababaca: the lecture example/);
  await reads(tab, /term: Pattern\s+- definition: ababaca/);
  await reads(tab, /row "π\[.\] 0 0 1 2 3 0 1"/);
  await tab.press("p");
  await eventually(() => tab.frame.getAttribute("#typing", "aria-label"), "Pattern");
  await eventually(() => tab.frame.getAttribute("#typing", "aria-description"), "ababaca");
});

test("in Practice the table gives no answer away", desktop, async ({ open }) => {
  for (const drill of ["table", "predict"])
    await reads(await open(`#example=kmp-ababaca&practice=${drill}`), /row "π\[.\]( 0)?":/);
});

test("it gets the item in focus in menus and dialogs", desktop, async ({ open }) => {
  const tab = await open();
  await tab.press("w", "ArrowDown");
  await has(tab, "focused", "CLRS");
  await tab.press("Escape", "g");
  await has(tab, "popup", /^Go to/);
  await tab.press("Tab");
  await has(tab, "focused", "Go, button");
});

test("a phone goes from stop to stop, with the captions", phone, async ({ open }) => {
  const tab = await open();
  await tab.drop(path.join(__dirname, "../samples/version-3.shiftscope"));
  await tab.tap("click-on");
  await has(tab, "caption", "哈希值相同，窗口却不同。");
  await tab.pointOf("caption band");
});
