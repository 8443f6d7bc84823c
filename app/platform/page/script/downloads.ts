// Hands the files that the program writes to the user.
import { nameOf, type Program } from "./program";
import { zip, type NamedBytes } from "./zip";

export interface Download {
  name: string;
  blob: Blob;
}

/** Safari keeps only the last of two downloads that start together. */
const millisecondsBetween = 700;
const millisecondsKept = 60_000;

/** Frees the name, which the browser numbers if it has to. */
export function take(program: Program, path: string): NamedBytes {
  const bytes = program.files.readFile(path);
  program.files.unlink(path);
  return { name: nameOf(path), bytes };
}

/** A series, whose names end in a number, becomes one archive. */
export function bundle(files: NamedBytes[]): Download[] {
  if (files.length > 2)
    return [{ name: files[0].name.replace(/-\d+\.\w+$/, ".zip"), blob: zip(files) }];
  return files.map(({ name, bytes }) => ({ name, blob: new Blob([bytes]) }));
}

export function deliver(downloads: Download[]): void {
  downloads.forEach(({ name, blob }, place) => {
    setTimeout(() => {
      const link = document.createElement("a");
      // With this type no browser shows the file in place of the page, or adds an ending.
      link.href = URL.createObjectURL(new Blob([blob], { type: "application/octet-stream" }));
      link.download = name;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), millisecondsKept);
    }, place * millisecondsBetween);
  });
}
