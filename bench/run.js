// `npm run bench -- [mode] [pattern]`, where the pattern is a regular expression over `name/kind/size`.
//
//   (no mode)             the built package beside its peers. `--save` keeps the figures for the docs
//   --tuned               each tuned version beside its function's body, from the source
//   --against <checkout>  the built package beside that of another checkout
import { readCommandLine } from './lib/results.js';

const { pattern, save, tuned, against } = readCommandLine({
  tuned: { type: 'boolean' },
  against: { type: 'string' },
});
if ([save, tuned, against].filter(Boolean).length > 1) {
  console.error('Give only one of --save, --tuned and --against.');
  process.exit(1);
}

const mode = await import(`./modes/${tuned ? 'tuned' : against ? 'against' : 'peers'}.js`);
await mode.run({ pattern, save, against });
