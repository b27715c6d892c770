/** Gives the text that a piece of bytes completes. A last call with no piece checks that nothing is left over. */
type Decode = (piece?: Uint8Array) => string;

/** Decodes strictly, in the encoding that a byte-order mark names, or else in `encoding`. The mark is kept. */
export function createDecoder(caller: string, encoding: string | undefined): Decode {
  const create = (label = 'utf-8'): TextDecoder => new TextDecoder(label, { fatal: true, ignoreBOM: true });
  let decoder: TextDecoder;
  try {
    decoder = create(encoding);
  } catch {
    throw new RangeError(`${caller}: encoding "${encoding}" is not supported`);
  }
  /** The first bytes, held back while they may be part of a mark. */
  let held: number[] | undefined = [];
  /** UTF-16 with no mark can pass for UTF-8. It gives itself away by a NUL among the first two characters. */
  let unchecked = encoding ? 0 : 2;

  const decode = (bytes: Uint8Array | undefined, stream: boolean): string => {
    let text;
    try {
      text = decoder.decode(bytes, { stream });
    } catch {
      throw new TypeError(`${caller}: the bytes are not valid ${decoder.encoding}; set the encoding option`);
    }
    if (text.slice(0, unchecked).includes('\0')) {
      throw new TypeError(`${caller}: the bytes look like utf-16 or utf-32; set the encoding option`);
    }
    unchecked = Math.max(unchecked - text.length, 0);
    return text;
  };

  return (piece) => {
    let text = '';
    if (held) {
      const start = [...held, ...(piece?.subarray(0, 3) ?? [])];
      const [a = 0xff, b, c] = start;
      if (piece && a >= 0xef && start.length < 3) {
        held = start;
        return text;
      }
      if (a === 0xef && b === 0xbb && c === 0xbf) decoder = create();
      if (a === 0xff && b === 0xfe) decoder = create('utf-16le');
      if (a === 0xfe && b === 0xff) decoder = create('utf-16be');
      text = decode(new Uint8Array(held), true);
      held = undefined;
    }
    return text + decode(piece, !!piece);
  };
}
