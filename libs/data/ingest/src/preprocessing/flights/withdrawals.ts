import type { SqlStep } from '@tarmac/engine';
import { equal, FLIGHT_ID, list } from './columns';

/** Unasked, a correction withdraws at most this much of a month. */
export const WITHDRAWAL_LIMIT_PERCENT = 1;

/** A file that has none of a group of so many flights was cut or filtered. It is no correction. */
const GROUP_SIZES = { flight_date: 10, carrier_key: 10, origin: 10, dest: 10, fate: 3 };

const ID = list(FLIGHT_ID);
const sameFlight = (a: string, b: string): string => equal(FLIGHT_ID, a, b);

const GIVEN = `
  SELECT period, ${ID}, sched_dep_utc, part, batch, part_rows,
    CASE WHEN cancelled THEN 'cancelled' WHEN diverted THEN 'diverted' END AS fate,
    CASE WHEN cancelled OR diverted OR coalesce(dep_delay_min, arr_delay_min) IS NOT NULL THEN 1 ELSE 0 END AS outcome
  FROM matched`;

/** A command corrects an earlier file's month if it repeats over half of its flights, or with `--replace` any. */
const CORRECTIONS = `
  SELECT o.period, o.part, n.batch, b.replaces
  FROM given o JOIN (SELECT DISTINCT ${ID}, batch FROM given) n ON ${sameFlight('o', 'n')} AND n.batch > o.batch
  JOIN batches b ON b.period = o.period AND b.batch = n.batch
  GROUP BY o.period, o.part, n.batch, b.replaces HAVING b.replaces OR 2 * count(*) > max(o.part_rows)`;

/** The flights of a corrected file that the correction has neither as a row nor as a reject. */
const LACKING = `
  SELECT o.period, ${list(FLIGHT_ID, 'o')}, c.batch, c.replaces, max(o.fate) AS fate
  FROM given o JOIN corrections c ON c.part = o.part
  ANTI JOIN given n ON ${sameFlight('o', 'n')} AND n.batch = c.batch
  ANTI JOIN rejected r ON ${equal(['flight_date', 'origin', 'dest'], 'o', 'r')} AND r.batch = c.batch
    AND (r.carrier IS NULL OR o.carrier_key IN ('', r.carrier))
    AND (r.flight_number = o.number_key OR r.sched_dep_utc = o.sched_dep_utc AND (r.flight_number IS NULL OR o.number_key < 0))
  GROUP BY o.period, ${list(FLIGHT_ID, 'o')}, c.batch, c.replaces`;

/**
 * Unasked, only a correction of the largest file that has a flight can withdraw it: a few rows that repeat a few rows
 * say nothing of the month. A file that `--replace` has replaced no longer counts.
 */
const DROPPED = `
  SELECT l.period, ${list(FLIGHT_ID, 'l')}, l.batch, l.fate, max(g.outcome) AS outcome
  FROM lacking l JOIN given g ON ${sameFlight('l', 'g')} AND g.batch < l.batch
  ANTI JOIN corrections r ON r.part = g.part AND r.replaces AND r.batch < l.batch
  LEFT JOIN corrections c ON c.part = g.part AND c.batch = l.batch
  WHERE NOT l.replaces GROUP BY l.period, ${list(FLIGHT_ID, 'l')}, l.batch, l.fate
  HAVING max(CASE WHEN c.part IS NOT NULL THEN g.part_rows END) = max(g.part_rows)`;

const FILTERED = Object.entries(GROUP_SIZES)
  .map(
    ([group, size]) => `
      SELECT d.period, d.batch FROM dropped d
      ANTI JOIN (SELECT DISTINCT period, batch, ${group} FROM given) n ON ${equal(['period', 'batch', group], 'd', 'n')}
      GROUP BY d.period, d.batch, d.${group} HAVING count(d.${group}) >= ${size}`,
  )
  .join(' UNION ');

/** The first and last command that gave each flight, and any later one that replaced it away. */
const SPANS = `
  SELECT g.period, ${list(FLIGHT_ID, 'g')}, min(g.batch) AS first_batch, max(g.batch) AS last_batch,
    CASE WHEN max(l.batch) > max(g.batch) THEN max(l.batch) END AS replaced_in
  FROM given g LEFT JOIN lacking l ON ${sameFlight('g', 'l')} AND l.replaces GROUP BY g.period, ${list(FLIGHT_ID, 'g')}`;

/**
 * Each correction is measured against the first file too, so a series of small ones cannot add up past the limit.
 * A schedule that lacks a flight with an outcome is no correction.
 */
const ACCEPTED = `
  SELECT d.period, d.batch
  FROM (SELECT period, batch, count(*) AS flights, max(outcome) AS outcome FROM dropped GROUP BY period, batch) d
  JOIN batches b ON ${equal(['period', 'batch'], 'd', 'b')} AND b.withdraws AND (b.has_outcomes OR d.outcome = 0)
  ANTI JOIN (${FILTERED}) f ON ${equal(['period', 'batch'], 'd', 'f')}
  JOIN (SELECT period, first_batch, replaced_in, count(*) AS flights FROM spans GROUP BY period, first_batch, replaced_in) m
    ON m.period = d.period AND m.first_batch < d.batch AND m.replaced_in IS NULL
  GROUP BY d.period, d.batch, d.flights HAVING 100 * d.flights <= ${WITHDRAWAL_LIMIT_PERCENT} * sum(m.flights)`;

/** A flight that a later file gives again comes back, with all that was known of it. */
const WITHDRAWN = `
  SELECT ${ID} FROM spans WHERE replaced_in IS NOT NULL
  UNION
  SELECT ${list(FLIGHT_ID, 's')} FROM spans s JOIN dropped d ON ${sameFlight('s', 'd')} AND d.batch > s.last_batch
  JOIN accepted a ON ${equal(['period', 'batch'], 'd', 'a')}`;

/**
 * From `matched` to `remaining`, without the flights that corrections withdraw. They also read `rejected`, the keys of
 * each command's rejects, and `batches`, which says of each command and month whether it `replaces` or `withdraws`,
 * and whether it `has_outcomes`.
 */
export const WITHDRAWAL_STEPS: readonly SqlStep[] = [
  { name: 'given', sql: GIVEN },
  { name: 'corrections', sql: CORRECTIONS },
  { name: 'lacking', sql: LACKING },
  { name: 'dropped', sql: DROPPED },
  { name: 'spans', sql: SPANS, view: true },
  { name: 'accepted', sql: ACCEPTED },
  { name: 'withdrawn', sql: WITHDRAWN },
  { name: 'remaining', sql: `SELECT m.* FROM matched m ANTI JOIN withdrawn w ON ${sameFlight('m', 'w')}`, view: true },
];

/** For each month and command, how many flights it lacks that stay all the same. */
export const SPARED = `
  SELECT d.period AS month, d.batch, count(*) AS flights FROM dropped d ANTI JOIN withdrawn w ON ${sameFlight('d', 'w')}
  GROUP BY d.period, d.batch`;
