export function replaceMatches(
  _caller: string,
  text: string,
  pattern: RegExp,
  replace: (match: string) => string,
): string {
  return text.replace(pattern, replace);
}
