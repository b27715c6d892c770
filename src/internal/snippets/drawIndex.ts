export function drawIndex(_caller: string, random: () => number, size: number): number {
  return Math.floor(random() * size);
}
