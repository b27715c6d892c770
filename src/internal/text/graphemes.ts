import { CLUSTER } from './clusters';
import { allMatches } from './patterns';

export const PIECE_LENGTH = 128;

/**
 * The characters that a reader sees. A host with no `Intl.Segmenter` gets our own clusters, which agree on accents,
 * flags and emoji, but part the letters of an Indic conjunct.
 */
export function graphemes(caller: string, text: string): Iterable<string> {
  if (typeof globalThis.Intl?.Segmenter === 'function') return segmentInPieces(text);
  return allMatches(caller, text, new RegExp(`\\r\\n|\\p{Cc}|${CLUSTER.source}`, 'gu'));
}

/** `Intl.Segmenter` can be quadratic in one long string, so it gets short pieces. */
function* segmentInPieces(text: string): Generator<string, void> {
  const segmenter = new Intl.Segmenter();
  let start = 0;
  let length = PIECE_LENGTH;

  while (start < text.length) {
    let end = start + length;
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    const pieceStart = start;
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      // The grapheme that reaches the end of a piece may go on beyond it.
      if (end < text.length && start + segment.length === end) break;
      yield segment;
      start += segment.length;
      // A piece that grew to fit one long grapheme is too long to be read further.
      if (length > PIECE_LENGTH) break;
    }
    length = start === pieceStart ? length * 2 : PIECE_LENGTH;
  }
}
