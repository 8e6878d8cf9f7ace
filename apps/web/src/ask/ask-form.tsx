import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Directory } from '@tarmac/contracts';
import { AirportField } from '../parts/airport-field';
import { Field, Form } from '../parts/form';
import { goTo, type Query } from '../shell/address';
import { localTime } from '../shell/clocks';

const CARRIER = '\\s*[A-Za-z0-9]{2,3} *';

function RouteFields({
  query,
  directory: { airports, carriers },
}: {
  query: Query;
  directory: Directory;
}): JSX.Element {
  return (
    <>
      <AirportField label="From" name="origin" initial={query['origin']} airports={airports} />
      <AirportField label="To" name="dest" initial={query['dest']} airports={airports} />
      <Field
        label="Carrier or flight"
        name="flight"
        initial={query['flight']}
        required
        pattern={`${CARRIER}\\d{0,4}\\s*`}
        title="A carrier's code, with or without the flight's number"
        placeholder={`${carriers[0] ?? 'AA'} or ${carriers[0] ?? 'AA'} 100`}
      />
      <Field label="Departs (local)" name="time" type="time" initial={query['time']} required />
    </>
  );
}

export function AskForm({ query, directory }: { query: Query; directory: Directory }): JSX.Element {
  const askedByNumber = Boolean(query['flight'] && !query['origin']);
  const [byNumber, setByNumber] = useState(askedByNumber);
  useEffect(() => setByNumber(askedByNumber), [query]);
  return (
    <Form onSubmit={(values) => goTo('ask', values)}>
      <div class="switch" role="group" aria-label="Find the flight">
        <button type="button" aria-pressed={!byNumber} onClick={() => setByNumber(false)}>
          By route
        </button>
        <button type="button" aria-pressed={byNumber} onClick={() => setByNumber(true)}>
          By flight number
        </button>
      </div>
      {byNumber ? (
        <Field
          label="Flight"
          name="flight"
          initial={query['flight']}
          required
          pattern={`${CARRIER}\\d{1,4}\\s*`}
          title="A carrier's code and a number"
          placeholder="AA 100"
        />
      ) : (
        <RouteFields query={query} directory={directory} />
      )}
      <Field label="Date" name="date" type="date" initial={query['date'] ?? localTime(Date.now()).date} required />
      {!byNumber && (
        <Field
          label="Inbound delay"
          name="inbound"
          type="number"
          initial={query['inbound']}
          placeholder="min, if known"
        />
      )}
      <button>Forecast</button>
    </Form>
  );
}
