// Copying, and pasting from a menu. Pages over plain HTTP, and most frames, have no modern clipboard.
import type { Loop } from "./loop";
import type { Program, Services } from "./program";
import { usesCommandKey } from "./typing";

function copyTheOldWay(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  const done = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return done;
}

export function clipboardServices(program: Program, loop: Loop): Services {
  function attempt(work: () => Promise<unknown>, refusal: string): void {
    (async (): Promise<unknown> => work())().catch(() => {
      // The program first announces that it has copied, which must not be its last word.
      loop.turn();
      loop.send("fail", refusal);
    });
  }

  return {
    copyText(text: string): void {
      attempt(async () => {
        try {
          await navigator.clipboard.writeText(text);
        } catch (error) {
          if (!copyTheOldWay(text)) throw error;
        }
      }, "Nothing was copied: the browser keeps this page from the clipboard.");
    },
    copyPng(address: number, size: number): void {
      const png = new Blob([program.bytes(address, size)], { type: "image/png" });
      attempt(
        () => navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]),
        "Nothing was copied: the browser keeps this page from the clipboard. Use Export, Save picture.",
      );
    },
    askForClipboard(): void {
      attempt(
        async () => loop.send("paste", await navigator.clipboard.readText()),
        `The browser keeps this page from reading the clipboard. Press ${usesCommandKey() ? "Cmd" : "Ctrl"}+V.`,
      );
    },
  };
}
