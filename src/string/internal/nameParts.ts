import type { CaseOptions } from './CaseOptions';
import { splitWords } from './splitWords';

/** The words that a name is made of. An apostrophe does not end one, and is dropped. */
export function nameParts(caller: string, text: string, options: CaseOptions | undefined): string[] {
  return splitWords(caller, text.replace(/['’]/g, ''), options?.splitDigits ?? true);
}
