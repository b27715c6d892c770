// An array's length is known, so each chunk is made at its final size and never grows.
export function fastChunk<T>(array: readonly T[], size: number): T[][] {
  const chunks = Array<T[]>(Math.ceil(array.length / size));
  for (let index = 0, start = 0; index < chunks.length; index++, start += size) {
    const part = Array<T>(Math.min(size, array.length - start));
    for (let offset = 0; offset < part.length; offset++) part[offset] = array[start + offset];
    chunks[index] = part;
  }
  return chunks;
}
