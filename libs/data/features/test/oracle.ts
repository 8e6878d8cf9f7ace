// The features worked out the slow and obvious way: for one flight at a time, by scanning everything. It shares no
// code with the product, and takes its constants from docs/design/features.md.
import { type Flight, localMinute, type World } from './world';

type Value = number | null;

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const mean = (values: number[]): Value => (values.length ? sum(values) / values.length : null);
const clip = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));
const drawn = (values: number[], prior: number, weight: number) =>
  (sum(values) + weight * prior) / (values.length + weight);
const minus = (a: Value | undefined, b: Value | undefined) => (a == null || b == null ? null : a - b);

const leftAt = (f: Flight) => (f.depDelay === null || f.depDelay > 2880 ? Infinity : f.dep + f.depDelay);
const landedAt = (f: Flight) => (f.arrDelay === null || f.arrDelay > 2880 ? Infinity : f.arr + f.arrDelay);
const lost = (f: Flight) => clip(f.arrDelay! - f.depDelay!, -60, 90);
const took = (f: Flight) => f.arr - f.dep + lost(f);
const within = (at: number, t: number, hours: number) => at <= t && at > t - hours * 60;

function closingOf(day: number, notBefore = 0) {
  let closing = (day + 1) * 1440 + 480;
  while (closing < notBefore) closing += 1440;
  return closing;
}

function lastClosing({ flights }: World, me: Flight, t: number) {
  const recorded = flights.filter((f) => f.day < me.day && Math.min(leftAt(f), landedAt(f)) <= closingOf(f.day));
  return Math.max(...recorded.map((f) => closingOf(f.day)).filter((closing) => closing <= t));
}

function history(world: World, me: Flight, t: number) {
  const end = lastClosing(world, me, t);
  const past = world.flights.filter(
    (f) => landedAt(f) < Infinity && within(closingOf(f.day, landedAt(f)), end, 28 * 24),
  );
  const route = past.filter((f) => f.origin === me.origin && f.dest === me.dest);
  const features: Record<string, Value> = {};
  for (const [name, of] of [
    ['late_rate', (f: Flight) => Number(f.arrDelay! >= 15)],
    ['mean_delay', (f: Flight) => clip(f.arrDelay!, -30, 180)],
  ] as const) {
    const all = mean(past.map(of));
    const above = (flights: Flight[], prior: Value, weight: number) =>
      all === null
        ? null
        : drawn(
            flights.map((f) => of(f) - all),
            prior!,
            weight,
          );
    for (const key of ['carrier', 'origin', 'dest'] as const) {
      features[`${key}_${name}`] = above(
        past.filter((f) => f[key] === me[key]),
        0,
        50,
      );
    }
    features[`route_${name}`] = above(route, 0, 30);
    const own = past.filter((f) => f.carrier === me.carrier && f.number === me.number && f.origin === me.origin);
    features[`flight_${name}`] = above(own, features[`route_${name}`]!, 10);
  }
  const usual = mean(route.map(took));
  const own = usual === null ? null : drawn(route.filter((f) => f.number === me.number).map(took), usual, 4);
  return { ...features, slack_usual: minus(me.arr - me.dep, usual), slack_own: minus(me.arr - me.dep, own) };
}

function network(world: World, me: Flight, t: number) {
  const features: Record<string, Value> = {};
  const end = lastClosing(world, me, t);
  for (const side of ['origin', 'dest'] as const) {
    const touching = world.flights.filter((f) => closingOf(f.day) <= end && [f.origin, f.dest].includes(me[side]));
    const day = Math.max(...touching.map((f) => f.day));
    const links = world.flights
      .filter((f) => f.day === day)
      .flatMap((f) => [
        [f.origin, f.dest],
        [f.dest, f.origin],
      ]);
    const out = (airport: string) => links.filter(([from]) => from === airport);
    let rank = new Map(links.map(([from]) => [from!, 1]));
    for (let round = 0; round < 8; round++) {
      const passed = (to: string) => sum(out(to).map(([, from]) => rank.get(from!)! / out(from!).length));
      rank = new Map([...rank.keys()].map((airport) => [airport, 0.15 + 0.85 * passed(airport)]));
    }
    features[`${side}_degree`] = links.length ? new Set(out(me[side]).map(([, to]) => to)).size : null;
    features[`${side}_pagerank`] = links.length ? Math.round(rank.get(me[side])! * 4) / 4 : null;
  }
  return features;
}

function weather({ reports }: World, me: Flight, t: number) {
  const features: Record<string, Value> = {};
  for (const side of ['origin', 'dest'] as const) {
    const own = reports.filter((report) => report.airport === me[side]);
    const last = (at: number, minutes: number) => own.findLast(({ known }) => known <= at && at - known < minutes);
    const recent = (hours: number) => own.filter(({ known }) => within(known, t, hours));
    const [now, before] = [last(t, 360), last(t - 180, 180)];
    Object.assign(features, {
      [`${side}_report_age`]: minus(t, now?.known),
      [`${side}_temp`]: now?.temp ?? null,
      [`${side}_visibility`]: now?.visibility ?? null,
      [`${side}_rain`]: now ? Number(['-RA BR', '+TSRA'].includes(now.conditions!)) : null,
      [`${side}_temp_trend`]: minus(now?.temp, before?.temp),
      [`${side}_wind_6h`]: mean(recent(6).map(({ wind }) => wind)),
      [`${side}_murky_6h`]: mean(recent(6).map(({ visibility }) => Number(visibility < 3))),
      [`${side}_wintry_6h`]: mean(recent(6).map(({ conditions }) => Number(['SN', 'FZRA'].includes(conditions!)))),
      [`${side}_thunder_3h`]: mean(recent(3).map(({ conditions }) => Number(conditions === '+TSRA'))),
      [`${side}_h0_wind`]: last(t, 70)?.wind ?? null,
    });
  }
  return features;
}

