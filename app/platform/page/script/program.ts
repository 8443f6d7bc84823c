// The page's side of the program. platform/page.hpp has the other side.

export const configFolder = "/config";
export const downloadFolder = "/downloads";
export const givenLesson = "/given/lesson.json";

/** What the program can call, by name. */
export type Services = Record<string, (...given: never[]) => unknown>;

export interface Files {
  mkdirTree(path: string): void;
  chdir(path: string): void;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, bytes: Uint8Array | string): void;
  utime(path: string, read: number, written: number): void;
  unlink(path: string): void;
}

interface Runtime {
  FS: Files;
  GL: {
    registerContext(context: WebGL2RenderingContext, attributes: object): number;
    makeContextCurrent(handle: number): void;
  };
  HEAPU8: Uint8Array<ArrayBuffer>;
  UTF8ToString(address: number): string;
  stringToNewUTF8(text: string): number;
  _shiftscope_event(message: number): number;
}

/** From the script that Emscripten writes. */
declare function createRuntime(settings: object): Promise<Runtime>;

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Half of a surrogate pair, which a clipboard can hold, is not valid in the program's JSON. */
function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    typeof part === "string" ? part.replace(/\p{Surrogate}/gu, "\uFFFD") : part,
  );
}

export class Program {
  private constructor(
    private readonly runtime: Runtime,
    private readonly services: Services,
  ) {}

  static async start(code: WebAssembly.Module): Promise<Program> {
    const services: Services = {};
    const runtime = await new Promise<Runtime>((resolve, reject) => {
      createRuntime({
        instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void) {
          WebAssembly.instantiate(code, imports).then(done, reject);
          return {};
        },
        serve(name: string, given: string): string {
          try {
            return toJson({ value: services[name](...(JSON.parse(given) as never[])) ?? null });
          } catch (error) {
            return toJson({ error: messageOf(error) });
          }
        },
      }).then(resolve, reject);
    });
    runtime.FS.mkdirTree(downloadFolder);
    runtime.FS.chdir(downloadFolder);
    return new Program(runtime, services);
  }

  get files(): Files {
    return this.runtime.FS;
  }

  serve(services: Services): void {
    Object.assign(this.services, services);
  }

  /** Returns the program's answer, or throws its error. */
  send(event: string, ...given: unknown[]): unknown {
    const { runtime } = this;
    const answer = runtime._shiftscope_event(runtime.stringToNewUTF8(toJson([event, given])));
    const reply = JSON.parse(runtime.UTF8ToString(answer)) as { value?: unknown; error?: string };
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply.value;
  }

  /** A view of the program's memory, which lasts until the program runs again. */
  bytes(address: number, size: number): Uint8Array<ArrayBuffer> {
    return this.runtime.HEAPU8.subarray(address, address + size);
  }

  write(path: string, bytes: Uint8Array | string): void {
    this.files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    this.files.writeFile(path, bytes);
  }

  /** Emscripten would turn on every extension, each with a wait for the GPU. None is used. */
  drawWith(context: WebGL2RenderingContext): void {
    this.runtime.GL.makeContextCurrent(
      this.runtime.GL.registerContext(context, {
        majorVersion: 2,
        enableExtensionsByDefault: false,
      }),
    );
  }
}
