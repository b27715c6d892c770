import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/**
 * Writes a map from file names to texts, and removes the `orphans`. With --check on the command line, it only
 * fails if that would change anything.
 */
export function syncFiles(files, orphans = []) {
  const outdated = [...files].filter(
    ([file, text]) => !existsSync(file) || readFileSync(file, 'utf8') !== text,
  );
  const stale = [...outdated.map(([file]) => file), ...orphans];

  if (!process.argv.includes('--check')) {
    for (const file of orphans) rmSync(file);
    for (const [file, text] of outdated) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    console.log(`Wrote ${outdated.length} and removed ${orphans.length} of ${files.size} generated files.`);
  } else if (stale.length > 0) {
    console.error(
      `These files are stale. Run \`npm run generate\`, and review what changes.\n  ${stale.join('\n  ')}`,
    );
    process.exitCode = 1;
  } else {
    console.log(`All ${files.size} generated files are up to date.`);
  }
}
