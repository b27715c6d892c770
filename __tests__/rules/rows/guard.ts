import { array, map, object } from '../parameters';

const ANY = { bad: [] };

export default {
  isArray: [array(ANY)],
  isBoolean: [false],
  isDate: [new Date(0)],
  isError: [new Error('given')],
  isFunction: [Math.max],
  isIterable: [array(ANY)],
  isMap: [map(ANY)],
  isNil: [null],
  isNotNil: [null],
  isNull: [null],
  isNumber: [NaN],
  isObject: [object(ANY)],
  isPlainObject: [object(ANY)],
  isRegExp: [/a/],
  isSet: [new Set()],
  isString: [''],
  isUndefined: [undefined],
};
