import { BACKSLASH, DOT, MINUS, NINE, PLUS, QUOTE, SPACE, ZERO } from './codes';
import { syntaxError } from './syntaxError';
import { characterName, unexpected } from './unexpected';

/** V8 makes a slice of this length a view of its source, which would keep the whole document in memory. */
const MIN_VIEW_LENGTH = 13;
/** Up to this many digits, adding them up one by one is exact. */
const MAX_EXACT_DIGITS = 15;
const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;

/** Reads the strings, numbers and words of a JSON text. `offset` is where the next one starts. */
export class JsonScanner {
  offset = 0;

  constructor(
    private readonly text: string,
    private readonly bigInts: boolean,
  ) {}

  /** Skips white space, and gives the next code unit without taking it: -1 at the end. */
  peek(): number {
    const { text } = this;
    for (let { offset } = this; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code > SPACE || (code !== SPACE && code !== 0x0a && code !== 0x0d && code !== 0x09)) {
        this.offset = offset;
        return code;
      }
    }
    this.offset = text.length;
    return -1;
  }

  /** Reads a value that is not an array or an object, given its first code unit. */
  readScalar(first: number): string | number | bigint | boolean | null {
    if (first === QUOTE) return this.readString();
    if (first === MINUS || (first >= ZERO && first <= NINE)) return this.readNumber();
    if (first === 0x74 && this.takeWord('true')) return true;
    if (first === 0x66 && this.takeWord('false')) return false;
    if (this.takeWord('null')) return null;
    throw unexpected(this.text, this.offset, 'a value');
  }

  readString(): string {
    const { text, offset: start } = this;
    let end = start + 1;
    let hasEscape = false;

    for (let code; (code = text.charCodeAt(end)) !== QUOTE; end++) {
      if (code === BACKSLASH) {
        hasEscape = true;
        ESCAPE.lastIndex = ++end;
        if (!ESCAPE.test(text))
          throw syntaxError(text, end - 1, 'JSON', 'a bad escape (write a backslash as \\\\)');
      } else if (!(code >= SPACE)) {
        if (end >= text.length)
          throw syntaxError(text, start, 'a closing quote', 'a string that runs to the end of the input');
        const name = code === 0x0a || code === 0x0d ? 'a line break' : characterName(code);
        throw syntaxError(text, end, 'an escape', `${name} in a string`);
      }
    }
    this.offset = end + 1;
    return hasEscape || end - start > MIN_VIEW_LENGTH
      ? JSON.parse(text.slice(start, end + 1))
      : text.slice(start + 1, end);
  }

  private readNumber(): number | bigint {
    const { text, offset: start } = this;
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    let end = first;
    let whole = 0;

    for (let code; (code = text.charCodeAt(end)) >= ZERO && code <= NINE; end++)
      whole = whole * 10 + (code - ZERO);
    if (end === first) throw unexpected(text, start, 'a value');
    if (end > first + 1 && text.charCodeAt(first) === ZERO)
      throw syntaxError(text, start, 'a JSON number', 'a leading zero');
    const wholeEnd = end;
    if (text.charCodeAt(end) === DOT) end = this.skipDigits(end + 1);
    if ((text.charCodeAt(end) | 0x20) === 0x65) {
      const sign = text.charCodeAt(++end);
      end = this.skipDigits(sign === PLUS || sign === MINUS ? end + 1 : end);
    }
    this.offset = end;

    const isInteger = end === wholeEnd;
    if (isInteger && end - first <= MAX_EXACT_DIGITS) return first > start ? -whole : whole;
    const literal = text.slice(start, end);
    return this.bigInts && isInteger && !Number.isSafeInteger(+literal) ? BigInt(literal) : +literal;
  }

  /** The end of a run of at least one digit. */
  private skipDigits(start: number): number {
    let end = start;
    for (let code; (code = this.text.charCodeAt(end)) >= ZERO && code <= NINE;) end++;
    if (end === start) throw unexpected(this.text, end, 'a digit');
    return end;
  }

  private takeWord(word: string): boolean {
    if (!this.text.startsWith(word, this.offset)) return false;
    this.offset += word.length;
    return true;
  }
}
