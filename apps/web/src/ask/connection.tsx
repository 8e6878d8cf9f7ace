import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ConnectionQuery, FlightQuery, ListedAirport } from '@tarmac/contracts';
import { api } from '../api/client';
import { AirportField } from '../parts/airport-field';
import { Field, Form } from '../parts/form';
import { Figures } from '../parts/layout';
import { chance } from '../parts/risk';
import { Loaded } from '../parts/states';
import type { Query } from '../shell/address';
import { useLoading } from '../shell/loading';
import { parseFlight } from './question';

function Odds({ question }: { question: ConnectionQuery }): JSX.Element {
  const loading = useLoading(() => api.predictions.predictConnection(question), question);
  return (
    <Loaded from={loading} what="the connection">
      {({ probability, slack_min, min_connection_min }) => (
        <Figures
          list={[
            { label: 'Chance of making it', value: chance(probability), note: 'both flights fly, with time to change' },
            {
              label: 'To spare',
              value: `${slack_min} min`,
              note: `by the schedule, after ${min_connection_min} to change`,
            },
          ]}
        />
      )}
    </Loaded>
  );
}

export function Connection({
  first,
  airports,
}: {
  first: FlightQuery;
  airports: readonly ListedAirport[];
}): JSX.Element {
  const [question, setQuestion] = useState<ConnectionQuery>();
  const ask = (values: Query): void =>
    setQuestion({
      first,
      second: parseFlight({ ...values, origin: first.dest }),
      min_connection_min: Number(values['change']),
    });
  return (
    <>
      <Form onSubmit={ask}>
        <h2>Connecting at {first.dest}?</h2>
        <AirportField label="Onward to" name="dest" airports={airports} />
        <Field label="Onward flight" name="flight" initial={first.carrier} required />
        <Field label="It departs" name="time" type="time" required />
        <Field label="On" name="date" type="date" initial={first.flight_date} required />
        <Field label="Minutes to change" name="change" type="number" initial="45" min={0} required />
        <button>Check</button>
      </Form>
      {question && <Odds question={question} />}
    </>
  );
}
