// Runs the consumers' type tests with the oldest and the newest TypeScript that the package supports.
import { execFileSync } from 'node:child_process';

const compilers = ['typescript-5.4', 'typescript-7'].map(
  (name) => `__tests__/compilers/node_modules/${name}`,
);

execFileSync(
  process.execPath,
  ['node_modules/jest/bin/jest.js', '--selectProjects=package', '--testPathPatterns=package/type'],
  { stdio: 'inherit', env: { ...process.env, SHEAVES_COMPILERS: compilers.join() } },
);
