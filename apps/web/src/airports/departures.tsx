import type { JSX } from 'preact';
import type { Board, Departure } from '@tarmac/contracts';
import { counted, sum } from '@tarmac/reports/display';
import { api } from '../api/client';
import { askLink } from '../ask/question';
import { Badge, Card } from '../parts/layout';
import { delayText, flightName, RiskMeter } from '../parts/risk';
import { Empty, ErrorNotice, LoadingNotice } from '../parts/states';
import { type Column, Table } from '../parts/table';
import { dateText, type LocalTime } from '../shell/clocks';
import { useLoading } from '../shell/loading';

type Row = Departure & { readonly probability?: number };

export const LIVE_REFRESH_MS = 30_000;
const LATE_MIN = 15;

async function rankByRisk({ departures, as_of }: Board, live: boolean): Promise<Row[]> {
  const flights = departures.map(({ flight }) => ({ ...flight, as_of: live ? undefined : as_of }));
  const { answers } = await api.predictions.predictBatch({ flights });
  const failure = answers[0]?.error;
  if (failure && answers.every(({ error }) => error)) throw new Error(failure.message);
  return departures
    .map((departure, at) => ({ ...departure, probability: answers[at]?.prediction?.probability }))
    .sort((a, b) => (b.probability ?? -1) - (a.probability ?? -1));
}

function Outcome({ cancelled, diverted, dep_delay_min, arr_delay_min }: Departure): JSX.Element {
  if (cancelled || diverted) return <Badge tone="warning">{cancelled ? 'Cancelled' : 'Diverted'}</Badge>;
  if (arr_delay_min !== undefined)
    return <Badge tone={arr_delay_min >= LATE_MIN ? 'bad' : 'good'}>{delayText(arr_delay_min)}</Badge>;
  return <>{dep_delay_min === undefined ? '–' : `Left ${delayText(dep_delay_min).toLowerCase()}`}</>;
}

const COLUMNS: Column<Row>[] = [
  { title: 'Flight', cell: ({ flight }) => <a href={askLink(flight!)}>{flightName(flight!)}</a> },
  { title: 'Due', cell: ({ flight }) => flight!.sched_dep_time, text: true },
  { title: 'To', cell: ({ flight }) => flight!.dest, text: true },
  {
    title: 'Risk',
    cell: ({ probability }) => (probability === undefined ? '–' : <RiskMeter probability={probability} />),
    text: true,
  },
  { title: 'Arrival', cell: (row) => <Outcome {...row} />, text: true },
];

function scoreText(rows: readonly Row[]): string {
  const arrived = rows.filter((row) => row.arr_delay_min !== undefined && row.probability !== undefined);
  if (arrived.length === 0) return '';
  const expected = Math.round(sum(arrived.map(({ probability }) => probability!)));
  const late = arrived.filter(({ arr_delay_min }) => arr_delay_min! >= LATE_MIN).length;
  return ` Of the ${arrived.length} that arrived, the model expected ${expected} to be late, and ${late} came in 15 minutes late or more.`;
}

function RankedBoard({ board, title, live }: { board: Board; title: string; live: boolean }): JSX.Element {
  const { data, error, reload } = useLoading(
    () => rankByRisk(board, live),
    [board.airport, live || board.as_of],
    live ? LIVE_REFRESH_MS : undefined,
  );
  // Without a model there is still the schedule to show.
  const rows = data ?? (error && board.departures);
  if (!rows) return <LoadingNotice what="the risks" />;
  return (
    <Card title={title} hint={`${counted(rows.length, 'flight')}.${scoreText(rows)}`}>
      <ErrorNotice error={error} retry={reload} />
      <Table name="Departures" columns={COLUMNS} rows={rows} whole />
    </Card>
  );
}

export function Departures({ board, moment, live }: { board: Board; moment: LocalTime; live: boolean }): JSX.Element {
  const when = live ? 'now' : `at ${moment.time} on ${dateText(moment.date)}`;
  if (board.departures.length === 0) {
    return (
      <Empty title={`No departures from ${board.airport}`}>None is known for the three hours that begin {when}.</Empty>
    );
  }
  return <RankedBoard board={board} live={live} title={`${live ? 'Live' : 'Replay'}: ${board.airport} ${when}`} />;
}
