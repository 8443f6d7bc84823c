// node assemble.js OUTPUT TEMPLATE WASM ICON RUNTIME SCRIPT LICENCE...: writes the one file.
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const zlib = require("node:zlib");

const [output, template, wasm, icon, runtime, script, ...licences] = process.argv.slice(2);
/** A multiple of four, so that each piece decodes on its own. */
const pieceLength = 65_536;

/** @param {string} file */
const textOf = (file) => fs.readFileSync(file, "utf8");

/**
 * All of the page is ASCII, so it survives a server that names another encoding. A host inserts its
 * own scripts at the first "</body>" or such that it finds, so none may stand in a string.
 * @param {string} text
 */
function forScriptElement(text) {
  if (/<\/script|<!--/i.test(text)) throw new Error("A part of the page would end its element.");
  return text.replace(
    /[^\0-~]|<(?=\/?(?:html|head|body)\b)/gi,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * @param {string} place a file or a folder
 * @returns {string}
 */
function noticesIn(place) {
  if (!fs.existsSync(place)) return "";
  if (!fs.statSync(place).isDirectory())
    return `\n==== ${path.basename(path.dirname(place))}: ${path.basename(place)}\n\n${textOf(place)}`;
  return fs
    .readdirSync(place)
    .map((name) => noticesIn(path.join(place, name)))
    .join("");
}

const packed = zlib.gzipSync(fs.readFileSync(wasm), { level: 9 }).toString("base64");
const pieces = packed.match(new RegExp(`.{1,${String(pieceLength)}}`, "g")) ?? [];
/** @type {Record<string, string>} */
const parts = {
  icon: fs.readFileSync(icon, "base64"),
  count: String(pieces.length),
  licences: forScriptElement(
    licences
      .map(noticesIn)
      .join("")
      .replace(/[^\n\t -~]/g, "?"),
  ),
  script: forScriptElement(`${textOf(runtime)}\n${textOf(script)}`),
  pieces: pieces
    .map((piece) => `<script type="text/plain" data-piece>${piece}</script>`)
    .join("\n"),
};
fs.writeFileSync(
  output,
  textOf(template).replace(/{{(\w+)}}/g, (_all, /** @type {string} */ name) => parts[name]),
);
