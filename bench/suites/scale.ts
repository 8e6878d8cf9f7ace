import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { generatedFiles, pathsOf, type Size } from '../generator';
import { type Cost, measure, repeated, totalOf } from '../measure';
import { atMost, count, megabytes, type Result, seconds, type Target, times } from '../result';
import {
  describeFlags,
  runInNewLake,
  stageTable,
  TARMAC,
  type TarmacFlags,
  type TarmacRun,
  trainIn,
  USERS_NODE,
} from '../tarmac';
import { announce, inScratch } from '../workspace';

export const PARTS = ['tenfold', 'retrain', 'month', 'help'] as const;

export interface ScaleOptions extends Size, TarmacFlags {
  readonly parts: readonly (typeof PARTS)[number][];
}

export interface Finding {
  readonly runs?: Readonly<Record<string, TarmacRun>>;
  readonly targets: readonly Target[];
}

/** The run on all of the flights, with which the other runs are compared. */
interface Whole {
  readonly run: TarmacRun;
  readonly flights: number;
  readonly lake: string;
}

const STARTS = 31;
const YEAR = { flights: 7_000_000, bytes: 4e9 };

const changed = (flags: TarmacFlags, setting: string): TarmacFlags => ({
  ...flags,
  set: [...(flags.set ?? []), `model.boosted_trees.${setting}`],
});

function memory({ run, flights }: Whole): Finding {
  const within = run.peakBytes <= YEAR.bytes;
  // Fewer flights than a year's can show only a miss, and more only that it holds.
  const tells = within ? flights >= YEAR.flights : flights <= YEAR.flights * 1.01;
  return {
    runs: { [`${count(flights)} flights`]: run },
    targets: [{ target: 'A year within 4 GB', measured: megabytes(run.peakBytes), holds: tells ? within : null }],
  };
}

async function tenfold({ run, lake }: Whole, options: ScaleOptions): Promise<Finding> {
  const raw = await generatedFiles({ ...options, flights: options.flights / 10 });
  const tenth = await runInNewLake(`${lake}-tenth`, pathsOf(raw), options);
  return {
    runs: { [`${count(raw.flights)} flights`]: tenth },
    targets: [atMost('Ten times the flights take at most 12 times as long', run.seconds / tenth.seconds, 12)],
  };
}

async function retrain({ run, lake }: Whole, options: ScaleOptions): Promise<Finding> {
  const joined = async (): Promise<number> => (await readdir(join(lake, 'features'), { recursive: true })).length;
  const before = await joined();
  const depth = run.model.recipe.model.boosted_trees.max_depth - 1;
  const again = await trainIn(lake, [], changed(changed(options, 'trees=10'), `max_depth=${depth}`));
  const added = (await joined()) - before;
  const holds = added === 0 && !again.stages['join'];
  return {
    runs: { [`again, with 10 trees of depth ${depth}`]: again },
    targets: [{ target: 'Other model settings repeat no join', measured: `${added} new feature files`, holds }],
  };
}

async function month({ run, lake }: Whole, options: ScaleOptions): Promise<Finding> {
  const { flightFiles, weatherFiles } = await generatedFiles(options, { extraMonths: 1 });
  const paths = [flightFiles.at(-1)!, weatherFiles.at(-1)!];
  // Only its ingest and its join count, so the fit is kept short.
  const short = changed(options, 'trees=1');
  const next = await trainIn(lake, paths, {
    ...short,
    set: [...short.set!, 'model.boosted_trees.refit=false', 'rows.fraction=0.01'],
  });
  const preparing = ({ stages }: TarmacRun): Cost => totalOf([stages['ingest'], stages['join']]);
  const [share, months] = [preparing(next).seconds / preparing(run).seconds, flightFiles.length];
  const target = atMost('A thirteenth month takes at most a sixth of the ingest and join of twelve', share, 1 / 6);
  return {
    runs: { [`adding month ${months}, with a token fit`]: next },
    targets: [{ ...target, measured: `1/${(1 / share).toFixed(1)}`, holds: months === 13 ? target.holds : null }],
  };
}

async function help(): Promise<Finding> {
  const bare = await repeated(STARTS, () => measure(USERS_NODE, ['--eval', '0']));
  const helped = await repeated(STARTS, () => measure(USERS_NODE, [TARMAC, '--help']));
  const ratio = helped.seconds / bare.seconds;
  const measured = `${times(ratio)}: ${seconds(helped.seconds)} against ${seconds(bare.seconds)}`;
  return { targets: [{ ...atMost('`tarmac --help` within 2 times a bare `node` start', ratio, 2), measured }] };
}

/** Goes on from a whole run, and changes its lake. */
export async function findingsOn(whole: Whole, options: ScaleOptions): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [name, part] of Object.entries({ tenfold, retrain, month, help })) {
    if (!options.parts.some((wanted) => wanted === name)) continue;
    announce(`Measuring "${name}"`);
    findings.push(await part(whole, options));
  }
  return findings;
}

export function runsOf(findings: readonly Finding[]): Record<string, TarmacRun> {
  return Object.fromEntries(findings.flatMap((finding) => Object.entries(finding.runs ?? {})));
}

async function onLake(folder: string, options: ScaleOptions): Promise<Finding[]> {
  announce('Generating files');
  const [raw, lake] = [await generatedFiles(options), join(folder, 'lake')];
  announce('Running Tarmac');
  const whole = { run: await runInNewLake(lake, pathsOf(raw), options), flights: raw.flights, lake };
  return [memory(whole), ...(await findingsOn(whole, options))];
}

export async function scale(options: ScaleOptions): Promise<Result> {
  const findings =
    options.parts.join() === 'help' ? [await help()] : await inScratch((folder) => onLake(folder, options));
  const runs = runsOf(findings);
  return {
    title: 'Scale',
    tables: Object.keys(runs).length ? [stageTable(runs)] : [],
    targets: findings.flatMap(({ targets }) => targets),
    notes: describeFlags(options),
    figures: runs,
  };
}
