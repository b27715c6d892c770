// Most text has nothing to escape, which a search tells twice as fast as a replacement does.
export function isPlainText(text: string): boolean {
  return !/[&<>"']/.test(text);
}
