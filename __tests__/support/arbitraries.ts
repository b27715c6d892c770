import fc from 'fast-check';

/** Few enough values that they repeat, with the ones that equality gets wrong. */
export const trickyValue = fc.constantFrom(
  0,
  -0,
  NaN,
  1,
  2,
  1.5,
  -1,
  1n,
  '1',
  '',
  '__proto__',
  true,
  null,
  undefined,
);
export const trickyArray = fc.array(trickyValue, { maxLength: 20 });

/** Long enough for the integer table, with the numbers at its edges and some values that it cannot hold. */
export const mostlyIntegers = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: fc.integer({ min: -40, max: 40 }) },
    fc.constantFrom(2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 32 + 1),
    trickyValue,
  ),
  { maxLength: 200, size: 'max' },
);

/** Any value that `compare` accepts. */
export const { orderable } = fc.letrec((tie) => ({
  orderable: fc.oneof(
    { maxDepth: 2 },
    trickyValue,
    fc.double(),
    fc.bigInt(),
    fc.string({ maxLength: 2 }),
    fc.date(),
    fc.array(tie('orderable'), { maxLength: 3 }),
  ),
}));
