/**
 * Decodes a stream of bytes, and gives all the text before a bad byte before it throws. No bytes mean the end.
 *
 * A `TextDecoder` that fails gives no text and forgets its state. So a second one follows a block behind the first,
 * and goes through a bad block byte by byte.
 */
export function strictDecoder(
  encoding: string | undefined,
  describeFault: (encoding: string) => Error,
): (bytes?: Uint8Array) => Iterable<string> {
  const blockSize = 65_536;
  const scout = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });

  function isValid(block: Uint8Array): boolean {
    try {
      scout.decode(block, { stream: true });
      return true;
    } catch {
      return false;
    }
  }

  function decodeOrThrow(bytes?: Uint8Array): string {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw describeFault(decoder.encoding);
    }
  }

  return function* (bytes) {
    if (!bytes) return yield decodeOrThrow();
    for (let start = 0; start < bytes.length; start += blockSize) {
      const block = bytes.subarray(start, start + blockSize);
      if (isValid(block)) yield decodeOrThrow(block);
      else for (const byte of block) yield decodeOrThrow(Uint8Array.of(byte));
    }
  };
}
