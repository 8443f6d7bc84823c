// Opens the page in Chromium and uses it as a person would.
"use strict";
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const http = require("node:http");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const build = path.resolve(__dirname, "../../../build");
const pageFile = path.join(build, "shiftscope.html");
const pageUrl = pathToFileURL(pageFile).href;
const nativeFolder = process.env.SHIFTSCOPE_NATIVE ?? build;

/** What the desktop program prints. */
function native(...words) {
  return execFileSync(path.join(nativeFolder, "shiftscope"), words, {
    encoding: "utf8",
    stdio: "pipe",
  });
}

function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "shiftscope-page-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true }));
  return folder;
}

function launch(...flags) {
  return chromium.launch({
    executablePath:
      process.env.SHIFTSCOPE_CHROMIUM ??
      execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--enable-unsafe-swiftshader", "--disable-quic", ...flags],
  });
}

/** Serves `pages`, each a text or a handler, on this machine. Also lists the paths asked for. */
async function serve(pages) {
  const asked = [];
  const server = http.createServer((request, response) => {
    asked.push(request.url);
    const page = pages[request.url] ?? "";
    // As an old server might, it names the wrong encoding.
    response.setHeader("Content-Type", "text/html; charset=iso-8859-1");
    if (typeof page === "function") page(response);
    else response.end(page);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  server.unref();
  return { site: `http://127.0.0.1:${server.address().port}`, asked };
}

/** Waits until `read` gives something that matches, and returns that. */
async function eventually(read, wanted, seconds = 15) {
  const fits =
    wanted instanceof RegExp ? (value) => wanted.test(value) : (value) => value === wanted;
  for (const end = Date.now() + 1000 * seconds; ;) {
    const value = await read();
    if (fits(value)) return value;
    if (Date.now() > end)
      throw new Error(`Expected ${wanted}, but it stayed ${JSON.stringify(value)}`);
    await new Promise((later) => setTimeout(later, 25));
  }
}

class Tab {
  /** `frame` is the one that holds the program. */
  constructor(page, frame = page.mainFrame()) {
    this.page = page;
    this.frame = frame;
  }

  static async open(context, url) {
    const tab = new Tab(await context.newPage());
    await tab.page.goto(url);
    await tab.titled(/ · shiftscope$/);
    return tab;
  }

  titled = (wanted) => eventually(() => this.frame.title(), wanted);
  explains = (wanted) => eventually(() => this.frame.textContent("#explanation"), wanted);
  says = (wanted, seconds) => eventually(() => this.frame.textContent("#message"), wanted, seconds);
  linked = (wanted) => eventually(() => this.frame.evaluate("location.hash"), wanted);
  follow = (fragment) => this.frame.evaluate(`location.hash = ${JSON.stringify(fragment)}`);
  clipboard = () => this.frame.evaluate("navigator.clipboard.readText()");
  settle = () => this.page.waitForTimeout(300);

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types over the field that `key` goes to, and leaves it. */
  async fill(key, words) {
    await this.press(key);
    await eventually(() => this.frame.evaluate("document.activeElement.id"), "typing");
    await this.page.keyboard.type(words);
    await this.press("Escape");
  }

  /** A command or a field by its id, or anything by its label; null if it is not on show. */
  async placeNow(name) {
    const canvas = this.frame.locator("#canvas");
    const places = () => canvas.evaluate((own) => own.places());
    const line = (await eventually(places, /./))
      .split("\n")
      .map((words) => words.split(" "))
      .findLast((words) => words.slice(4).join(" ") === name);
    if (!line) return null;
    const box = await canvas.boundingBox();
    const scale = box.width / (await canvas.evaluate((own) => own.width));
    const [x, y, width, height] = line.map((pixels) => pixels * scale);
    return { x: box.x + x, y: box.y + y, width, height };
  }

  /** Waits for it, and returns the point that lies these shares across and down it. */
  async pointOf(name, across = 0.5, down = 0.5) {
    let place;
    const look = async () => {
      place = await this.placeNow(name);
      return place ? name : "absent";
    };
    await eventually(look, name);
    return [place.x + across * place.width, place.y + down * place.height];
  }

  async click(...names) {
    for (const name of names) await this.page.mouse.click(...(await this.pointOf(name)));
  }

  async tap(...names) {
    for (const name of names) await this.page.touchscreen.tap(...(await this.pointOf(name)));
  }

  async reload() {
    await this.page.reload();
    await this.titled(/ · shiftscope$/);
  }

  /** Returns the paths of the `count` files that `act` downloads. */
  async downloads(folder, count, act) {
    const started = [];
    const note = (download) => started.push(download);
    this.page.on("download", note);
    await act();
    await eventually(() => started.length, count, 60);
    this.page.off("download", note);
    const paths = started.map((download) => path.join(folder, download.suggestedFilename()));
    await Promise.all(started.map((download, k) => download.saveAs(paths[k])));
    return paths;
  }

  /** Drops a file as the system does. */
  async drop(file) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [file], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", { type, x: 200, y: 300, data });
  }

  async swipe([fromX, fromY], [toX, toY]) {
    const session = await this.page.context().newCDPSession(this.page);
    const touch = (type, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x: fromX, y: fromY });
    for (let part = 1; part <= 8; ++part)
      await touch("touchMove", {
        x: fromX + ((toX - fromX) * part) / 8,
        y: fromY + ((toY - fromY) * part) / 8,
      });
    await touch("touchEnd");
  }
}

module.exports = {
  build,
  eventually,
  launch,
  native,
  nativeFolder,
  pageFile,
  pageUrl,
  scratchFolder,
  serve,
  Tab,
};
