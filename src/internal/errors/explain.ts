import { describeValue } from './describeValue';

const MAX_LENGTH = 40;

/** The one form of every message: `name: what was expected, got a short description; what to write instead`. */
export function explain(caller: string, expected: string, value: unknown, advice?: string): string {
  const words = describeValue(value);
  const got = words.length > MAX_LENGTH ? `${words.slice(0, MAX_LENGTH)}...` : words;
  return `${caller}: ${expected}, got ${got}${advice ? `; ${advice}` : ''}`;
}
