// Runs the consumers' type tests with the oldest and the newest TypeScript that the package supports.
import { execFileSync } from 'node:child_process';

for (const compiler of ['typescript-5.4', 'typescript-7']) {
  execFileSync(
    process.execPath,
    ['node_modules/jest/bin/jest.js', '--selectProjects=package', '--testPathPatterns=package/types'],
    {
      stdio: 'inherit',
      env: { ...process.env, TSC: `__tests__/compilers/node_modules/${compiler}/bin/tsc` },
    },
  );
}
