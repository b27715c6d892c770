import fc from 'fast-check';
import { lines } from '../../src/iter/lines';
import { track } from '../support/track';

describe('iter.lines', () => {
  it.each([
    ['', []],
    ['\uFEFF', []],
    ['\n', ['']],
    ['a\n\n', ['a', '']],
    ['a\r\r\nb\n\rc', ['a', '', 'b', '', 'c']],
    ['\uFEFF\uFEFFa\n\uFEFFb', ['\uFEFFa', '\uFEFFb']],
    ['a\u2028b\fc', ['a\u2028b\fc']],
  ])('reads %j', (text, expected) => {
    expect([...lines(text)]).toEqual(expected);
  });

  it('gives a line that ends in CR without waiting for the next piece', () => {
    const pieces = track(['a\r', '\nb']);
    expect(lines(pieces).next().value).toBe('a');
    expect(pieces.reads).toBe(1);
  });

  it('refuses bytes, and closes their source', () => {
    const pieces = track([new Uint8Array(2), 'more']);
    expect(() => [...lines(pieces)]).toThrow(
      new TypeError(
        'iter.lines: each piece must be a string, got an instance of Uint8Array; decode bytes first',
      ),
    );
    expect(pieces.closed).toBe(1);
  });

  it('gives the same lines wherever the text is cut', () => {
    const piece = fc.string({
      unit: fc.constantFrom('a', '\r', '\n', '\uFEFF', '\ud83d', '\ude00'),
      maxLength: 4,
    });
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const text = pieces.join('');
        const expected = text.replace(/^\uFEFF/, '').split(/\r\n|\r|\n/);
        if (expected.at(-1) === '') expected.pop();
        expect([...lines(pieces)]).toEqual(expected);
        expect([...lines(text)]).toEqual(expected);
      }),
    );
  });
});
