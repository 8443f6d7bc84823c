// Runs a command line in a second copy of the program, in a worker that can be stopped.
import { bundle, deliver, take, type Download } from "./downloads";
import { letteringServices } from "./lettering";
import type { Loop } from "./loop";
import { givenLesson, messageOf, Program, type Services } from "./program";
import type { NamedBytes } from "./zip";

interface Errand {
  code: WebAssembly.Module;
  words: string[];
  lesson: string;
}

interface Ending {
  status: number;
  message: string;
  downloads: Download[];
}

const notStarted: Ending = { status: -1, message: "", downloads: [] };
const millisecondsBetweenReports = 50;
/** All of an export is held in memory, and an archive's offsets have 32 bits. */
const mostMebibytes = 1024;

async function run({ code, words, lesson }: Errand): Promise<Ending> {
  const program = await Program.start(code);
  const written: NamedBytes[] = [];
  let reportedAt = 0;
  let size = 0;
  program.write(givenLesson, lesson);
  program.serve({
    ...letteringServices(program),
    download(path: string): void {
      written.push(take(program, path));
      size += written[written.length - 1].bytes.length;
      if (size > mostMebibytes * 2 ** 20)
        throw new Error(
          `In a browser, an export can be ${String(mostMebibytes)} MiB. Choose fewer steps.`,
        );
    },
    report(share: number): void {
      if (performance.now() - reportedAt < millisecondsBetweenReports) return;
      reportedAt = performance.now();
      postMessage(share);
    },
  });
  const result = program.send("run", words) as Omit<Ending, "downloads">;
  return { ...result, downloads: result.status === 0 ? bundle(written) : [] };
}

/** The worker's side. */
export function awaitErrand(): void {
  onmessageerror = () => postMessage(notStarted);
  onmessage = (event: MessageEvent<Errand>) => {
    void run(event.data)
      .catch((error: unknown): Ending => ({
        status: 1,
        message: `The export failed: ${messageOf(error)}`,
        downloads: [],
      }))
      .then((ending) => postMessage(ending));
  };
}

/** The page's side. `script` is the text of this script. */
export function errandServices(loop: Loop, code: WebAssembly.Module, script: string): Services {
  let worker: Worker | undefined;
  let address: string | undefined;

  function stopErrand(): void {
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    worker = undefined;
  }

  function end({ status, message, downloads }: Ending): void {
    stopErrand();
    deliver(downloads);
    loop.send("errandEnd", status, message);
  }

  function startErrand(words: string[], lesson: string): void {
    try {
      worker = new Worker(
        (address ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }))),
      );
      worker.onerror = () => end(notStarted);
      worker.onmessage = ({ data }: MessageEvent<Ending | number>) => {
        if (typeof data === "number") loop.send("errandProgress", data);
        else end(data);
      };
      worker.postMessage({ code, words, lesson } satisfies Errand);
    } catch {
      queueMicrotask(() => end(notStarted));
    }
  }

  return { startErrand, stopErrand };
}
