import { assertObject, assertString } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { get } from '../object/get';

/**
 * Fills the `{path}` placeholders of a template with values.
 *
 * Paths are read as by {@link get}, so only own keys count. No code runs, and filled-in text is not read again, so both
 * arguments may come from outside. Nothing is escaped: for HTML, pass the values through {@link escape}. O(n).
 *
 * @param template - The text, in which `{{` and `}}` stand for single braces.
 * @param values - An object, an array or a Map.
 * @returns The filled text.
 * @throws A `TypeError` for a lone brace, or a value that is `undefined`, `null` or an object with no text of its own.
 * @keywords template, format string, placeholders, substitute variables, mustache, Sprintf
 * @example
 * interpolate('{crop.name}: {kg} kg', { crop: { name: 'rye' }, kg: 40 }); // => 'rye: 40 kg'
 * interpolate('{kg} kg', {}); // => throws TypeError
 */
export function interpolate(template: string, values: object): string {
  assertString('interpolate', template, 'template');
  assertObject('interpolate', values, 'values');

  return template.replace(/\{\{|\}\}|\{([^{}]+)\}|[{}]/g, (match, path?: string) => {
    if (match === '{{' || match === '}}') return match.slice(1);
    if (!path) throw typeError('interpolate', 'a brace must be doubled, or hold a path', template);
    const value: unknown = get(values, path.trim());
    if (!hasText(value))
      throw typeError('interpolate', `{${path.slice(0, 80)}} must have a value with a text`, value);
    return String(value);
  });
}

/** Anything else would be written as `undefined`, as source code or as `[object Object]`. */
function hasText(value: unknown): boolean {
  if (typeof value !== 'object') return value !== undefined && typeof value !== 'function';
  return typeof value?.toString === 'function' && !String(value).includes('[object ');
}
