import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { lines } from '../../src/asyncIter/lines';
import { collect, stateOf, trackAsync, trackStream } from '../support/async';

const read = (source, options) => collect(lines(source, options));
const cut = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, index) =>
    whole.slice(index * size, (index + 1) * size),
  );

const SAVE_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};
const LINES = ['😀 naïve', '', 'a\uFEFFb\u2028c', '終'];

describe('asyncIter.lines', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sheaves-lines-'));
  const file = join(folder, 'sample.txt');
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(Object.keys(SAVE_AS))('reads a file in %s, with any line end and piece size', async (form) => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      const bytes = SAVE_AS[form](LINES.join(lineEnd) + lineEnd);
      writeFileSync(file, bytes);
      for (let highWaterMark = 1; highWaterMark <= bytes.length; highWaterMark++)
        expect(await read(createReadStream(file, { highWaterMark }))).toEqual(LINES);
    }
  });

  it('closes the file on a break, and passes on the error for a missing one', async () => {
    writeFileSync(file, 'a\nb\nc\n');
    const stream = createReadStream(file, { highWaterMark: 2 });
    for await (const line of lines(stream)) if (line === 'a') break;
    expect(stream.destroyed).toBe(true);
    await expect(read(createReadStream(join(folder, 'missing')))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it('gives what String#split gives, wherever the text or its bytes are cut', () => {
    const anyText = fc.string({ unit: fc.constantFrom('a', 'é', '\uFFFD', '😀', '\r', '\n'), maxLength: 12 });
    const anyForm = fc.constantFrom(String, ...Object.values(SAVE_AS));
    return fc.assert(
      fc.asyncProperty(anyText, anyForm, fc.integer({ min: 1, max: 7 }), async (text, save, size) => {
        const expected = text.split(/\r\n|\r|\n/);
        if (expected.at(-1) === '') expected.pop();
        const pieces = cut(save(text), size).flatMap((piece) => [piece.slice(0, 0), piece]);
        expect(await read(trackStream(pieces))).toEqual(expected);
        expect(await read(save(text))).toEqual(expected);
      }),
      { numRuns: 300 },
    );
  });

  it.each(['\n', '\r', 'a\n'])('gives the line of %j without waiting for more', async (text) => {
    const source = trackAsync([Buffer.from(text)], { hangAt: 1 });
    expect(await stateOf(lines(source).next())).toEqual({ value: { done: false, value: text.trim() } });
  });

  it('decodes by the option, unless a byte-order mark says otherwise', async () => {
    const encoding = 'iso-8859-2';
    expect(await read([Uint8Array.of(0xf8), Uint8Array.of(0xe8)], { encoding })).toEqual(['řč']);
    for (const form of Object.keys(SAVE_AS).slice(1))
      expect(await read(cut(SAVE_AS[form]('é'), 1), { encoding })).toEqual(['é']);
  });

  it('skips one mark only', async () => {
    expect(await read(Buffer.from('\uFEFF\uFEFFa'))).toEqual(['\uFEFFa']);
  });

  it.each([
    ['a legacy code page', Buffer.from('café au lait', 'latin1'), 'utf-8', 'caf'],
    ['a character that is cut off', Buffer.from('😀').subarray(0, 2), 'utf-8', ''],
    ['half a UTF-16 unit', Buffer.from([0xff, 0xfe, 0x61]), 'utf-16le', ''],
  ])('names the cause and the option for %s', async (_, bytes, encoding, start) => {
    for (const size of [1, 100]) {
      await expect(read(cut(bytes, size))).rejects.toEqual(
        new TypeError(
          `asyncIter.lines: line 1 must be valid ${encoding}, got "${start}\uFFFD"; set the encoding option`,
        ),
      );
    }
  });

  it('asks for the encoding of UTF-16 with no mark and of UTF-32, but takes a NUL elsewhere', async () => {
    const unmarked = Buffer.from('a\nb', 'utf16le');
    const utf32 = Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]);
    for (const bytes of [unmarked, Buffer.from(unmarked).swap16(), utf32])
      await expect(read(cut(bytes, 1))).rejects.toThrow(
        'look like utf-16 or utf-32; set the encoding option',
      );
    expect(await read(unmarked, { encoding: 'utf-16le' })).toEqual(['a', 'b']);
    expect(await read(Buffer.from('a\0'), { encoding: 'utf-8' })).toEqual(['a\0']);
    expect(await read(cut(Buffer.from('ab\0'), 1))).toEqual(['ab\0']);
  });

  it('gives up on a long line without reading to its end', async () => {
    const source = trackAsync(['abc\n', 'de', 'fg', 'hi']);
    await expect(read(source, { maxLength: 3 })).rejects.toEqual(
      new RangeError('asyncIter.lines: line 2 must fit in maxLength (3), got "defg"'),
    );
    expect(source).toMatchObject({ reads: 3, closed: 1 });
  });

  it('refuses an unknown encoding at the call, and a piece that is neither text nor bytes', async () => {
    expect(() => lines([], { encoding: 'utf-9' })).toThrow(
      new RangeError('asyncIter.lines: encoding must be one that TextDecoder knows, got "utf-9"'),
    );
    await expect(read([7])).rejects.toEqual(
      new TypeError('asyncIter.lines: a piece must be text or bytes, got 7'),
    );
  });

  it('reads an ArrayBuffer of any realm, and any view of one, whole or in pieces', async () => {
    const { buffer } = new TextEncoder().encode('--é\nb\n--');
    const shared = new SharedArrayBuffer(1);
    new Uint8Array(shared)[0] = 0x61;
    expect(await read(buffer)).toEqual(['--é', 'b', '--']);
    expect(await read(shared)).toEqual(['a']);
    expect(await read(runInNewContext('Uint8Array.of(0x61).buffer'))).toEqual(['a']);
    expect(await read(new DataView(buffer, 2, 5))).toEqual(['é', 'b']);
    expect(await read([new DataView(buffer, 2, 1), buffer.slice(3, 4), new Int8Array(buffer, 4, 2)])).toEqual(
      ['é', 'b'],
    );
    expect(await read(Uint16Array.of(0xfeff, 0x61, 0x0a, 0x62))).toEqual(['a', 'b']);
  });

  it.each([
    ['utf-8', Buffer.concat([Buffer.from('é\r\n終\rab'), Buffer.of(0xe9), Buffer.from('\nlast\n')])],
    ['utf-16le', Buffer.from('\uFEFFé\r\n終\rab\uD800\nlast\n', 'utf16le')],
  ])(
    'gives the lines before a bad byte of %s, then names its line, however the bytes are cut',
    async (name, bytes) => {
      for (let size = 1; size <= bytes.length; size++) {
        const found = lines(cut(bytes, size));
        expect([(await found.next()).value, (await found.next()).value]).toEqual(['é', '終']);
        await expect(found.next()).rejects.toThrow(`line 3 must be valid ${name}, got "ab\uFFFD"`);
      }
    },
  );

  it('finds a bad byte far into one piece, past a character that straddles two blocks', async () => {
    const first = `a${'é'.repeat(32_800)}`;
    const found = lines(Buffer.concat([Buffer.from(`${first}\n`), Buffer.of(0xff)]));
    expect((await found.next()).value).toBe(first);
    await expect(found.next()).rejects.toThrow('line 2 must be valid utf-8');
  });

  it('ignores the index that it gets as a callback', async () => {
    expect(await Promise.all(['a\nb', 'c'].map(lines).map(collect))).toEqual([['a', 'b'], ['c']]);
  });
});
