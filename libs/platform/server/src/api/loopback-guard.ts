import type { IncomingHttpHeaders } from 'node:http';
import { TarmacError } from '@tarmac/core';

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[::1])(:\d+)?$/i;

/**
 * A browser reaches loopback on behalf of any page. Another site's page shows in `Origin` or `Sec-Fetch-Site`, and one
 * that has pointed its own name at 127.0.0.1 shows in `Host`. A link from elsewhere may still be followed.
 */
export function refuseOtherSites(headers: IncomingHttpHeaders): void {
  const { host = '', origin, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = headers;
  const ownOrigin = origin === undefined || origin === `http://${host}` || origin === `https://${host}`;
  const ownPage = site === 'none' || site === 'same-origin' || destination === 'document';
  if (LOOPBACK.test(host) && ownOrigin && ownPage) return;
  throw new TarmacError('forbidden', 'With no API keys, this server answers only on localhost and to its own pages.', {
    fix: 'Set TARMAC_WRITE_KEYS to serve it under another name.',
  });
}
