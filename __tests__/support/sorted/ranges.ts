const BOUNDS = [undefined, 4, 5, 6];

/** Every range whose bounds are absent, or just below, at or just above 5, with whether it holds 5. */
export const RANGES_AROUND_FIVE = BOUNDS.flatMap((gt) =>
  BOUNDS.flatMap((gte) =>
    BOUNDS.flatMap((lt) =>
      BOUNDS.flatMap((lte) =>
        [false, true].map((reverse) => ({
          range: { gt, gte, lt, lte, reverse },
          holdsFive: !(gt >= 5 || gte > 5 || lt <= 5 || lte < 5),
        })),
      ),
    ),
  ),
);
