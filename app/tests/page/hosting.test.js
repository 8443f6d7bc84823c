"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { eventually, pageFile, pageUrl, serve, Tab } = require("./driver");
const { desktop, test } = require("./fixture");

const html = fs.readFileSync(pageFile);

/** The colour of the page's background, as it is on show. */
async function isDark(tab) {
  const png = await tab.page.screenshot({ clip: { x: 2, y: 2, width: 1, height: 1 } });
  const red = await tab.frame.evaluate(`(async () => {
    const pen = new OffscreenCanvas(1, 1).getContext("2d");
    pen.drawImage(await createImageBitmap(new Blob([Uint8Array.of(${png.join()})])), 0, 0);
    return pen.getImageData(0, 0, 1, 1).data[0];
  })()`);
  return red < 128;
}

test("settings, a typed problem and unsaved edits survive a reload", desktop, async ({ open }) => {
  const tab = await open("#example=kmp-ababaca");
  await tab.press("d");
  await tab.fill("t", "xxababaca");
  await tab.press("End");
  await tab.reload();
  await tab.explains(/1 match, at shift 2/);
  assert.equal(await isDark(tab), true);
  await tab.press("Shift+A");
  await tab.fill("p", "ca");
  await tab.press("End");
  await tab.linked(/p=ca&step=/);
  await tab.reload();
  await tab.titled(/^\*Untitled lesson/);
  await tab.explains(/1 match, at shift 7/);
  await tab.says("");
});

test(
  "a tab is offered the edits of a closed one, but not of an open one",
  desktop,
  async ({ open }) => {
    const first = await open();
    await first.press("Shift+A");
    await eventually(() => first.frame.evaluate("Object.keys(localStorage).join()"), /unsaved/);
    const second = await open("#a=naive&t=ab&p=b");
    await second.settle();
    await second.says("");
    await first.page.close({ runBeforeUnload: true });
    await second.settle();
    await second.reload();
    await second.titled(/^Naive/);
    await second.says(/^Restore a lesson that was not saved\? It has 2 problems/);
  },
);

test("it runs in a frame with no storage, and asks for nothing", desktop, async ({ context }) => {
  const { site, asked } = await serve({
    "/": '<link rel="icon" href="data:,"><iframe sandbox="allow-scripts" src="/app#example=kmp-ababaca" width="1100" height="680"></iframe>',
    "/app": html,
  });
  const page = await context.newPage();
  await page.goto(site);
  const tab = new Tab(page, page.frames()[1]);
  await tab.titled(/step 0 of/);
  await assert.rejects(tab.frame.evaluate("localStorage"));
  await tab.click("status");
  await tab.press("ArrowRight");
  await tab.titled(/step 1 of/);
  await tab.press("Shift+A");
  await tab.says(/would not survive.*store nothing/);
  await tab.press("Shift+S");
  await tab.says(/^Nothing was copied.*Save picture/);
  assert.deepEqual(asked, ["/", "/app"]);
});

test(
  "it shows progress while it loads, and says if it is cut short",
  desktop,
  async ({ context }) => {
    let pending;
    const { site } = await serve({
      "/": (response) => (pending = response).write(html.subarray(0, html.length / 2)),
    });
    const page = await context.newPage();
    await page.goto(site, { waitUntil: "commit" });
    await eventually(
      () => page.evaluate("Math.abs(document.querySelector('progress')?.position - 0.45) < 0.1"),
      true,
    );
    assert.ok(await page.isVisible("progress"));
    pending.end();
    await eventually(() => page.innerText("#loading"), /did not arrive whole/);
  },
);

for (const [lacking, script] of [
  ["WebAssembly", "delete window.WebAssembly"],
  ["WebGL 2", "HTMLCanvasElement.prototype.getContext = () => null"],
]) {
  test(`it says that it needs ${lacking}`, desktop, async ({ context }) => {
    await context.addInitScript(script);
    const page = await context.newPage();
    await page.goto(pageUrl);
    await eventually(() => page.innerText("#loading"), new RegExp(`needs ${lacking}`));
  });
}

test("it draws nothing while idle", desktop, async ({ open, context }) => {
  await context.addInitScript(`{
    const ask = requestAnimationFrame;
    window.asked = 0;
    window.requestAnimationFrame = (then) => (++asked, ask(then));
  }`);
  const tab = await open();
  await tab.press("ArrowRight");
  const framesInASecond = () =>
    tab.frame.evaluate(
      "new Promise((done) => { asked = 0; setTimeout(() => done(asked), 1500); })",
    );
  await eventually(framesInASecond, 0);
  await tab.press("Space");
  assert.ok((await framesInASecond()) > 0);
});

test(
  "the picture comes back after the browser has taken its context",
  desktop,
  async ({ open }) => {
    const tab = await open("#example=kmp-ababaca&step=20");
    await tab.settle();
    const before = await tab.page.screenshot();
    await tab.frame.evaluate(`{
    const taker = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context");
    (window.loss = taker).loseContext();
  }`);
    await tab.page.getByText("The browser has stopped drawing").waitFor();
    await tab.frame.evaluate("loss.restoreContext()");
    await eventually(async () => before.equals(await tab.page.screenshot()), true);
  },
);

test("the browser's fonts draw what the built-in ones lack", desktop, async ({ open, context }) => {
  await context.addInitScript(`{
    const { fillText } = OffscreenCanvasRenderingContext2D.prototype;
    window.drawn = new Set();
    OffscreenCanvasRenderingContext2D.prototype.fillText = function (words, ...place) {
      drawn.add(words);
      fillText.call(this, words, ...place);
    };
  }`);
  const tab = await open();
  const drawn = async () =>
    (await tab.frame.evaluate("[...drawn]")).map((words) => `<${words}>`).join("");
  const words = ["图书", "مرحبا", "हिन्दी", "👩‍🔬"];
  await tab.press("Alt+Shift+L");
  await tab.settle();
  await tab.page.keyboard.insertText(`T ${words.join(" ")}`);
  await tab.press("Escape");
  // A title has each word whole, so that it is shaped.
  for (const word of words) await eventually(drawn, new RegExp(`<${word}>`));
  assert.doesNotMatch(await drawn(), /T/);
});
