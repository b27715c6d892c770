import { fork } from 'node:child_process';

/**
 * Starts a contender's process. `library` is a file to load in place of the package that the label names. `ask` sends
 * the process a request, and fails if that throws or the process dies.
 */
export async function startContender(suite, { label, library }) {
  const child = fork(new URL('worker.js', import.meta.url), [
    JSON.stringify({ file: suite.file, name: suite.name, label, library }),
  ]);
  const answer = () =>
    new Promise((resolve, reject) => {
      const fail = (cause) =>
        reject(
          Object.assign(new Error(`${library ?? label} failed in ${suite.name}`, { cause }), { library }),
        );
      child.once('exit', fail).once('message', (message) => {
        child.off('exit', fail);
        if (message.error) fail(message.error);
        else resolve(message.answer);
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
