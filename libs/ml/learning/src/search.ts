import { pick, type Random, seededRandom } from './random';

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly log?: boolean;
  readonly integer?: boolean;
}

/** Values by the name of their setting. */
export type Candidate = Readonly<Record<string, unknown>>;

/** Every combination of the values. The last setting changes fastest. */
export function gridOf(space: Readonly<Record<string, readonly unknown[]>>): Candidate[] {
  return Object.entries(space).reduce<Candidate[]>(
    (grid, [name, values]) => grid.flatMap((candidate) => values.map((value) => ({ ...candidate, [name]: value }))),
    [{}],
  );
}

function drawFrom({ min, max, log, integer }: Range, random: Random): number {
  const end = integer ? max + 1 : max;
  const value = log ? min * (end / min) ** random() : min + (end - min) * random();
  return Math.max(min, Math.min(max, integer ? Math.floor(value) : Number(value.toPrecision(3))));
}

/** `count` different candidates, or fewer if the space is smaller. */
export function drawCandidates(
  space: Readonly<Record<string, readonly unknown[] | Range>>,
  count: number,
  seed: number,
): Candidate[] {
  const random = seededRandom(seed);
  const draw = (values: readonly unknown[] | Range): unknown =>
    'min' in values ? drawFrom(values, random) : pick(values, random);
  const drawn = new Map<string, Candidate>();
  for (let attempt = 0; attempt < count * 50 && drawn.size < count; attempt++) {
    const candidate = Object.fromEntries(Object.entries(space).map(([name, values]) => [name, draw(values)]));
    drawn.set(JSON.stringify(candidate), candidate);
  }
  return [...drawn.values()];
}

export interface Search<Trial> {
  readonly trials: readonly Trial[];
  readonly best: Trial;
}

/** Tries a candidate on a share of the training rows. More merit is better. */
export type Attempt<Trial> = (candidate: Candidate, share: number) => Promise<Trial & { readonly merit: number }>;

const HALVING_FACTOR = 3;

/** How many candidates each round tries. Halving keeps the best third, and gives them three times the rows. */
export function roundSizes(candidates: number, halving: boolean): number[] {
  if (!halving || candidates <= HALVING_FACTOR) return [candidates];
  return [candidates, ...roundSizes(Math.ceil(candidates / HALVING_FACTOR), halving)];
}

/** The last round uses all the rows, and its best trial wins. Of equals, the first does. */
export async function search<Trial>(
  candidates: readonly Candidate[],
  halving: boolean,
  attempt: Attempt<Trial>,
): Promise<Search<Trial>> {
  const sizes = roundSizes(candidates.length, halving);
  const trials: Trial[] = [];
  let ranked: { candidate: Candidate; trial: Trial & { merit: number } }[] = [];
  for (const [round, size] of sizes.entries()) {
    const entrants = round ? ranked.slice(0, size).map(({ candidate }) => candidate) : candidates;
    const share = HALVING_FACTOR ** (round + 1 - sizes.length);
    ranked = [];
    for (const candidate of entrants) ranked.push({ candidate, trial: await attempt(candidate, share) });
    trials.push(...ranked.map(({ trial }) => trial));
    ranked.sort((a, b) => b.trial.merit - a.trial.merit);
  }
  return { trials, best: ranked[0]!.trial };
}
