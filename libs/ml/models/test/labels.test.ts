import { DuckDb } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { labelSql, readRawChunks } from '@tarmac/models';

/** Each is scheduled to take 100 minutes. */
const FLIGHTS = `
  SELECT *, TIMESTAMP '2024-01-01 10:00' AS sched_dep_utc, TIMESTAMP '2024-01-01 11:40' AS sched_arr_utc,
    0 AS security_delay_min, 0 AS late_aircraft_delay_min
  FROM (VALUES
    ('on time',         -2,   14, false, false, NULL, NULL, NULL),
    ('made it up',      20,    0, false, false, NULL, NULL, NULL),
    ('airspace alone',   0,   15, false, false,    0,   15,    0),
    ('a little of it',  30,   50, false, false,    0,   10,   40),
    ('some weather',    40,   40, false, false,    5,    0,   35),
    ('the carrier',     15,   25, false, false,    0,    0,   25),
    ('cancelled',       30, NULL, true,  false, NULL, NULL, NULL),
    ('diverted',        14, NULL, false, true,  NULL, NULL, NULL),
    ('not flown yet', NULL, NULL, false, false, NULL, NULL, NULL)
  ) t(name, dep_delay_min, arr_delay_min, cancelled, diverted, weather_delay_min, nas_delay_min, carrier_delay_min)`;

async function inSession(work) {
  const duckdb = await DuckDb.open();
  return duckdb.session(new AbortController().signal, work).finally(() => duckdb.close());
}

const _ = null;

it.each([
  [{}, [0, 0, 1, 1, 1, 1, _, _, _]],
  [{ threshold_min: 45 }, [0, 0, 0, 1, 0, 0, _, _, _]],
  [{ event: 'departure' }, [0, 1, 0, 1, 1, 1, _, 0, _]],
  [{ causes: 'D1' }, [0, 0, 1, 0, 0, 0, _, _, _]],
  [{ causes: 'D2' }, [0, 0, 1, 0, 1, 0, _, _, _]],
  [{ causes: 'D3' }, [0, 0, 1, 1, 1, 0, _, _, _]],
  [{ kind: 'minutes' }, [14, 0, 15, 50, 40, 25, _, _, _]],
  [{ kind: 'recovery' }, [_, 1, _, 0, 0, 0, _, _, _]],
  [{ kind: 'overrun' }, [1, 0, 0, 1, 0, 0, _, _, _]],
  [{ kind: 'elapsed_ratio' }, [1.16, 0.8, 1.15, 1.2, 1, 1.1, _, _, _]],
  [{ kind: 'cancelled' }, [0, 0, 0, 0, 0, 0, 1, 0, _]],
])('labels flights for %j', async (settings, labels) => {
  const target = { kind: 'late', event: 'arrival', threshold_min: 15, causes: 'D4', ...settings };
  const rows = await inSession((session) =>
    session.all(`SELECT ${labelSql(target, duckDbDialect)} AS label FROM (${FLIGHTS})`),
  );
  expect(rows.map(({ label }) => label)).toEqual(labels);
});

it('reads a category as its index, and an unseen one as missing', async () => {
  const features = [
    { name: 'carrier', kind: 'category' },
    { name: 'distance', kind: 'number' },
  ];
  const from = `(VALUES ('O''X', 5, 2), ('ZZ', NULL, 1), (NULL, 7, 0)) t(carrier, distance, knowledge)`;
  const [{ raw, knowledge }] = await inSession((session) =>
    Array.fromAsync(readRawChunks(session, { features, categories: { carrier: ['AA', "O'X"] } }, from)),
  );
  expect([[...raw.values], [...knowledge]]).toEqual([
    [1, 5, NaN, NaN, NaN, 7],
    [2, 1, 0],
  ]);
});
