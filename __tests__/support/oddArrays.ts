import { plainBody } from './plainBody';

class Rows extends Array {}

/** Each makes an odd array of the given values. */
const FORMS = [
  (values) => [...values],
  (values) => Rows.from(values),
  (values) => {
    const array = [...values];
    for (let index = 1; index < array.length; index += 3) delete array[index];
    return array;
  },
];

/** What a callback may do to the array when it gets to an index. */
const EFFECTS = [
  () => {},
  (array) => array.push(array[0]),
  (array, index) => (array.length = index + 1),
  (array, index) => array.fill(array[0], index + 1),
  () => {
    throw new Error('from the callback');
  },
];

/**
 * Holds a function to its plain body on holes, a subclass, and a callback that throws or changes the items still to
 * come. `toArguments` gets the array, and a callback that gives each item back. Errors and the calls must agree too.
 */
export function expectSameOnOddArrays(tuned, values, toArguments) {
  const plain = plainOf(tuned.name);
  const effects = toArguments.length > 1 ? EFFECTS : EFFECTS.slice(0, 1);
  for (const form of FORMS) {
    for (const effect of effects) {
      const outcome = (fn) => {
        const array = form(values);
        const calls = [];
        const callback = (item, index, ...rest) => {
          calls.push(item, index, rest.length);
          if (index === values.length >> 1) effect(array, index);
          return item;
        };
        try {
          return { result: fn(...toArguments(array, callback)), calls };
        } catch (error) {
          return { error: String(error), calls };
        }
      };
      expect(outcome(tuned)).toStrictEqual(outcome(plain));
    }
  }
}

const bodies = new Map();
const plainOf = (name) => bodies.get(name) ?? bodies.set(name, plainBody(name)).get(name);
