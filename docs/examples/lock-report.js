// Reports on an npm lock file: `npm start`, or `npm start -- path/to/package-lock.json`.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { chunk, get, groupBy, parseJson, partition, sortBy, uniq } from 'sheaves';

function readPackages(file) {
  // Given the bytes, parseJson also reads a file saved as UTF-16, and says where a broken one goes wrong.
  const packages = get(parseJson(readFileSync(file)), 'packages');
  if (!(packages instanceof Map))
    throw new Error('it has no "packages" section, which npm 7 and later write');
  return [...packages]
    .filter(([path, details]) => path.includes('node_modules/') && !details.get('link'))
    .map(([path, details]) => ({ name: path.split('node_modules/').at(-1), ...Object.fromEntries(details) }));
}

// Old packages give their licence as { type, url }, or as a list.
function licenceName(licence) {
  if (Array.isArray(licence)) return licence.map(licenceName).join(' OR ');
  return (licence instanceof Map ? licence.get('type') : licence) ?? 'not stated';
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
const byLicence = Object.entries(groupBy(packages, ({ license }) => licenceName(license)));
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
