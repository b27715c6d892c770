import { describeValue } from './describeValue';

/** The one form of every message: `name: what was expected, got a short description; what to write instead`. */
export function explain(caller: string, expected: string, value: unknown, advice?: string): string {
  return `${caller}: ${expected}, got ${describeValue(value)}${advice ? `; ${advice}` : ''}`;
}
