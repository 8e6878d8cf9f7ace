import { CLASS_CUTS } from '@tarmac/learning';
import type { Recipe } from '@tarmac/models/recipes';
import type { Training } from '../training';
import { draw } from './draw';
import type { Filter } from './filters';

type Sampling = Recipe['sampling'];

/** The labels at which a new band starts. */
export function cutsOf({ method, bands }: Sampling): readonly number[] {
  return method === 'bands' ? bands : CLASS_CUTS;
}

/** How many rows each band should have, given how many it has. */
export function wantedCounts(sampling: Sampling, counts: readonly number[]): number[] {
  const { method, minority_share: share } = sampling;
  const [fewer, more, odds] = [Math.min(...counts), Math.max(...counts), share / (1 - share)];
  const wanted = (count: number, band: number): number => {
    if (method === 'none') return count;
    if (method === 'bands') return Math.min(count, sampling.rows_per_band);
    if (method === 'rates') return count * (band ? sampling.positive_rate : sampling.negative_rate);
    return method === 'under' ? Math.min(count, fewer / odds) : Math.max(count, more * odds);
  };
  return counts.map((count, band) => count && Math.max(1, Math.round(wanted(count, band))));
}

/** SQL that picks one of the values by the label's band. */
export function byBand(cuts: readonly number[], values: readonly (string | number)[]): string {
  return `CASE ${cuts.map((cut, band) => `WHEN label < ${cut} THEN ${values[band]}`).join(' ')} ELSE ${values.at(-1)} END`;
}

/** Sampling that comes before the split: each band keeps the rows with the lowest draws. */
export async function presamplingFilters({ session, recipe }: Training, where: string): Promise<Filter[]> {
  const { sampling } = recipe;
  if (sampling.method === 'none' || sampling.scope !== 'all') return [];
  const cuts = cutsOf(sampling);
  const bands = [...Array(cuts.length + 1).keys()];
  const drawn = `SELECT ${byBand(cuts, bands)} AS band, ${draw(recipe, 'sampling')} AS draw FROM examples WHERE ${where}`;
  await session.define({ name: 'drawn', sql: drawn });
  const { counts } = await session.one<{ counts: number[] }>(
    `SELECT [${bands.map((band) => `count(*) FILTER (band = ${band})`).join(', ')}] AS counts FROM drawn`,
  );
  const highest = wantedCounts(sampling, counts).map(
    (rows, band) =>
      `(SELECT coalesce(max(draw), 0) FROM (FROM drawn WHERE band = ${band} ORDER BY draw LIMIT ${rows}))`,
  );
  const { limits } = await session.one<{ limits: number[] }>(`SELECT [${highest.join(', ')}] AS limits`);
  return [{ reason: 'not sampled', keep: `${draw(recipe, 'sampling')} <= ${byBand(cuts, limits)}` }];
}
