// One browser for a file of tests, and a new profile for each test.
"use strict";
const assert = require("node:assert/strict");
const { test: plainTest, after } = require("node:test");
const { launch, pageUrl, scratchFolder, Tab } = require("./driver");

let launched;
after(async () => (await launched)?.close());

const desktop = {
  viewport: { width: 1280, height: 720 },
  permissions: ["clipboard-read", "clipboard-write"],
};
const tablet = { viewport: { width: 1180, height: 760 }, hasTouch: true, isMobile: true };
const phone = { ...tablet, viewport: { width: 390, height: 720 }, deviceScaleFactor: 2 };

/** `body` gets `open`, for a fragment or a whole address, the browser's context and a folder. */
function test(name, device, body) {
  plainTest(name, async () => {
    const context = await (await (launched ??= launch())).newContext(device);
    const errors = [];
    context.on("weberror", (thrown) => errors.push(thrown.error().message));
    const open = (link = "") => Tab.open(context, link.includes("://") ? link : pageUrl + link);
    try {
      await body({ open, context, folder: scratchFolder() });
      assert.deepEqual(errors, []);
    } finally {
      await context.close();
    }
  });
}

module.exports = { desktop, phone, tablet, test };
