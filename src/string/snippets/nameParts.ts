import { splitWords } from '../../internal/snippets/splitWords';
import type { CaseOptions } from '../internal/CaseOptions';

export function nameParts(_caller: string, text: string, options: CaseOptions | undefined): string[] {
  return splitWords(text, options?.splitDigits ?? true);
}
