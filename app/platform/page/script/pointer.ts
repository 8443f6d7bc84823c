// The mouse, the wheel, and a finger or a pen.
import { yieldsScrolling } from "./guest";
import type { Loop } from "./loop";

/** In the order of the program's Touch::Stage. */
const stages = ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const;
/** How much of each unit of a wheel event makes a notch: pixels, lines and pages. */
const notch = [100, 3, 1];

export function watchPointer(loop: Loop, canvas: HTMLCanvasElement): void {
  function placeOf(event: PointerEvent): [number, number] {
    const density = canvas.width / canvas.clientWidth;
    return [event.offsetX * density, event.offsetY * density];
  }

  function onPointer(event: PointerEvent, stage: number): void {
    if (!event.isPrimary) return;
    const begins = event.type === "pointerdown";
    if (event.pointerType !== "mouse") {
      // A pen also hovers.
      if (event.type === "pointermove" && event.buttons === 0) return;
      loop.send("touch", ...placeOf(event), stage, event.timeStamp / 1000);
      return;
    }
    loop.send("move", ...placeOf(event));
    if (event.type === "pointermove" || event.button > 0) return;
    if (begins) canvas.setPointerCapture(event.pointerId);
    loop.send("button", begins, event.shiftKey);
  }

  stages.forEach((type, stage) => {
    canvas.addEventListener(type, (event) => onPointer(event, stage));
  });
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType === "mouse") loop.send("leave");
  });
  // The program says where the focus goes, and it can open an on-screen keyboard only in a click.
  canvas.addEventListener("mousedown", (event) => {
    event.preventDefault();
    if (!document.hasFocus() || document.activeElement === document.body)
      canvas.focus({ preventScroll: true });
  });
  canvas.addEventListener("click", () => loop.turn());
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener(
    "wheel",
    (event) => {
      // With Ctrl it zooms the page.
      if (event.ctrlKey || yieldsScrolling()) return;
      event.preventDefault();
      loop.send(
        "wheel",
        -event.deltaX / notch[event.deltaMode],
        -event.deltaY / notch[event.deltaMode],
      );
    },
    { passive: false },
  );
}
