import { lacking, Unavailable } from './features.js';

const PATIENCE = 15_000;

/** Turns `{ subject: { title: probe } }` into a list of checks. */
export const probesOf = (subjects) =>
  Object.entries(subjects).flatMap(([subject, probes]) =>
    Object.entries(probes).map(([title, probe]) => [`${subject}: ${title}`, probe]),
  );

/** Runs `[name, check]` pairs one at a time, and gives the report as JSON. */
export async function runChecks(checks) {
  const report = { passed: 0, failures: [], unavailable: [], lacking };
  for (const [name, check] of checks) {
    let timer;
    const tooLate = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error('it never ended')), PATIENCE);
    });
    try {
      await Promise.race([check(), tooLate]);
      report.passed++;
    } catch (error) {
      if (error instanceof Unavailable) report.unavailable.push(error.message);
      else report.failures.push(`${name}: ${error?.message ?? error}`);
    } finally {
      clearTimeout(timer);
    }
  }
  return JSON.stringify(report);
}
