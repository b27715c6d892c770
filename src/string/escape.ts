import { assertString } from '../internal/checks/kinds';
import { isPlainText } from './fast/escape';

/**
 * Makes a text safe to put in HTML, between tags or in a quoted attribute.
 *
 * It replaces `&`, `<`, `>`, `"` and `'` with entities. That is not enough inside a `<script>` or a `<style>`, in an
 * attribute without quotes, or for a URL, which may still start with `javascript:`. O(n).
 *
 * @param text - The text to show as it is. An entity in it is escaped again.
 * @returns The HTML, which {@link unescape} turns back.
 * @keywords escape html, html entities, encode html, sanitize text, xss, EscapeString
 * @example
 * escape('<b>"oats" & rye</b>'); // => '&lt;b&gt;&quot;oats&quot; &amp; rye&lt;/b&gt;'
 */
export function escape(text: string): string {
  assertString('escape', text);
  if (isPlainText(text)) return text;

  const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  return text.replace(/[&<>"']/g, (character) => entities[character as keyof typeof entities]);
}
