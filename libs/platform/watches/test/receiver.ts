import { createHmac, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

/** A webhook's other end. It checks signatures as the specification words it, and not with the sender's library. */
export async function startReceiver(secret = newSecret()) {
  const receiver = {
    secret,
    url: '',
    attempts: [] as { id: string; signed: boolean; body; at: number; status?: number }[],
    /** Gives the status, and may set headers or take its time. */
    answer: (_body, _response: ServerResponse): number | Promise<number> => 204,
    /** The updates that it has accepted, repeats too. */
    taken: () => receiver.attempts.filter(({ status }) => status === 204).map(({ body }) => body.data),
    stop: () => server.close().closeAllConnections(),
  };
  const server = createServer(async (request, response) => {
    const raw = await text(request).catch(() => undefined);
    if (!raw) return;
    const [id, timestamp, signatures] = ['id', 'timestamp', 'signature'].map((name) =>
      String(request.headers[`webhook-${name}`]),
    );
    const hmac = createHmac('sha256', Buffer.from(secret.slice('whsec_'.length), 'base64'));
    const expected = `v1,${hmac.update(`${id}.${timestamp}.${raw}`).digest('base64')}`;
    const signed = signatures.split(' ').includes(expected) && Math.abs(Date.now() / 1000 - Number(timestamp)) < 300;
    const attempt: (typeof receiver.attempts)[number] = { id, signed, body: JSON.parse(raw), at: Date.now() };
    receiver.attempts.push(attempt);
    response.statusCode = attempt.status = await receiver.answer(attempt.body, response);
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  receiver.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`;
  return receiver;
}
