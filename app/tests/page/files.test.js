"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { eventually, native } = require("./driver");
const { desktop, test } = require("./fixture");

const samples = path.join(__dirname, "../samples");
const printed = (...words) => execFileSync(words[0], words.slice(1), { encoding: "utf8" });

function written(folder, name, bytes) {
  fs.writeFileSync(path.join(folder, name), bytes);
  return path.join(folder, name);
}

/** In the export dialog, a typed ending chooses the format. */
async function exportAs(tab, name) {
  await tab.press("Alt+Shift+E");
  await tab.click("path");
  await tab.press("Control+a");
  await tab.page.keyboard.type(name);
  await tab.settle();
  await tab.press("Enter");
}

test("each format downloads as the desktop writes it", desktop, async ({ open, folder }) => {
  const tab = await open("#a=kmp&t=abcabd&p=abd&step=7");
  const desktops = (name, ...words) => {
    native("export", "-t", "abcabd", "-p", "abd", "-o", path.join(folder, name), ...words);
    return path.join(folder, name);
  };
  const download = async (name) => (await tab.downloads(folder, 1, () => exportAs(tab, name)))[0];
  for (const name of ["图 1.svg", "a.tex", "a.shiftscope"]) {
    const ours = fs.readFileSync(await download(name), "utf8");
    assert.equal(ours, fs.readFileSync(desktops(`own ${name}`, "--step", "7"), "utf8"), name);
  }
  await tab.says("Downloaded a.shiftscope");
  assert.equal(
    printed("pdftotext", await download("a.pdf"), "-"),
    printed("pdftotext", desktops("own.pdf", "--step", "7"), "-"),
  );

  const png = await download("a.png");
  native("export", "--lesson", png, "-o", path.join(folder, "reopened.shiftscope"));
  assert.deepEqual(
    fs.readFileSync(path.join(folder, "reopened.shiftscope")),
    fs.readFileSync(path.join(folder, "a.shiftscope")),
  );

  assert.deepEqual(
    fs.readFileSync(await download("a.html")),
    fs.readFileSync(desktops("own.html")),
  );
  const frames = (gif) => printed("identify", "-format", "%W %H %T\n", gif);
  assert.equal(frames(await download("a.gif")), frames(desktops("own.gif")));
  // A film has left All chosen.
  const series = printed("unzip", "-t", await download("steps.svg"));
  assert.match(series, /steps\.zip[^]*steps-000\.svg +OK[^]*steps-007\.svg +OK[^]*No errors/);
});

test("encodings are guessed as on the desktop", desktop, async ({ open, folder }) => {
  const tab = await open("#a=kmp&t=x&p=x");
  for (const [k, { text, hex }] of require("../encoded_texts.json").entries()) {
    await tab.drop(written(folder, `${k}.txt`, Buffer.from(hex, "hex")));
    await tab.says(new RegExp(`^“${k}.txt” was read as`));
    await eventually(() => decodeURIComponent(tab.page.url()).includes(`t=${text}&`), true);
  }
});

test("a worksheet and its answers download", desktop, async ({ open, folder }) => {
  const tab = await open();
  const files = await tab.downloads(folder, 2, async () => {
    await tab.click("Export", "worksheet");
    await tab.settle();
    await tab.press("Control+Enter");
  });
  const own = [path.join(folder, "1.pdf"), path.join(folder, "2.pdf")];
  native("worksheet", "--seed", "1", "-o", own[0], "--answers", own[1]);
  for (const k of [0, 1])
    assert.equal(printed("pdftotext", files[k], "-"), printed("pdftotext", own[k], "-"));
});

test("a long export leaves the page free, and can be cancelled", desktop, async ({ open }) => {
  const tab = await open(`#a=naive&t=${"a".repeat(150)}&p=aaaaaaab`);
  let downloads = 0;
  tab.page.on("download", () => ++downloads);
  await exportAs(tab, "long.gif");
  await tab.says("Exporting…");
  await tab.press("ArrowRight");
  await tab.titled(/step 1 of/);
  await tab.press("Escape");
  await tab.says("Exporting was cancelled.");
  await eventually(() => tab.page.workers().length, 0);
  assert.equal(downloads, 0);
});

test("an export works where workers are forbidden", desktop, async ({ open, context, folder }) => {
  await context.addInitScript("delete window.Worker");
  const tab = await open();
  const [file] = await tab.downloads(folder, 1, () => exportAs(tab, "a.png"));
  assert.equal(native("run", "--lesson", file), native("run", "--example", "kmp-first"));
});

test(
  "files open by picker and by drop, and a lesson saves as a download",
  desktop,
  async ({ open, folder }) => {
    const tab = await open("#a=kmp&t=x&p=%C5%99");
    const chooser = tab.page.waitForEvent("filechooser");
    await tab.settle();
    await tab.press("Control+o");
    // “Příliš žluťoučký kůň úpěl ďábelské ódy”, in Windows-1250.
    const czech = Buffer.from(
      "P\xf8\xedli\x9a \x9elu\x9dou\xe8k\xfd k\xf9\xf2 \xfap\xecl \xef\xe1belsk\xe9 \xf3dy",
      "latin1",
    );
    await (await chooser).setFiles(written(folder, "czech.txt", czech));
    await tab.says(/WINDOWS-1250/i);
    await tab.press("End");
    await tab.explains(/1 match, at shift 1\./);

    for (const sample of fs.readdirSync(samples).filter((name) => name.startsWith("version"))) {
      await tab.drop(path.join(samples, sample));
      await tab.says(new RegExp(`^Opened “${sample}”`));
    }
    await tab.drop(
      written(
        folder,
        "week 3.shiftscope",
        fs.readFileSync(path.join(samples, "version-1.shiftscope")),
      ),
    );
    await tab.titled(/^week 3/);
    await tab.press("Shift+A");
    await tab.titled(/^\*week 3/);
    const [saved] = await tab.downloads(path.join(folder, "saved"), 1, () =>
      tab.press("Control+s"),
    );
    await tab.titled(/^week 3/);
    const problems = (file) => JSON.parse(fs.readFileSync(file, "utf8")).problems.length;
    assert.equal(problems(saved), problems(path.join(folder, path.basename(saved))) + 1);
  },
);

test(
  "what is past a browser's limits is refused with the reason",
  desktop,
  async ({ open, folder }) => {
    const tab = await open(`#a=naive&t=a&p=${"a".repeat(1023)}b`);
    await tab.drop(written(folder, "huge.txt", "a".repeat(8 * 2 ** 20 + 1)));
    await tab.says(/past the limit of 8 MiB/);
    await tab.press("Enter");
    await tab.drop(written(folder, "worst.txt", "a".repeat(8 * 2 ** 20)));
    await tab.titled(/cannot run/);
    await tab.says(/two seconds|limit of 2,000,000,000/);
  },
);

test("a text is indexed up to the page's limit", desktop, async ({ open, folder }) => {
  const tab = await open("#a=suffix-array&t=a&p=aaa");
  await tab.drop(written(folder, "long.txt", "a".repeat(500_001)));
  await tab.says(/500,000 here.*desktop program/);
  await tab.drop(written(folder, "worst.txt", "a".repeat(500_000)));
  await tab.titled(/step 0 of/);
  await tab.press("End");
  await tab.explains(/499,998 matches/);
});
