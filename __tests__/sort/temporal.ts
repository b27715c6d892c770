// Stand-ins for Temporal's classes, which Node 20 lacks. Like the real ones, they refuse to become numbers.
const temporalClass = (name) =>
  class {
    constructor(ticks) {
      this.ticks = ticks;
    }

    get [Symbol.toStringTag]() {
      return `Temporal.${name}`;
    }

    valueOf() {
      throw new TypeError('use compare() to compare Temporal values');
    }
  };

const ordered = (name) =>
  Object.assign(temporalClass(name), { compare: (a, b) => Math.sign(a.ticks - b.ticks) });

export const PlainDate = ordered('PlainDate');
export const Instant = ordered('Instant');
export const PlainMonthDay = temporalClass('PlainMonthDay');
