// Most identifiers are ASCII, with no apostrophe and no ordinal. Their words need no Unicode tables, and a pattern
// that is not built anew for each call.

export function isSimpleAscii(text: string): boolean {
  return !/[^\t-&(-~]|\d(?:st|nd|rd|th)/i.test(text);
}

export function asciiWords(text: string): string[] {
  return text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
}
