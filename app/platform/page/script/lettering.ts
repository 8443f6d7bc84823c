// Draws what the built-in fonts lack, with the browser's.
import type { Program, Services } from "./program";

interface Words {
  words: string;
  bold: boolean;
  leftwards: boolean;
}

interface Sheet {
  address: number;
  width: number;
  height: number;
  left: number;
  baseline: number;
  em: number;
  ink: number;
}

const measuredEm = 100;

export function letteringServices(program: Program): Services {
  let made: OffscreenCanvasRenderingContext2D | null = null;

  function penFor(text: Words, em: number, sheet?: Sheet): OffscreenCanvasRenderingContext2D {
    const pen = (made ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true }));
    if (!pen) throw new Error("This browser cannot draw text.");
    if (sheet) [pen.canvas.width, pen.canvas.height] = [sheet.width, sheet.height];
    pen.font = `${text.bold ? "600" : "400"} ${String(em)}px sans-serif`;
    pen.direction = text.leftwards ? "rtl" : "ltr";
    pen.textAlign = "left";
    return pen;
  }

  const measureText = (text: Words): number =>
    penFor(text, measuredEm).measureText(text.words).width / measuredEm;

  /** The pixels are premultiplied, in the order blue, green, red, alpha. */
  function drawText(text: Words, sheet: Sheet): void {
    const pen = penFor(text, sheet.em, sheet);
    pen.fillStyle = `#${sheet.ink.toString(16).padStart(6, "0")}`;
    // Some fonts are wider for their size when they are small.
    pen.fillText(text.words, sheet.left, sheet.baseline, sheet.width - 2 * sheet.left + 1);
    const drawn = pen.getImageData(0, 0, sheet.width, sheet.height).data;
    const pixels = program.bytes(sheet.address, drawn.length);
    for (let at = 0; at < drawn.length; at += 4) {
      const alpha = (pixels[at + 3] = drawn[at + 3]);
      for (let channel = 0; channel < 3; ++channel)
        pixels[at + channel] = Math.round((drawn[at + 2 - channel] * alpha) / 255);
    }
  }

  return { measureText, drawText };
}
