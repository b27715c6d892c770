import { callback } from '../parameters';

const double = () => callback((n) => n * 2);
const use = (fn) => fn(3);

export default {
  compositeKey: { args: ['a', 1], refuses: [[[['a', 1]], 'a Date or a primitive']] },
  flow: { args: [double(), double()], use },
  identity: [3],
  memoize: { args: [double(), { key: double() }], use },
  memoizeAsync: { args: [double(), { key: double() }], use },
  negate: { args: [double()], use },
  once: { args: [double()], use },
  pipe: [3, double(), double()],
  tap: { args: [double()], use },
};
