import { cpSync, existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { consumer, evaluate, run, write } from './support/consumer';

it('builds itself when it is installed from a git URL', () => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = `${consumer}/repository`;
  const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], process.cwd()).split(
    '\n',
  );
  for (const file of files.filter(existsSync)) cpSync(file, `${repository}/${file}`);
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], repository);
  git('init');
  git('add', '.');
  git('commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot');

  write('from-git/package.json', '{ "private": true }');
  run('npm', ['install', '--prefer-offline', `git+${pathToFileURL(repository)}`], `${consumer}/from-git`);
  const program = `console.log(JSON.stringify([require.resolve('sheaves'), require('sheaves/uniq').uniq('aab')]));`;
  expect(evaluate('from-git/use.cjs', program)).toEqual([expect.stringContaining('from-git'), ['a', 'b']]);
}, 600_000);
