import { typeError } from '../../internal/errors/errors';

/** With neither edge, the function would never run. */
export function assertSomeEdge(caller: string, leading: boolean, trailing: boolean): void {
  if (!leading && !trailing) throw typeError(caller, 'leading or trailing must be true', trailing);
}
