// A ZIP archive with no compression, which pictures would not gain from.

export interface NamedBytes {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

function crc32(bytes: Uint8Array, table: Int32Array): number {
  let crc = -1;
  for (const byte of bytes) crc = table[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/** Little-endian fields of 16 bits. */
const fields = (...values: number[]): Uint16Array<ArrayBuffer> => Uint16Array.from(values);
const long = (value: number): number[] => [value & 0xffff, value >>> 16];

export function zip(files: NamedBytes[]): Blob {
  const table = Int32Array.from({ length: 256 }, (_zero, byte) => {
    for (let bit = 0; bit < 8; ++bit) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
    return byte;
  });
  const now = new Date();
  const time = (now.getHours() << 11) | (now.getMinutes() << 5);
  const date = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  const version = 20;
  const namesAreUtf8 = 0x800;
  const entries: BlobPart[] = [];
  const directory: BlobPart[] = [];
  let offset = 0;
  for (const { name, bytes } of files) {
    const path = new TextEncoder().encode(name);
    const sizes = [...long(crc32(bytes, table)), ...long(bytes.length), ...long(bytes.length)];
    const shared = [version, namesAreUtf8, 0, time, date, ...sizes, path.length, 0];
    const header = fields(...long(0x04034b50), ...shared);
    entries.push(header, path, bytes);
    directory.push(
      fields(...long(0x02014b50), version, ...shared, 0, 0, 0, 0, 0, ...long(offset)),
      path,
    );
    offset += header.byteLength + path.length + bytes.length;
  }
  const listing = new Blob(directory);
  const count = files.length;
  const end = fields(
    ...long(0x06054b50),
    0,
    0,
    count,
    count,
    ...long(listing.size),
    ...long(offset),
    0,
  );
  return new Blob([...entries, listing, end]);
}
