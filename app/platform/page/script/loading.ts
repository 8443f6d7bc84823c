// From the page's first bytes to the compiled program. The build puts the code at the page's end,
// compressed, in pieces.
import { element } from "./surface";

const pieces = (): Element[] => Array.from(document.querySelectorAll("script[data-piece]"));

/** A function that has a try block and a vector: (v128.const 0) and drop, inside try. */
function hasRecentWebAssembly(): boolean {
  const body = [0, 0x06, 0x40, 0xfd, 0x0c, ...new Array<number>(16).fill(0), 0x1a, 0x0b, 0x0b];
  const head = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
  return WebAssembly.validate(Uint8Array.of(...head, 10, body.length + 2, 1, body.length, ...body));
}

/** What this browser lacks, besides WebGL 2; empty if nothing. */
export function lack(): string {
  if (typeof WebAssembly !== "object")
    return "shiftscope needs WebAssembly, which this browser lacks or has turned off. Try another browser.";
  if (hasRecentWebAssembly() && "DecompressionStream" in window && "OffscreenCanvas" in window)
    return "";
  return "This browser is too old for shiftscope. Use one from the middle of 2023 or later.";
}

function mayCompile(): boolean {
  try {
    new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    return true;
  } catch {
    return false;
  }
}

/** What the site's policy forbids, and what to do about it; empty if nothing. */
export function forbidden(): string {
  const styled = getComputedStyle(element("canvas", HTMLElement)).display === "block";
  const needs = [
    ...(mayCompile() ? [] : ["WebAssembly (script-src 'wasm-unsafe-eval')"]),
    ...(styled ? [] : ["the page's styles (style-src 'unsafe-inline')"]),
  ];
  if (needs.length === 0) return "";
  return `shiftscope cannot start, because this site's Content-Security-Policy forbids ${needs.join(" and ")}. Download this page and open the file, or ask the site's owner to allow that.`;
}

function bytesOf(piece: Element): Uint8Array<ArrayBuffer> {
  const { fromBase64 } = Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };
  if (fromBase64) return fromBase64(piece.textContent);
  const letters = atob(piece.textContent);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; ++at) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

/** Hands on each piece once it is whole, so that unpacking and compiling keep up with the page. */
function arrivingPieces(): ReadableStream<Uint8Array<ArrayBuffer>> {
  const bar = element("progress", HTMLProgressElement);
  let taken = 0;
  return new ReadableStream({
    start(stream) {
      function take(whole: Element[]): void {
        try {
          for (const piece of whole.slice(taken)) stream.enqueue(bytesOf(piece));
        } catch (error) {
          stream.error(error);
        }
        bar.value = taken = whole.length;
      }
      const watcher = new MutationObserver(() => take(pieces().slice(0, -1)));
      watcher.observe(document.body, { childList: true });
      document.addEventListener("DOMContentLoaded", () => {
        watcher.disconnect();
        take(pieces());
        // A stream that has failed cannot be closed.
        if (stream.desiredSize !== null) stream.close();
      });
    },
  });
}

export async function loadCode(): Promise<WebAssembly.Module> {
  const code = arrivingPieces().pipeThrough(new DecompressionStream("gzip"));
  try {
    return await WebAssembly.compileStreaming(
      new Response(code, { headers: { "Content-Type": "application/wasm" } }),
    );
  } catch (error) {
    if (error instanceof WebAssembly.CompileError) throw error;
    throw new Error("The page is damaged or did not arrive whole. Load it again.", {
      cause: error,
    });
  }
}

/** Call before the page changes. Returns what writes it out, less what a site or an extension adds. */
export function rememberSource(): () => string {
  const own = (parent: Element): string =>
    Array.from(parent.querySelectorAll(":scope > [data-own]"), (part) => part.outerHTML).join("\n");
  const start = `<!DOCTYPE html>\n<html lang="en">\n<head>\n${own(document.head)}\n</head>\n<body>\n${own(document.body)}\n`;
  return () =>
    `${start}${pieces()
      .map((piece) => piece.outerHTML)
      .join("\n")}\n</body>\n</html>\n`;
}
