import { cloneDeep } from '../../src/object/cloneDeep';
import { subjects } from './subjects';

describe.each(subjects.filter(([, { mutable }]) => mutable))(
  'the clone of a subclass of %s',
  (_, subject) => {
    const { Class, options, itemOf, of, withItem } = subject;
    const items = [1, 2, 3].map(itemOf);

    function expectFaithful(original) {
      const clone = original.clone();
      expect(clone.constructor).toBe(original.constructor);
      expect([...clone]).toEqual([...original]);
      expect([...withItem(clone, itemOf(4))]).toEqual([...of([1, 2, 3, 4], options)]);
      expect([...original]).toEqual([...of([1, 2, 3], options)]);
      return clone;
    }

    it('has its #fields', () => {
      class Titled extends Class {
        #title = 'crops';
        get title() {
          return this.#title;
        }
      }
      expect(expectFaithful(new Titled(items, options)).title).toBe('crops');
    });

    it('has the same options and contents when the constructor has other parameters', () => {
      class Named extends Class {
        constructor(name, contents, settings) {
          super(contents, settings);
          this.name = name;
        }
      }
      expect(expectFaithful(new Named('crops', items, options)).name).toBe('crops');
    });

    it('is made even when the constructor throws without its arguments', () => {
      class Configured extends Class {
        constructor(config) {
          super(config.items, config.options);
        }
      }
      expectFaithful(new Configured({ items, options }));
    });

    it('does not get back the items that the constructor adds', () => {
      class Stocked extends Class {
        constructor() {
          super(items, options);
        }
      }
      const original = new Stocked();
      original.clear();
      expect(original.clone().size).toBe(0);
    });
  },
);

describe.each(subjects)('a subclass of %s with members of its own', (_, subject) => {
  const { Class, options, itemOf, of, mutable, read, withItem, withoutFirst } = subject;

  function exercise(container) {
    const changed = withoutFirst(withItem(container, itemOf(4)), itemOf(1));
    const copies = [cloneDeep(changed), mutable ? changed.clone() : changed];
    return [changed.size, changed.toJSON(), ...copies.map(read)];
  }

  it.each([
    ...['weight', 'capacity', 'type', 'kind', 'version', 'owner', 'name', 'options'],
    ...['load', 'read', 'insert', 'describe', 'iterate', 'copyInto', 'readBack', 'edit'],
    ...['first', 'last', 'setAll', 'addAll', 'pushAll', 'deleteWhere', 'union'],
  ])('may set this.%s', (name) => {
    class Own extends Class {
      constructor(...args) {
        super(...args);
        this[name] = 'mine';
      }
    }
    const container = new Own([1, 2, 3].map(itemOf), options);
    expect(exercise(container)).toEqual(exercise(of([1, 2, 3], options)));
    expect(container[name]).toBe('mine');
  });

  it('has only the few names that the guide lists to keep clear of', () => {
    const container = of([1, 2, 3], options);
    exercise(container);
    const reserved = 'backward chain compare forward items mirror peak ring rows tree trie vector'.split(' ');
    expect(reserved).toEqual(expect.arrayContaining(Object.getOwnPropertyNames(container)));
  });
});
