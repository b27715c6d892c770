/* global test -- Jest and Vitest both supply it. */
import { runSuite } from '../runSuite.js';

test('the suite runs to its end', async () => console.log(`REPORT ${await runSuite()}`), 240_000);
