import { items } from '../parameters';

export default {
  lines: [items({ shape: (value) => `${value}\n` })],
};
