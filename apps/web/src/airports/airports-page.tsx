import type { JSX } from 'preact';
import type { Board, Directory } from '@tarmac/contracts';
import { api } from '../api/client';
import { AirportField } from '../parts/airport-field';
import { Field, Form } from '../parts/form';
import { Page } from '../parts/layout';
import { Empty, Loaded } from '../parts/states';
import { goTo, linkTo, type Query } from '../shell/address';
import { hoursLater, type LocalTime, localTime } from '../shell/clocks';
import { useLoading } from '../shell/loading';
import { Conditions } from './conditions';
import { Departures, LIVE_REFRESH_MS } from './departures';

const REPLAY_TIME = '16:00';

interface View {
  readonly board: Board;
  readonly moment: LocalTime;
  readonly live: boolean;
}

/** The moment in the address. With none it is now, or the lake's last day if nothing is due to leave now. */
async function viewOf(airport: string, { date, time = REPLAY_TIME }: Query, directory: Directory): Promise<View> {
  const at = async (moment: LocalTime, live: boolean): Promise<View> => ({
    board: await api.insights.getBoard({ airport, ...moment }),
    moment,
    live,
  });
  if (date) return at({ date, time }, false);
  const zone = directory.airports.find((listed) => listed.airport === airport)?.zone;
  const now = await at(localTime(Date.now(), zone), true);
  return now.board.departures.length > 0 || !directory.last_date ? now : at({ date: directory.last_date, time }, false);
}

function AirportView({
  airport,
  query,
  directory,
}: {
  airport: string;
  query: Query;
  directory: Directory;
}): JSX.Element {
  const loading = useLoading(
    () => viewOf(airport, query, directory),
    [airport, query],
    query['date'] ? undefined : LIVE_REFRESH_MS,
  );
  const moment = loading.data?.moment ?? query;
  return (
    <>
      <Form onSubmit={(values) => goTo('airports', values)}>
        <AirportField label="Airport" name="airport" initial={airport} airports={directory.airports} />
        <Field label="Date" name="date" type="date" initial={moment.date} required />
        <Field label="Local time" name="time" type="time" initial={moment.time} required />
        <button>Show</button>
      </Form>
      <Loaded from={loading} what="the board">
        {({ board, moment, live }) => (
          <>
            <nav class="choices" aria-label="Other moments">
              <a class="button quiet" href={linkTo('airports', { airport, ...hoursLater(moment, -1) })}>
                ← An hour earlier
              </a>
              <a class="button quiet" href={linkTo('airports', { airport, ...hoursLater(moment, 1) })}>
                An hour later →
              </a>
              {query['date'] && (
                <a class="button quiet" href={linkTo('airports', { airport })}>
                  Latest
                </a>
              )}
            </nav>
            <Conditions board={board} />
            <Departures board={board} moment={moment} live={live} />
          </>
        )}
      </Loaded>
    </>
  );
}

export function AirportsPage({ query }: { query: Query }): JSX.Element {
  const loading = useLoading(() => api.insights.getDirectory({}));
  return (
    <Page
      title="Airports"
      lede="The next three hours of departures, riskiest first. Choose a past moment to replay it."
    >
      <Loaded from={loading} what="the airports">
        {(directory) => {
          const airport = query['airport']?.toUpperCase() ?? directory.airports[0]?.airport;
          if (airport) return <AirportView airport={airport} query={query} directory={directory} />;
          return (
            <Empty title="There are no flights in the lake yet">
              <a href={linkTo('data')}>Add some data</a> to see an airport's departures.
            </Empty>
          );
        }}
      </Loaded>
    </Page>
  );
}
