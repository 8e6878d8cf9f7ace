import type { SqlStep } from '@tarmac/engine';
import { closingAfter } from '../earlier-days';
import { DAY, ENDS, type Feature, type FeatureGroup, latest } from '../group';
import type { Timeline } from '../timelines/definitions';

const ROUNDS = 8;
/** Ranks are whole millionths of the mean rank, so that every engine adds them up alike. */
const MEAN_RANK = 1_000_000;
const DAMPING_PERCENT = 85;

/** Each day's routes, in both directions: data of a few airports' departures would otherwise be all dead ends. */
const LINKS: SqlStep = {
  name: 'links',
  sql: `
    SELECT *, sum(flights) OVER (PARTITION BY day, airport) AS total FROM (
      SELECT day, airport, other, count(*) AS flights FROM (
        SELECT day, origin AS airport, dest AS other FROM legs UNION ALL SELECT day, dest, origin FROM legs
      ) both_ways GROUP BY day, airport, other
    ) routes`,
};

function round(n: number): SqlStep {
  const rank = n === 1 ? MEAN_RANK : 'rank';
  const passed = `CAST(floor(CAST(${rank} AS DOUBLE) * flights * ${DAMPING_PERCENT} / (total * 100)) AS BIGINT)`;
  return {
    name: `ranks_${n}`,
    view: true,
    sql: `
      SELECT day, other AS airport, count(*) AS degree,
        ${(MEAN_RANK * (100 - DAMPING_PERCENT)) / 100} + CAST(sum(${passed}) AS BIGINT) AS rank
      FROM links ${n === 1 ? '' : `JOIN ranks_${n - 1} USING (day, airport)`} GROUP BY day, other`,
  };
}

const centrality: Timeline = {
  name: 'centrality',
  reach: 'history',
  steps: [LINKS, ...Array.from({ length: ROUNDS }, (_, index) => round(index + 1))],
  sql: `SELECT ${closingAfter(`day * ${DAY}`)} AS known_at, airport, rank, degree FROM ranks_${ROUNDS}`,
};

/** PageRank, weighted by flights, and degree, in the route map of the last earlier day that has the airport. */
export const network: FeatureGroup = {
  name: 'network',
  needs: 'schedule',
  requires: [],
  definitions: () => ENDS.map(({ end }) => latest(`${end}_centrality`, centrality, { airport: end }, 'history_at')),
  features: () =>
    ENDS.flatMap(({ end, place }): Feature[] => {
      const lately = (sql: string): string =>
        `CASE WHEN history_at - ${end}_centrality.known_at < ${7 * DAY} THEN ${sql} END`;
      return [
        // Finer figures would tell the model which day it is, and nothing more.
        {
          name: `${end}_pagerank`,
          label: `PageRank of ${place} (the mean is 1)`,
          sql: lately(`floor((${end}_centrality.rank + ${MEAN_RANK / 8}) / ${MEAN_RANK / 4}) / 4`),
        },
        {
          name: `${end}_degree`,
          label: `number of airports linked to ${place}`,
          sql: lately(`${end}_centrality.degree`),
        },
      ];
    }),
};
