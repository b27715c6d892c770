import { gives } from '../row';

export default {
  isArray: [gives('isArray(value) ? value : null', 'readonly unknown[] | null')],
  isBoolean: [gives('isBoolean(value) ? value : null', 'boolean | null')],
  isDate: [gives('isDate(value) ? value : null', 'Date | null')],
  isError: [gives('isError(value) ? value : null', 'Error | null')],
  isFunction: [gives('isFunction(value) ? value : null', 'Function | null')],
  isIterable: [gives('isIterable(value) ? value : null', 'Iterable<unknown> | null')],
  isMap: [gives('isMap(value) ? value : null', 'Map<unknown, unknown> | null')],
  isNil: [gives('isNil(value) ? value : text', 'string | null | undefined')],
  isNotNil: [gives('isNotNil(row.price) ? row.price : 0', 'number')],
  isNull: [gives('isNull(value) ? value : undefined', 'null | undefined')],
  isNumber: [gives('isNumber(value) ? value : null', 'number | null')],
  isObject: [gives('isObject(value) ? value : null', 'object | null')],
  isPlainObject: [gives('isPlainObject(value) ? value : null', 'Record<PropertyKey, unknown> | null')],
  isRegExp: [gives('isRegExp(value) ? value : null', 'RegExp | null')],
  isSet: [gives('isSet(value) ? value : null', 'Set<unknown> | null')],
  isString: [gives('isString(value) ? value : null', 'string | null')],
  isUndefined: [gives('isUndefined(value) ? value : null', 'undefined | null')],
};
