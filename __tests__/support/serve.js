import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/**
 * Serves on a free port of this machine. `respond(path, sent)` gets the text of the request's body too, and gives
 * `{ body, headers }`, or nothing for a 404.
 */
export async function serve(respond) {
  const server = createServer(async (request, response) => {
    const sent = await text(request).catch(() => '');
    // A browser that has this server for its proxy asks for whole URLs, and gets none.
    const found =
      request.url.startsWith('/') && respond(new URL(request.url, 'http://localhost').pathname, sent);
    response.writeHead(found ? 200 : 404, found?.headers || {}).end(found?.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
