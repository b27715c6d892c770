import { fork } from 'node:child_process';

/** Starts a contender's process. `ask` sends it a request, and fails if the process dies. */
export async function startContender(suite, label) {
  const child = fork(new URL('worker.js', import.meta.url), [suite.file, suite.name, label]);
  const answer = () =>
    new Promise((resolve, reject) => {
      const onExit = () => reject(new Error(`${label} failed in ${suite.name}`));
      child.once('exit', onExit).once('message', (message) => {
        child.off('exit', onExit);
        resolve(message.answer);
      });
    });
  await answer();
  return {
    label,
    ask(request, details) {
      child.send({ request, ...details });
      return answer();
    },
    stop: () => child.kill(),
  };
}
