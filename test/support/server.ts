import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A server on loopback that keeps each request, and stops after the test. */
export async function serverWith(answer = (_request) => ({ status: 204 })) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const { method, url, headersDistinct } = incoming;
    const request = { method, url, headers: { ...headersDistinct }, body: await buffer(incoming) };
    requests.push(request);
    const { status, headers, body } = answer(request);
    outgoing.writeHead(status, headers).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}
