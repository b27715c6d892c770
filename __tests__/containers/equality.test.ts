// What a user's own tests make of a container.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { isEqual } from '../../src';
import { subjects } from './subjects';

const values = Array.from({ length: 40 }, (_, index) => index);

describe.each(subjects)('%s', (_, { Class, kind, of }) => {
  it('equals another that was made from the same items', () => {
    expect(of([1, 2, 3])).toEqual(of([1, 2, 3]));
    expect(of([1, 2, 3])).toStrictEqual(of([1, 2, 3]));
    deepStrictEqual(of([1, 2, 3]), of([1, 2, 3]));
  });

  it('still does after it has been read', () => {
    const container = of(values);
    container.values().next();
    void [[...container], container.at?.(20), container.indexOf?.(20), container.inverse];
    expect(container).toEqual(of(values));
    deepStrictEqual(container, of(values));
  });

  it('never equals one with other contents', () => {
    const pairs = [
      [of([1, 2, 3]), of([1, 2, 4])],
      [of([1, 2, 3]), of([1, 2])],
      [of([]), of([undefined])],
    ];
    if (kind === 'map') pairs.push([new Class([['a', 1]]), new Class([['a', 2]])]);
    for (const [a, b] of pairs) {
      expect(a).not.toEqual(b);
      expect(() => deepStrictEqual(a, b)).toThrow();
    }
  });
});

describe("with the guide's equality tester", () => {
  const [, line] = readFileSync('docs/containers.md', 'utf8').match(/^const sameContents = (.*)$/m);
  // A tester stays for the rest of the file, so these tests come last.
  beforeAll(() => expect.addEqualityTesters([new Function('isEqual', `return ${line}`)(isEqual)]));

  it.each(subjects)('%s goes by its contents, whatever its history', (_, subject) => {
    const { itemOf, of, withItem, withoutFirst } = subject;
    const edited = withItem(withoutFirst(of([1, 2]), itemOf(1)), itemOf(3));
    expect({ nested: edited }).toEqual({ nested: of([2, 3]) });
    expect({ nested: edited }).not.toEqual({ nested: of([2, 4]) });
  });
});
