import type { CaseOptions } from '../internal/CaseOptions';
import { splitWords } from './splitWords';

export function nameParts(_caller: string, text: string, options: CaseOptions | undefined): string[] {
  return splitWords(text, options?.splitDigits ?? true);
}