function congestion({ flights }: World, me: Flight, t: number) {
  const fromOrigin = flights.filter((f) => f.origin === me.origin);
  const toDest = flights.filter((f) => f.dest === me.dest);
  const ofCarrier = flights.filter((f) => f.carrier === me.carrier);
  const recent = (among: Flight[], at: typeof leftAt, hours: number, of: typeof lost, prior: number) => {
    const values = among.filter((f) => within(at(f), t, hours)).map(of);
    return values.length ? drawn(values, prior, 3) : null;
  };
  const overdue = (among: Flight[]) => {
    const due = among.filter((f) => within(f.dep, t, 3));
    const anyLeft = flights.some((f) => within(leftAt(f), t, 6));
    return anyLeft ? due.filter((f) => f.dep + 15 <= t && leftAt(f) > t).length / (due.length + 2) : null;
  };
  const midnight = me.dep - localMinute(me.dep, me.origin);
  return {
    from_origin_dep_delay_1h: recent(fromOrigin, leftAt, 1, (f) => clip(f.depDelay!, -30, 180), 5),
    from_origin_dep_late_3h: recent(fromOrigin, leftAt, 3, (f) => Number(f.depDelay! >= 15), 0.15),
    to_dest_arr_late_3h: recent(toDest, landedAt, 3, (f) => Number(f.arrDelay! >= 15), 0.15),
    to_dest_time_lost_6h: recent(toDest, landedAt, 6, lost, -5),
    carrier_arr_delay_3h: recent(ofCarrier, landedAt, 3, (f) => clip(f.arrDelay!, -30, 180), 0),
    carrier_origin_time_lost_24h: recent(
      ofCarrier.filter((f) => f.origin === me.origin),
      landedAt,
      24,
      lost,
      -5,
    ),
    from_origin_overdue: overdue(fromOrigin),
    to_dest_overdue: overdue(toDest),
    carrier_overdue: overdue(ofCarrier),
    origin_late_today: fromOrigin.filter((f) => leftAt(f) >= midnight && leftAt(f) <= t && f.depDelay! >= 15).length,
  };
}

function aircraft({ flights }: World, me: Flight, t: number) {
  const legs = flights.filter((f) => f.tail !== null && f.tail === me.tail);
  const alone = legs
    .filter((f) => legs.every((other) => other === f || other.dep !== f.dep))
    .sort((a, b) => a.dep - b.dep);
  const before = (flight: Flight) => alone.findLast((f) => f.dep < flight.dep);
  const chain = [me];
  for (let leg = before(me); leg && chain.length <= 4; leg = before(leg)) {
    const next = chain.at(-1)!;
    if (leg.dest !== next.origin || next.dep - leg.arr < 20 || next.dep - leg.arr > 360) break;
    chain.push(leg);
  }
  const recorded = (at: typeof leftAt) => flights.some((f) => within(at(f), t, 6));
  const turn = (n: number) => minus(chain[n - 1]?.dep, chain[n]?.arr);
  const delay = (n: number): Value => {
    const leg = chain[n];
    if (!leg) return null;
    if (landedAt(leg) <= t) return leg.arrDelay;
    if (leftAt(leg) <= t) return Math.max(leg.depDelay!, recorded(landedAt) ? t - leg.arr : -Infinity);
    return Math.max(0, recorded(leftAt) ? t - leg.dep : 0, chain[n + 1] ? delay(n + 1)! - turn(n + 1)! + 35 : 0);
  };
  const last = before(me);
  const spare = last && me.dep - last.dep - 2 * (last.arr - last.dep);
  const unseen = last && !flights.some((f) => f.origin === last.dest && within(f.dep, me.dep, 24));
  const roundTrip = last && unseen && spare! >= 20 && me.dep - last.dep <= 36 * 60;
  return {
    turn: turn(1),
    inbound_delay: delay(1),
    turn_slack: minus(turn(1), delay(1)),
    second_leg_delay: delay(2),
    legs_before: chain.length - 1 || null,
    round_trip_spare: roundTrip ? spare! : null,
    earlier_delay: roundTrip && leftAt(last) <= t ? (landedAt(last) <= t ? last.arrDelay : last.depDelay) : null,
  };
}

export function oracle(world: World, me: Flight, lead: number): Record<string, Value> {
  const t = me.dep - lead;
  const count = (at: typeof leftAt, hours: number) => world.flights.filter((f) => within(at(f), t, hours)).length;
  const moved = (hours: number) => count(leftAt, hours) + count(landedAt, hours);
  const live = moved(6) > 0 && 10 * moved(3) >= count((f) => f.dep, 3);
  const operations = Object.entries({ ...congestion(world, me, t), ...aircraft(world, me, t) });
  const reports = weather(world, me, t);
  const date = new Date(me.day * 86_400_000);
  return {
    knowledge: live ? 2 : (reports['origin_report_age'] ?? reports['dest_report_age']) === null ? 0 : 1,
    dep_minute: localMinute(me.dep, me.origin),
    sched_elapsed: me.arr - me.dep,
    weekday: date.getUTCDay() || 7,
    month: date.getUTCMonth() + 1,
    calendar_day: date.getUTCDate(),
    ...history(world, me, t),
    ...network(world, me, t),
    ...reports,
    ...Object.fromEntries(operations.map(([name, value]) => [name, live ? value : null])),
  };
}
