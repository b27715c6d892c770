export function readNumbers(_caller: string, items: Iterable<number>): number[] {
  return [...items];
}
