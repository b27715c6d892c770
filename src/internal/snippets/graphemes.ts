export function graphemes(_caller: string, text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), (part) => part.segment);
}
