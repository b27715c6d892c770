import { subjects } from './subjects';

const upTo = (length) => Array.from({ length }, (_, index) => index);

/** A deep Proxy that counts the properties that are read through it, as a measure of work. */
function counted(root) {
  const work = { reads: 0 };
  const proxies = new WeakMap();
  function wrap(value) {
    if (typeof value !== 'object' || value === null || value instanceof Map) return value;
    if (!proxies.has(value)) {
      const get = (target, name, receiver) => (work.reads++, wrap(Reflect.get(target, name, receiver)));
      const proxy = new Proxy(value, { get });
      proxies.set(value, proxy).set(proxy, proxy);
    }
    return proxies.get(value);
  }
  return [wrap(root), work];
}

describe.each(subjects.filter(([, { mutable, Class }]) => mutable && 'indexOf' in Class.prototype))(
  '%s',
  (_, { itemOf, of, withItem }) => {
    it('finds the position of what it has just appended, without going through the rest', () => {
      const size = 5000;
      const [container, work] = counted(of(upTo(size)));
      container.indexOf(0);
      work.reads = 0;
      for (let key = size; key < size + 20; key++) {
        expect(withItem(container, itemOf(key)).indexOf(key)).toBe(key);
      }
      expect(work.reads / 20).toBeLessThan(size / 4);
    });
  },
);
