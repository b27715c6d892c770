import { rangeError } from '../errors/errors';

/**
 * Finds the lines in a text that comes in pieces. A line ends at LF, CRLF or CR, and a leading byte-order mark is
 * skipped. Only the new piece is ever searched, so the time is linear however many pieces a line spans.
 */
export class LineSplitter {
  /** The line that is being read: its number, and its text so far. */
  lineNumber = 1;
  unfinished = '';
  private readonly caller: string;
  private readonly maxLength: number;
  private readonly lineEnd = /[\r\n]/g;
  /** The character to drop if it comes next: the mark at the outset, and LF after CR. */
  private skip = '\uFEFF';

  /** A line of more than `maxLength` code units throws a `RangeError`, without waiting for its end. */
  constructor(caller: string, maxLength = Infinity) {
    this.caller = caller;
    this.maxLength = maxLength;
  }

  /** Yields the lines that end in this piece. Read them all before giving the next piece. */
  *split(piece: string): Generator<string, void> {
    for (let start = 0; start < piece.length;) {
      if (piece[start] === this.skip) start++;
      this.lineEnd.lastIndex = start;
      const end = this.lineEnd.test(piece) ? this.lineEnd.lastIndex - 1 : piece.length;
      const line = this.unfinished + piece.slice(start, end);
      if (line.length > this.maxLength) {
        const expected = `line ${this.lineNumber} must fit in maxLength (${this.maxLength})`;
        throw rangeError(this.caller, expected, line);
      }

      const isFinished = end < piece.length;
      this.skip = isFinished && piece[end] === '\r' ? '\n' : '';
      this.unfinished = isFinished ? '' : line;
      start = end + 1;
      if (isFinished) {
        this.lineNumber++;
        yield line;
      }
    }
  }

  /** Yields the last line, if the text stops without a line end. */
  *finish(): Generator<string, void> {
    if (this.unfinished) yield this.unfinished;
  }
}
