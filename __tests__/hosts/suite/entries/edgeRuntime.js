// The sandbox of Next's edge runtime takes a script, so the argument names a bundle of the suite.
import { readFileSync } from 'node:fs';
import { EdgeVM } from '@edge-runtime/vm';

const script = `${readFileSync(process.argv[2], 'utf8')}; suite.runSuite()`;
console.log(`REPORT ${await new EdgeVM().evaluate(script)}`);
