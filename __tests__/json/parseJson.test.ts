import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { parseJson } from '../../src/json/parseJson';
import { stringifyJson } from '../../src/json/stringifyJson';
import { mapValues } from '../../src/object/mapValues';
import { nest } from '../support/deep';
import { jsonText, mutatedText, orderedText } from './texts';

/** A result of either parser in one form, which keeps -0 apart from 0 and ignores the order of keys. */
function comparable(value) {
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value !== 'object' || value === null) return value;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return {
    entries: entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, part]) => [key, comparable(part)]),
  };
}

function outcome(parse, text) {
  try {
    return { value: comparable(parse(text)) };
  } catch (error) {
    return { error: error.name };
  }
}

function faultOf(input, options = {}) {
  try {
    parseJson(input, options);
  } catch (error) {
    expect(error).toBeInstanceOf(SyntaxError);
    return error;
  }
  throw new Error('The input was accepted');
}

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

describe('parseJson', () => {
  it('keeps the order of keys at every depth, integer-like ones too', () => {
    const text = '{"o":{"z":0,"7":0,"a":0}}';
    expect(stringifyJson(parseJson(text))).toBe(text);
    fc.assert(fc.property(orderedText, (text) => stringifyJson(parseJson(text)) === text));
  });

  it('gives the values of JSON.parse for generated texts', () => {
    fc.assert(
      fc.property(jsonText, (text) => {
        expect(comparable(parseJson(text))).toEqual(comparable(JSON.parse(text)));
      }),
      { numRuns: 1000 },
    );
  });

  it('accepts and rejects what JSON.parse does, among mutated texts', () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(mutatedText, (text) => {
        const expected = outcome(JSON.parse, text.replace(/^\ufeff/, ''));
        verdicts.add(expected.error);
        expect(outcome(parseJson, text)).toEqual(expected);
      }),
      { numRuns: 4000 },
    );
    expect(verdicts.size).toBe(2);
  });

  it('agrees with JSON.parse on every short text', () => {
    const alphabet = [...'[]{}",:01-.e\\ '];
    const longer = (texts) => ['', ...texts.flatMap((text) => alphabet.map((character) => text + character))];
    const differs = (text) =>
      JSON.stringify(outcome(parseJson, text)) !== JSON.stringify(outcome(JSON.parse, text));
    expect(nest(longer, [''], 3).filter(differs)).toEqual([]);
  });

  it('reads unsafe integers as bigints on request, and nothing else', () => {
    const text = '[9007199254740991, 9007199254740992, -9007199254740993, 1e30, 9007199254740993.0, -0]';
    expect(parseJson(text, { bigInts: true })).toEqual([
      2 ** 53 - 1,
      2n ** 53n,
      -(2n ** 53n) - 1n,
      1e30,
      2 ** 53,
      -0,
    ]);
    expect(parseJson('9'.repeat(400), { bigInts: true })).toBe(10n ** 400n - 1n);
  });

  it("keeps a duplicate key's last value in its first place, or refuses it on request", () => {
    const text = '{"a": 1, "b": {"a": 2}, "\\u0061": 3}';
    expect(stringifyJson(parseJson(text))).toBe('{"a":3,"b":{"a":2}}');
    expect(faultOf(text, { duplicateKeys: 'error' }).message).toMatch('a duplicate key at line 1, column 25');
    expect(() => parseJson(text, { duplicateKeys: 'first' })).toThrow(
      new RangeError('parseJson: duplicateKeys must be "last" or "error", got "first"'),
    );
  });

  it('refuses an input that is neither text nor bytes', () => {
    expect(() => parseJson([49])).toThrow(
      new TypeError('parseJson: input must be a string or bytes, got an array of length 1'),
    );
  });

  it('ignores the index or key that a callback gets', () => {
    expect(['1', '[2]'].map(parseJson)).toEqual([1, [2]]);
    expect(mapValues({ a: '1', maxDepth: '[2]' }, parseJson)).toEqual({ a: 1, maxDepth: [2] });
    expect(parseJson('1', null)).toBe(1);
  });

  it('refuses a reviver, and shows the options', () => {
    expect(() => parseJson('1', (_, value) => value)).toThrow(
      /{ bigInts: true }, got a function; for a reviver/,
    );
  });

  describe('depth', () => {
    it('allows just maxDepth levels, an empty one included', () => {
      expect(parseJson('1', { maxDepth: 0 })).toBe(1);
      expect(parseJson('[[], [1], {}]', { maxDepth: 2 })).toHaveLength(3);
      expect(faultOf('[{"a":[]}]', { maxDepth: 2 }).message).toMatch(
        'expected nesting within maxDepth (2), got one level more at line 1, column 7',
      );
    });
  });

  describe('faults', () => {
    it.each([
      ['', 'expected JSON, got an empty input', 1, 1],
      ['\ufeff \r\n', 'expected JSON, got an empty input', 2, 1],
      ['{\n  // why\n  "a": 1\n}', 'expected JSON, got a comment', 2, 3],
      ['[1 /* one */]', 'expected JSON, got a comment', 1, 4],
      ['1\n# end', 'expected JSON, got a comment', 2, 1],
      ['[1,\r\n 2,\r\n]', 'expected JSON, got a trailing comma', 2, 3],
      ['{"a": 1,}', 'expected JSON, got a trailing comma', 1, 8],
      ["{'a': 1}", 'expected JSON, got single quotes (use double quotes)', 1, 2],
      ['[\u201ca\u201d]', 'expected JSON, got curly quotes (use straight double quotes)', 1, 2],
      ['{"a":\rNaN}', 'expected a JSON value, got NaN', 2, 1],
      ['[-Infinity]', 'expected a JSON value, got -Infinity', 1, 2],
      ['[None]', 'expected a JSON value, got None', 1, 2],
      ['```json\n{}\n```', 'expected JSON, got a Markdown fence', 1, 1],
      ['{}\n```', 'expected JSON, got a Markdown fence', 2, 1],
      ['Here it is:\n```json\n{}\n```', 'expected JSON, got text around a Markdown fence', 1, 1],
      ['<!doctype html>', 'expected JSON, got HTML or XML', 1, 1],
      ['{a: 1}', "expected a key in double quotes, got 'a'", 1, 2],
      ['{"a" 1}', "expected ':', got '1'", 1, 6],
      ['{"😀": 1 "b": 2}', `expected ',' or '}', got '"'`, 1, 9],
      ['[1\u00a0]', "expected ',' or ']', got U+00A0", 1, 3],
      ['{}\n{}', "expected the end of the input, got '{'", 2, 1],
      ['[1,', 'expected a value, got the end of the input', 1, 4],
      ['[01]', 'expected a JSON number, got a leading zero', 1, 2],
      ['[1.]', "expected a digit, got ']'", 1, 4],
      ['["abc', 'expected a closing quote, got a string that runs to the end of the input', 1, 2],
      ['"a\nb"', 'expected an escape, got a line break in a string', 1, 3],
      ['"a\tb"', 'expected an escape, got U+0009 in a string', 1, 3],
      ['"C:\\users"', 'expected JSON, got a bad escape (write a backslash as \\\\)', 1, 4],
    ])('names the cause in %j', (text, cause, line, column) => {
      for (const input of [text, Buffer.from(text)]) {
        const error = faultOf(input);
        expect(error.message).toContain(`parseJson: ${cause} at line ${line}, column ${column}`);
        expect([error.line, error.column]).toEqual([line, column]);
      }
    });

    it('quotes a short, clean piece of the line', () => {
      expect(faultOf('{\n\t"a": oops,\n"b": 1}')).toMatchObject({
        excerpt: '"a": oops,',
        message: `parseJson: expected a value, got 'o' at line 2, column 7: "a": oops,`,
      });
      const long = '😀'.repeat(1000);
      expect(faultOf(`["${long}"\u001b "${long}"]`).excerpt).toBe(`${'😀'.repeat(11)}" "${'😀'.repeat(10)}`);
    });
  });

  describe('bytes', () => {
    const text = '{\r\n  "é": ["😀", "\ufffd", "\ufeff\ufffd"]\r\n}\r\n';
    const marked = `\ufeff${text}`;

    it.each([
      ['a string with a mark', marked],
      ['UTF-8', Buffer.from(text)],
      ['UTF-8 with a mark', Buffer.from(marked)],
      ['UTF-16LE', Buffer.from(marked, 'utf16le')],
      ['UTF-16BE', utf16be(marked)],
      ['an ArrayBuffer', Uint8Array.from(Buffer.from(text)).buffer],
      ['part of a buffer', new DataView(Uint8Array.from(Buffer.from(`x${text}`)).buffer, 1)],
      [
        "another realm's buffer",
        runInNewContext('Uint8Array.from(bytes).buffer', { bytes: Buffer.from(text) }),
      ],
    ])('reads %s as it reads clean text', (_, input) => {
      expect(parseJson(input)).toEqual(new Map([['é', ['😀', '\ufffd', '\ufeff\ufffd']]]));
    });

    it('skips only one mark', () => {
      expect(faultOf(Buffer.from('\ufeff\ufeff1')).message).toMatch('got U+FEFF');
    });

    it('points at the first byte of a legacy code page, and shows no wrong letter', () => {
      const bytes = Buffer.concat([Buffer.from('["ü\ufffd",\n '), Buffer.from('"café crème"]', 'latin1')]);
      expect(faultOf(bytes).message).toBe(
        'parseJson: expected text, got bytes that are not UTF-8 (if the file is in a legacy code page, save it as UTF-8) at line 2, column 6: "caf',
      );
    });

    it.each([
      ['an odd length', Buffer.from('\ufeff[1]', 'utf16le').subarray(0, -1), 'UTF-16LE', 3],
      ['half a surrogate pair', utf16be('\ufeff"\ud83d"'), 'UTF-16BE', 2],
    ])('refuses UTF-16 with %s', (_, bytes, encoding, column) => {
      expect(faultOf(bytes)).toMatchObject({
        message: expect.stringContaining(`are not ${encoding}`),
        column,
      });
    });

    it.each([Buffer.from(text, 'utf16le'), utf16be(text), Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0])])(
      'names an encoding that it does not read',
      (bytes) => expect(faultOf(bytes).message).toMatch('UTF-32, or UTF-16 with no byte-order mark'),
    );

    it.each([
      Buffer.from(marked, 'utf16le').toString(),
      Buffer.from('{}', 'utf16le').toString(),
      Buffer.from(marked).toString('latin1'),
    ])('tells when a string was decoded with the wrong encoding', (garbled) => {
      expect(faultOf(garbled)).toMatchObject({
        message: expect.stringContaining('the wrong encoding'),
        excerpt: '',
      });
    });

    it('accepts just the bytes that a strict decoder does', () => {
      const byte = fc.constantFrom(0x61, 0x80, 0xa0, 0xbd, 0xbf, 0xc3, 0xed, 0xef, 0xf0, 0xff);
      const piece = fc.oneof(byte, fc.constant([0xef, 0xbf, 0xbd]), fc.constant([0xc3, 0xa9]));
      const strictly = (bytes) => JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
      fc.assert(
        fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
          const bytes = Uint8Array.from([0x22, ...pieces.flat(), 0x22]);
          expect(outcome(parseJson, bytes).value).toBe(outcome(strictly, bytes).value);
        }),
        { numRuns: 500 },
      );
    });
  });
});

describe('parseJson on a host with no TextDecoder', () => {
  const { TextDecoder } = globalThis;
  beforeAll(() => Object.assign(globalThis, { TextDecoder: undefined }));
  afterAll(() => Object.assign(globalThis, { TextDecoder }));

  it('reads a string, and names what bytes need', () => {
    expect(parseJson('[1]')).toEqual([1]);
    expect(() => parseJson(Uint8Array.of(0x31))).toThrow(/^parseJson: the host must have TextDecoder, got /);
  });
});
