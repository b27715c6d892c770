import { typeError } from '../../internal/errors/errors';

/** lodash takes any number of inputs before the function, so a third one lands in the function's place. */
export function assertTwoInputs(caller: string, third: unknown, advice: string): void {
  if (Array.isArray(third)) {
    throw typeError(caller, 'a function must follow the two inputs', third, `for a third input, ${advice}`);
  }
}
