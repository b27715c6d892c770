import type { CaseOptions } from './CaseOptions';
import { splitWords } from './splitWords';

/** The words that a name is made of. An apostrophe does not end one, and is dropped. */
export function nameParts(text: string, options: CaseOptions | undefined, caller: string): string[] {
  return splitWords(caller, text.replace(/['’]/g, ''), options?.splitDigits ?? true);
}
