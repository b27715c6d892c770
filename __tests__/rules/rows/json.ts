import { count, map } from '../parameters';

export default {
  stringifyJson: [map({ bad: [] }), { indent: Object.assign(count(2), { bad: [-1, 1.5, NaN] }) }],
};
