import { assertString } from '../internal/checks/kinds';

/**
 * Turns the HTML entities for `&`, `<`, `>`, `"` and `'` back into those characters.
 *
 * It reads their names and their numbers, decimal or hexadecimal, and undoes one level only: `&amp;lt;` gives `&lt;`.
 * Any other entity, such as `&nbsp;`, stays as it is. O(n).
 *
 * @param text - Text from {@link escape} or from another escaper.
 * @returns The text, which is no longer safe to put in HTML.
 * @keywords decode html, html entities, unescape html, UnescapeString
 * @example
 * unescape('oats &amp; rye&#x27;s &lt;3'); // => "oats & rye's <3"
 */
export function unescape(text: string): string {
  assertString('unescape', text);

  const named = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
  const entities = /&(?:(amp|lt|gt|quot|apos)|#(\d+|[xX][\da-fA-F]+));/g;
  return text.replace(entities, (entity, name?: keyof typeof named, code?: string) => {
    if (name) return named[name];
    return Object.values(named).find((character) => character.charCodeAt(0) === Number(`0${code}`)) ?? entity;
  });
}
