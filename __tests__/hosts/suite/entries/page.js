import { runSuite } from '../runSuite.js';

await fetch('/result', { method: 'POST', body: await runSuite() });
