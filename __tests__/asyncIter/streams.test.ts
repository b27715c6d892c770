// Real files and real web streams: no error goes unhandled, and nothing stays open.
import { errorMonitor } from 'node:events';
import { createReadStream, fstatSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { asyncIter, lazyAsync, mapAsync } from '../../src';
import { collect, emittedDuring, idle } from '../support/async';

const { buffer, concat, flatMap, lines, map, merge, take, timeout, toArray, toStream, zip } = asyncIter;
const reason = new Error('expected');
const folder = mkdtempSync(join(tmpdir(), 'sheaves-streams-'));
writeFileSync(join(folder, 'good'), 'line\n'.repeat(20));
afterAll(() => rmSync(folder, { recursive: true }));

/** Each way to stand between a source and its reader. */
const WRAPPERS = {
  nothing: (source) => source,
  lines,
  map: (source) => map(source, String, { concurrency: 2 }),
  buffer: (source) => buffer(source, 2),
  flatMap: (source) => flatMap(source, (piece) => [piece]),
  merge: (source) => merge(source, []),
  zip: (source) => zip(source, 'x'.repeat(100)),
  timeout: (source) => timeout(source, 60_000),
  toStream,
  lazyAsync: (source) => lazyAsync(source).map(String),
  through: (source) => lazyAsync(source).through(lines),
};

/** Runs `action` with a way to open files, then checks that all are closed and that no error escaped. */
async function withFiles(action) {
  const opened = [];
  const descriptors = [];
  const open = (name) => {
    const stream = createReadStream(join(folder, name), { highWaterMark: 5 });
    stream.on('open', (descriptor) => descriptors.push(descriptor));
    // An error comes once the file is closed. If nobody hears it, no 'close' event follows.
    stream.whenClosed = new Promise((resolve) => stream.on('close', resolve).on(errorMonitor, resolve));
    opened.push(stream);
    return stream;
  };
  let rejections;
  const exceptions = await emittedDuring('uncaughtException', async () => {
    rejections = await emittedDuring('unhandledRejection', async () => {
      await action(open);
      await idle();
      expect(opened.map((stream) => stream.destroyed)).not.toContain(false);
      await Promise.all(opened.map((stream) => stream.whenClosed));
    });
  });
  expect([...exceptions, ...rejections]).toEqual([]);
  for (const descriptor of descriptors) expect(() => fstatSync(descriptor)).toThrow('EBADF');
}

it('would notice an error event that nobody hears', async () => {
  await expect(withFiles((open) => open('missing').whenClosed)).rejects.toThrow('ENOENT');
});

describe.each(Object.entries(WRAPPERS))('a file behind %s', (_, wrap) => {
  it('keeps its error for its turn, when it fails before it is read', () =>
    withFiles(async (open) => {
      const missing = open('missing');
      const items = concat(lines(open('good')), wrap(missing), wrap(open('good')));
      await missing.whenClosed;
      for (let n = 0; n < 20; n++) expect((await items.next()).value).toBe('line');
      await expect(items.next()).rejects.toMatchObject({ code: 'ENOENT' });
    }));

  it('is closed on an early exit, whether it was read, never reached or is about to fail', () =>
    withFiles(async (open) => {
      const items = concat(wrap(open('good')), wrap(open('good')), wrap(open('missing')));
      expect(await toArray(take(items, 1))).toHaveLength(1);
      await toArray(take(wrap(open('missing')), 0));
    }));

  it.each([0, 1])('is destroyed with the reason of a cancel after %i reads', (reads) =>
    withFiles(async (open) => {
      const file = open('good');
      const reader = toStream(wrap(file)).getReader();
      if (reads) await reader.read();
      await reader.cancel(reason);
      await file.whenClosed;
      expect(file.errored).toBe(reason);
    }),
  );

  it('is closed when a callback fails', () =>
    withFiles(async (open) => {
      await expect(mapAsync(wrap(open('good')), () => Promise.reject(reason))).rejects.toBe(reason);
    }));
});

describe('a Node stream', () => {
  it('is closed when a stream beside it fails', () =>
    withFiles(async (open) => {
      for (const combine of [merge, zip])
        await expect(toArray(combine(open('good'), open('missing')))).rejects.toMatchObject({
          code: 'ENOENT',
        });
      await expect(toArray(flatMap(['good', 'missing', 'good'], open))).rejects.toMatchObject({
        code: 'ENOENT',
      });
    }));

  it('is closed when the Readable that delegates to it is destroyed with an error', () =>
    withFiles(async (open) => {
      async function* delegate() {
        yield* lines(open('good'));
      }
      const readable = Readable.from(delegate(), { highWaterMark: 1 });
      await new Promise((resolve) => readable.once('readable', resolve));
      expect(await new Promise((resolve) => readable.on('error', resolve).destroy(reason))).toBe(reason);
    }));

  it('gives the first error that it emitted without being destroyed', async () => {
    const stream = new PassThrough();
    const items = lines(stream);
    stream.emit('error', reason);
    stream.emit('error', new Error('second'));
    await expect(items.next()).rejects.toBe(reason);
    expect(stream.destroyed).toBe(true);
  });

  it('is watched by one listener, which goes when it closes', async () => {
    const stream = new PassThrough();
    const [first] = [lines(stream), lines(stream), lazyAsync(stream)];
    expect(stream.listenerCount('error')).toBe(1);
    await first.return('no error');
    await idle();
    expect([stream.listenerCount('error'), stream.listenerCount('close'), stream.errored]).toEqual([
      0,
      0,
      null,
    ]);
  });

  it('keeps the socket of an HTTP request when it is left between two items', async () => {
    const socket = {};
    const request = Object.assign(new PassThrough(), { socket, _consuming: true, _dumped: false });
    const held = [];
    request._destroy = (error, done) => done(held.push(request.socket) && null);
    request.write('a\n');
    const items = lines(request);
    await items.next();
    await items.return(reason);
    expect(held).toEqual([null]);
  });
});

describe.each(Object.entries(WRAPPERS))('a web stream behind %s', (_, wrap) => {
  function endless() {
    const cancel = jest.fn();
    return [new ReadableStream({ pull: (controller) => controller.enqueue('line\n'), cancel }), cancel];
  }

  it('keeps its error for its turn, when it fails before it is read', async () => {
    const failed = new ReadableStream({ start: (controller) => controller.error(reason) });
    const unhandled = await emittedDuring('unhandledRejection', async () => {
      const items = concat(['first'], wrap(failed));
      await idle();
      expect((await items.next()).value).toBe('first');
      await expect(items.next()).rejects.toBe(reason);
    });
    expect([unhandled, failed.locked]).toEqual([[], false]);
  });

  it('is cancelled and unlocked on an early exit, read or not', async () => {
    const [[read, cancelRead], [unread, cancelUnread]] = [endless(), endless()];
    await collect(take(concat(wrap(read), wrap(unread)), 1));
    await idle();
    expect([cancelRead.mock.calls, cancelUnread.mock.calls]).toEqual([[[undefined]], [[undefined]]]);
    expect([read.locked, unread.locked]).toEqual([false, false]);
  });

  it.each([
    ['a cancel', (items) => toStream(items).cancel(reason)],
    ['return()', (items) => items.return(reason)],
    ['throw()', (items) => expect(items.throw(reason)).rejects.toBe(reason)],
    [
      'an abort',
      (items) => expect(mapAsync(items, String, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason),
    ],
  ])('gets the reason of %s', async (_, leave) => {
    for (const reads of [0, 1]) {
      const [stream, cancel] = endless();
      const items = asyncIter.from(wrap(stream));
      if (reads) await items.next();
      await leave(items);
      await idle();
      expect([cancel.mock.calls, stream.locked]).toEqual([[[reason]], false]);
    }
  });
});
