import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { zip } from '../../../foundation/core/test/zip';

export interface Asked {
  service: 'bts' | 'table' | 'iem';
  url: URL;
  headers: IncomingHttpHeaders;
  status?: number;
}

/** Answers one request in place of the service. `body` is what the service would have sent. */
export type Misbehaviour = (response: ServerResponse, body: Buffer) => void;

const PREZIP = /^\/PREZIP\/On_Time_Reporting_Carrier_On_Time_Performance_1987_present_(\d{4})_([1-9]\d?)\.zip$/;
const TABLES: Record<string, string> = {
  Y_NVeYVaR_VQ: '"19805","American Airlines Inc.: AA"',
  Y_NVecbeg_VQ: '"12478","New York, NY: John F. Kennedy International"',
  Y_NVecbeg: '"JFK","New York, NY: John F. Kennedy International"',
};

/** Three made-up flights on each of the first 28 days. */
export function monthOfFlights(month: string): string {
  const rows = Array.from({ length: 28 }, (_, index) => `${month}-${String(index + 1).padStart(2, '0')}`).flatMap(
    (date, index) =>
      ['JFK,LAX', 'AZA,JFK', 'LAX,HNL'].map(
        (route, n) => `${date},AA,${n + 1},${route},0900,${index},300,${index - 5},0,0`,
      ),
  );
  const header =
    'FlightDate,Reporting_Airline,Flight_Number_Reporting_Airline,Origin,Dest,CRSDepTime,DepDelay,CRSElapsedTime,ArrDelay,Cancelled,Diverted';
  return `${[header, ...rows].join('\n')}\n`;
}

function weather({ searchParams: query }: URL): string {
  const lines = ['station,valid,tmpf,sknt'];
  const [from, to] = [Date.parse(query.get('sts')!), Date.parse(query.get('ets')!)];
  for (const station of query.getAll('station')) {
    for (let at = from + 51 * 60_000; at < to; at += 3_600_000) {
      lines.push(`${station},${new Date(at).toISOString().slice(0, 16).replace('T', ' ')},50.00,7.00`);
    }
  }
  return `${lines.join('\n')}\n`;
}

/** BTS and IEM on loopback, with their limits. */
export class MockServices {
  /** The CSV of each month that BTS has. */
  readonly published = new Map<string, string>();
  readonly asked: Asked[] = [];
  /** Used up one request at a time. */
  readonly faults: Record<Asked['service'], Misbehaviour[]> = { bts: [], table: [], iem: [] };
  mostStations = Infinity;
  private lastWeather = -Infinity;
  private readonly server = createServer(({ url = '', headers }, response) => {
    const service = url.startsWith('/PREZIP') ? 'bts' : url.startsWith('/Download_Lookup') ? 'table' : 'iem';
    const asked: Asked = { service, url: new URL(url, 'http://mock'), headers };
    this.asked.push(asked);
    const [fault, body] = [this.faults[service].shift(), this.bodyOf(asked)];
    if (fault && body) fault(response.setHeader('etag', this.versionOf(body)), body);
    else this.answer(asked, response, body);
    asked.status = response.statusCode;
  });

  /** Gives the environment that points Tarmac here. */
  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return { TARMAC_BTS_URL: url, TARMAC_IEM_URL: url };
  }

  async stop() {
    this.server.closeAllConnections();
    await once(this.server.close(), 'close');
  }

  private versionOf(body: Buffer) {
    return `"${body.length}"`;
  }

  private bodyOf({ service, url }: Asked) {
    if (service === 'iem') return Buffer.from(weather(url));
    if (service === 'table') return Buffer.from(`Code,Description\n${TABLES[url.searchParams.get('Y11x72')!]}\n`);
    const [, year, month = ''] = PREZIP.exec(url.pathname) ?? [];
    const flights = this.published.get(`${year}-${month.padStart(2, '0')}`);
    return flights
      ? zip({ [`On_Time_${year}_${month}.csv`]: flights, 'readme.html': '<html>Fields</html>' })
      : undefined;
  }

  private answer({ service, url, headers }: Asked, response: ServerResponse, body?: Buffer) {
    if (!body) return response.writeHead(404).end();
    if (service === 'iem') {
      const since = performance.now() - this.lastWeather;
      this.lastWeather = performance.now();
      if (since < 1000) return response.writeHead(429).end();
      return url.searchParams.getAll('station').length > this.mostStations
        ? response.writeHead(422).end()
        : response.end(body);
    }
    const etag = this.versionOf(body);
    const from = headers['if-range'] === etag ? Number(/\d+/.exec(headers.range ?? '')) : 0;
    const range = from ? { 'content-range': `bytes ${from}-${body.length - 1}/${body.length}` } : {};
    return response
      .writeHead(from ? 206 : 200, { etag, 'content-length': body.length - from, ...range })
      .end(body.subarray(from));
  }
}
