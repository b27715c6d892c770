// Stands in for src/ when the suite runs on the built script.
import { readFileSync } from 'node:fs';

new Function('module', 'exports', readFileSync('dist/sheaves.min.js', 'utf8'))(module, exports);
