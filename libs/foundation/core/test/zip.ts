import { crc32, deflateRawSync } from 'node:zlib';

function numbers(...fields: [bytes: 2 | 4, value: number][]): Buffer {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** A zip archive of deflated files. */
export function zip(files: Record<string, string | Buffer>): Buffer {
  const [bodies, directory]: [Buffer[], Buffer[]] = [[], []];
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(data);
    const sizes = numbers([4, crc32(data)], [4, packed.length], [4, data.length], [2, name.length], [2, 0]);
    const header = Buffer.concat([numbers([2, 20], [2, 0x800], [2, 8], [2, 0], [2, 33]), sizes]);
    const place = numbers([2, 0], [2, 0], [2, 0], [4, 0], [4, Buffer.concat(bodies).length]);
    directory.push(numbers([4, 0x02014b50], [2, 20]), header, place, name);
    bodies.push(numbers([4, 0x04034b50]), header, name, packed);
  }
  const [body, index, count] = [Buffer.concat(bodies), Buffer.concat(directory), Object.keys(files).length];
  const end = numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, index.length], [4, body.length], [2, 0]);
  return Buffer.concat([body, index, end]);
}
