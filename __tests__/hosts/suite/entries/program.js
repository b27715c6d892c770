import { runSuite } from '../runSuite.js';

runSuite().then((report) => console.log(`REPORT ${report}`));
