import type { JSX } from 'preact';
import type { Directory, FlightQuery, Leg } from '@tarmac/contracts';
import { api } from '../api/client';
import { Page } from '../parts/layout';
import { flightName } from '../parts/risk';
import { Empty, Loaded } from '../parts/states';
import { linkTo, type Query } from '../shell/address';
import { dateText } from '../shell/clocks';
import { useLoading } from '../shell/loading';
import { Answer } from './answer';
import { AskForm } from './ask-form';
import { askLink, parseFlight, parseFlightNumber } from './question';

async function legsFor(query: Query): Promise<readonly Leg[]> {
  const flight = parseFlight(query);
  if (flight) return [{ flight, prediction: await api.predictions.predict(flight) }];
  const { carrier, flight_number = 0 } = parseFlightNumber(query);
  return (await api.predictions.lookUpFlight({ carrier, flight_number, flight_date: query['date'] ?? '' })).legs;
}

function Answers({ query, directory }: { query: Query; directory: Directory }): JSX.Element {
  const legs = useLoading(() => legsFor(query), query);
  return (
    <Loaded from={legs} what="the forecast">
      {(found) =>
        found.map(({ flight, prediction }) => (
          <Answer flight={flight!} prediction={prediction!} directory={directory} />
        ))
      }
    </Loaded>
  );
}

function Examples({ flights }: { flights: readonly FlightQuery[] }): JSX.Element {
  if (flights.length === 0) {
    return (
      <Empty title="There are no flights in the lake yet">
        <a href={linkTo('data')}>Add some data</a> and train a model, or run <code>tarmac demo</code>.
      </Empty>
    );
  }
  return (
    <Empty title="Ask about any flight, or try one from the lake">
      <div class="choices">
        {flights.map((flight) => (
          <a class="button quiet" href={askLink(flight)}>
            {flightName(flight)}, {flight.origin} to {flight.dest}, {dateText(flight.flight_date)}
          </a>
        ))}
      </div>
    </Empty>
  );
}

export function AskPage({ query }: { query: Query }): JSX.Element {
  const loading = useLoading(() => api.insights.getDirectory({}));
  const asked = query['flight'] && query['date'];
  return (
    <Page title="Will it be late?">
      <Loaded from={loading} what="the airports">
        {(directory) => (
          <>
            <AskForm query={query} directory={directory} />
            {asked ? <Answers query={query} directory={directory} /> : <Examples flights={directory.examples} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
