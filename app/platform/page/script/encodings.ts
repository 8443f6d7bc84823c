// The browser's decoders, under iconv's names.

interface Decoded {
  text: string;
  /** How many of the bytes are valid. */
  read: number;
}

const labels: Record<string, string | undefined> = {
  CP874: "windows-874",
  CP932: "shift_jis",
  CP936: "gbk",
  CP949: "euc-kr",
  CP950: "big5",
  UHC: "euc-kr",
  "MAC-CYRILLIC": "x-mac-cyrillic",
};

/** Browsers have none for this. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): Decoded {
  const units = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  let read = 0;
  for (; read + 4 <= bytes.length; read += 4) {
    const code = units.getUint32(read, littleEndian);
    if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) break;
    text += String.fromCodePoint(code);
  }
  return { text, read };
}

/** Null if there is no such encoding. */
export function decode(bytes: Uint8Array, encoding: string): Decoded | null {
  const name = encoding.toUpperCase();
  if (name.startsWith("UTF-32")) return decodeUtf32(bytes, name.endsWith("LE"));
  const attempt = (size: number, stream: boolean): string | null => {
    try {
      const decoder = new TextDecoder(labels[name] ?? name, { fatal: true });
      return decoder.decode(bytes.subarray(0, size), { stream });
    } catch {
      return null;
    }
  };
  if (attempt(0, false) === null) return null;
  const text = attempt(bytes.length, false);
  if (text !== null) return { text, read: bytes.length };
  // A decoder does not say where it failed.
  let good = 0;
  for (let bad = bytes.length; bad - good > 1;) {
    const middle = Math.floor((good + bad) / 2);
    if (attempt(middle, true) === null) bad = middle;
    else good = middle;
  }
  return { text: "", read: good };
}
