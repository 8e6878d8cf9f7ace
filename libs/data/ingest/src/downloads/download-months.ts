import { type Airport, findAirport } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import { parquetScan, type StageContext } from '@tarmac/engine';
import { readFiles } from '../ingestion/read-files';
import { btsService, downloadFlights, downloadIdTables, whyUnpublished } from './bts';
import { downloadWeather, iemService } from './iem';
import { monthsBetween } from './months';
import { PATIENCE, type Patience } from './service';

export interface DownloadRequest {
  /** Months such as `2024-01`. Both are included. */
  readonly from: string;
  readonly to: string;
  /** Whose weather to fetch. By default, that of every airport in the month's flights. */
  readonly airports?: readonly string[];
  /** Where the files go. What is there already is not fetched again. */
  readonly folder: string;
  readonly patience?: Patience;
}

export interface Downloaded {
  /** Ready for `ingest`. */
  readonly files: readonly string[];
  readonly months: readonly string[];
  readonly unpublished: readonly { readonly month: string; readonly reason: string }[];
}

function namedAirport(code: string): Airport {
  const airport = findAirport(code);
  if (airport) return airport;
  throw new TarmacError('invalid_usage', `${JSON.stringify(code)} is not an airport that Tarmac knows.`, {
    fix: 'Give IATA codes, as in --airports JFK,LAX.',
  });
}

function airportsIn(context: StageContext, flights: string): Promise<Airport[]> {
  return context.duckdb.session(context.signal, async (session) => {
    const { airports } = await readFiles({ ...context, report: () => undefined }, [flights], {}, session.scratch);
    const rows = await session.all<{ airport: string }>(`SELECT airport FROM ${parquetScan(airports)}`);
    return rows.flatMap(({ airport }) => findAirport(airport) ?? []);
  });
}

/** Downloads BTS's flights and id tables, and IEM's weather for each month that BTS has. It stores nothing in the lake. */
export async function downloadMonths(context: StageContext, request: DownloadRequest): Promise<Downloaded> {
  const { folder, patience = PATIENCE } = request;
  const [wanted, named] = [monthsBetween(request.from, request.to), request.airports?.map(namedAirport)];
  const [bts, iem, watch] = [btsService(), iemService(), { signal: context.signal, report: context.report, patience }];
  const [files, months]: [string[], string[]] = [[], []];
  for (const month of wanted) {
    const flights = await downloadFlights(bts, month, folder, watch);
    if (!flights) continue;
    const airports = named?.length ? named : await airportsIn(context, flights);
    files.push(flights, ...(await downloadWeather(iem, month, airports, folder, watch)));
    months.push(month);
  }
  if (months.length) files.push(...(await downloadIdTables(bts, folder, watch)));
  const missing = wanted.filter((month) => !months.includes(month));
  return { files, months, unpublished: missing.map((month) => ({ month, reason: whyUnpublished(month, new Date()) })) };
}
