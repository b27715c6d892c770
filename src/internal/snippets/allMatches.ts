export function allMatches(_caller: string, text: string, pattern: RegExp): string[] {
  return text.match(pattern) ?? [];
}
