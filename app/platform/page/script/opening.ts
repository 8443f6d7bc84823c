// Files that the user picks or drops.
import type { Loop } from "./loop";
import type { Program, Services } from "./program";

/** Decoding cannot be interrupted, so a file must be small enough not to hold the page up. */
const mostMebibytes = 8;

export function openingServices(program: Program, loop: Loop): Services {
  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    if (file.size > mostMebibytes * 2 ** 20) {
      const limit = `${String(mostMebibytes)} MiB`;
      loop.send(
        "refuseFile",
        `“${file.name}” is past the limit of ${limit} that files have in a browser. Use a part of it, or the desktop program.`,
      );
      return;
    }
    const path = `/opened/${file.name}`;
    try {
      program.write(path, new Uint8Array(await file.arrayBuffer()));
    } catch {
      loop.send("refuseFile", `“${file.name}” cannot be read. It may be a folder.`);
      return;
    }
    loop.send("open", path);
  }

  const picker = document.createElement("input");
  picker.type = "file";
  picker.addEventListener("change", () => {
    void open(picker.files?.[0]);
    // The same file may be picked again.
    picker.value = "";
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    void open(event.dataTransfer?.files[0]);
  });
  return { pickFile: () => picker.click() };
}
