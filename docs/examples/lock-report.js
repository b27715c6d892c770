// Reports on an npm lock file: `npm start`, or `npm start -- path/to/package-lock.json`.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { chunk, groupBy, partition, sortBy, uniq } from 'sheaves';

function readPackages(file) {
  // TextDecoder drops a byte-order mark, which JSON.parse would refuse.
  const { packages } = JSON.parse(new TextDecoder().decode(readFileSync(file)));
  if (!packages) throw new Error('it has no "packages" section, which npm 7 and later write');
  return Object.entries(packages)
    .filter(([path, { link }]) => path.includes('node_modules/') && !link)
    .map(([path, details]) => ({ name: path.split('node_modules/').at(-1), ...details }));
}

// npm runs scripts in the project's root, and INIT_CWD is where the command was typed.
const file = process.argv[2] ? resolve(process.env.INIT_CWD ?? '', process.argv[2]) : 'package-lock.json';
let packages;
try {
  packages = readPackages(file);
} catch (error) {
  console.error(`Cannot read ${file} as a lock file: ${error.message}`);
  process.exit(1);
}

const [development, production] = partition(packages, ({ dev }) => dev);
console.log(
  `${packages.length} packages: ${production.length} for production, ${development.length} for development`,
);

console.log('\nLicences');
const byLicence = Object.entries(groupBy(packages, ({ license }) => license ?? 'not stated'));
for (const [licence, users] of sortBy(byLicence, ([, users]) => -users.length)) {
  console.log(`${String(users.length).padStart(6)}  ${licence}`);
}

const repeated = Object.entries(groupBy(packages, ({ name }) => name))
  .map(([name, copies]) => ({ name, versions: uniq(copies.map(({ version }) => version)) }))
  .filter(({ versions }) => versions.length > 1);
console.log(`\n${repeated.length} packages are installed in several versions`);
const labels = sortBy(repeated, [({ versions }) => -versions.length, 'name']).map(
  ({ name, versions }) => `${name} (${versions.length})`,
);
for (const row of chunk(labels, 3))
  console.log(
    `  ${row
      .map((label) => label.padEnd(34))
      .join('')
      .trimEnd()}`,
  );
