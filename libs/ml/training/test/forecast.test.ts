import { withEmbeddedContext } from '@tarmac/engine';
import { loadModel } from '@tarmac/models';
import { LivePredictor } from '@tarmac/predict';
import { dayOf, FLIGHTS, lakeOf, trainOn } from './lake';

const FORECAST = ['forecast=true', 'features.groups=[schedule, history, aircraft]', 'model.boosted_trees.trees=60'];

const queryOf = ([flight_date, carrier, , flight_number, origin, dest, clock]) => ({
  ...{ flight_date, carrier, origin, dest, flight_number: Number(flight_number) },
  sched_dep_time: clock.padStart(4, '0').replace(/\d\d$/, ':$&'),
});
const lastDay = FLIGHTS.filter((flight) => dayOf(flight) === 28).map(queryOf);

let lake;
beforeAll(async () => {
  lake = await lakeOf();
  await trainOn(lake, FORECAST);
});

const ask = (queries) =>
  withEmbeddedContext(lake, {}, async (context) => {
    const model = await loadModel(lake);
    const answers = await (await LivePredictor.open(context, model)).predict(queries, { reasons: false });
    model.close();
    return answers;
  });

test('a later inbound flight never lowers the delay, which follows it far beyond any in training', async () => {
  // No inbound flight of this airline is over 300 minutes late, and each turn is 90 minutes.
  const delays = [-10, 0, 20, 60, 89, 90, 91, 100, 120, 180, 300, 600, 1000];
  const flights = [lastDay[1], lastDay[34], lastDay[98]];
  const answers = await ask(
    flights.flatMap((flight) => delays.map((inbound_delay_min) => ({ ...flight, inbound_delay_min }))),
  );
  for (const place of flights.keys()) {
    const own = answers.slice(place * delays.length, (place + 1) * delays.length);
    const figures = own.map(({ odds, median_min, p90_min }) => [...Object.values(odds), median_min, p90_min]);
    figures.slice(1).forEach((later, step) => {
      later.forEach((figure, which) => expect(figure).toBeGreaterThanOrEqual(figures[step][which]));
    });
    for (const delay of [300, 600, 1000]) {
      const { median_min, odds } = own[delays.indexOf(delay)];
      expect(Math.abs(median_min - (delay - 90))).toBeLessThan(90);
      expect(odds[120]).toBeGreaterThan(0.85);
    }
  }
});

test('with no new fact, a minute moves hardly any answer by over two points', async () => {
  const leads = Array.from({ length: 61 }, (_, minute) => 90 + minute);
  const flights = lastDay.filter((_, place) => place % 3 === 0);
  const answers = await ask(flights.flatMap((flight) => leads.map((lead_min) => ({ ...flight, lead_min }))));
  const moves = answers.flatMap((earlier, at) => {
    const later = answers[at - 1];
    const quiet = at % leads.length > 0 && later.known.operations_age_min !== 0;
    return quiet ? Math.abs(later.probability - earlier.probability) : [];
  });
  expect(moves.length).toBeGreaterThan(1000);
  expect(moves.filter((move) => move > 0.02).length / moves.length).toBeLessThan(0.01);
});

test('weeks after the lake ends, the answers keep their order and are less sure of it', async () => {
  const on = (flight_date) => ask(lastDay.map((flight) => ({ ...flight, flight_date })));
  const [fresh, stale] = [await on('2024-03-30'), await on('2024-05-18')];
  const byLeg = (answers, leg) =>
    answers.filter((_, place) => place % 5 === leg).reduce((sum, { probability }) => sum + probability / 20, 0);
  const spread = (answers) => byLeg(answers, 4) - byLeg(answers, 0);
  expect(stale[0].known).toMatchObject({ level: 'schedule', history_age_days: 51 });
  expect(spread(stale)).toBeGreaterThan(0.05);
  expect(spread(stale)).toBeLessThan(spread(fresh));
});
