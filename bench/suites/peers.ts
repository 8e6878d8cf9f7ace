import { join } from 'node:path';
import { treeSettingsOf } from '@tarmac/models';
import { bareFit, bareScan, writeTrainingMatrix } from '../floor';
import { generatedFiles, pathsOf } from '../generator';
import { repeated } from '../measure';
import { type Agreement, type Contest, type Peer, type PeerRun, PEERS, runPeer } from '../peer';
import { atMost, count, megabytes, type Result, seconds, type Target, times } from '../result';
import { describeFlags, runInNewLake, stageTable, type TarmacRun } from '../tarmac';
import { announce, inScratch } from '../workspace';
import { findingsOn, runsOf, type ScaleOptions } from './scale';

export interface PeersOptions extends ScaleOptions {
  readonly peers: readonly Peer[];
  readonly limit?: number;
  readonly runs: number;
}

/** How many times as fast as each peer Tarmac is to be. */
const SPEED_UPS = { pandas: 2, polars: 1, spark: 20 };

const over = ({ stopped }: PeerRun, figure: string): string => (stopped ? `over ${figure}` : figure);

/** Of a peer that was stopped, a ratio is the least that it can be. So it can show that a target holds, but no miss. */
function atLeast(target: string, ratio: number, limit: number, run: PeerRun): Target {
  return { target, measured: over(run, times(ratio)), holds: ratio >= limit || (run.stopped ? null : false) };
}

function targetsAgainst(peer: Peer, run: PeerRun, tarmac: TarmacRun): Target[] {
  const [name, speedUp] = [PEERS[peer], SPEED_UPS[peer]];
  const speed = speedUp === 1 ? `Faster than ${name}` : `${speedUp} times as fast as ${name}`;
  const memory = atLeast(`${name} takes twice Tarmac's memory`, run.peakBytes / tarmac.peakBytes, 2, run);
  return [atLeast(speed, run.seconds / tarmac.seconds, speedUp, run), ...(peer === 'spark' ? [] : [memory])];
}

function rowOf(name: string, run: PeerRun, tarmac: TarmacRun): string[] {
  const { answer } = run;
  return [
    name,
    ...[seconds(run.seconds), times(run.seconds / tarmac.seconds), megabytes(run.peakBytes)].map((it) => over(run, it)),
    ...(answer ? [answer.auc.toFixed(4), ...[answer.train, answer.test, answer.trees].map(count)] : ['', '', '', '']),
  ];
}

function describeAgreement(name: string, { flights, features, missing, differing }: Agreement): string {
  const faults = [
    ...missing.map((feature) => `${feature} is missing`),
    ...Object.entries(differing).map(([feature, rows]) => `${feature} differs on ${count(rows)}`),
  ];
  const equal = `${features - faults.length} of ${features} features equal Tarmac's on ${count(flights)} flights`;
  return `${name}: ${equal}${faults.length ? `; **${faults.join(', ')}**` : ''}.`;
}

/** A peer that fails, as for lack of memory, is no reason to lose the others' figures. */
async function runPeers(
  contest: Contest,
  options: PeersOptions,
): Promise<{ done: [Peer, PeerRun][]; failed: string[] }> {
  const [done, failed]: [[Peer, PeerRun][], string[]] = [[], []];
  for (const peer of options.peers) {
    announce(`Running ${PEERS[peer]}`);
    try {
      done.push([peer, await repeated(options.runs, () => runPeer(peer, contest, options.limit))]);
    } catch (error) {
      console.error(error);
      failed.push(`**${PEERS[peer]} failed**, with the error shown above.`);
      process.exitCode = 1;
    }
  }
  return { done, failed };
}

async function measureFloor({ raw, run, lake, folder }: Contest, runs: number): Promise<{ scan: number; fit: number }> {
  announce('Measuring the floor');
  const matrix = join(folder, 'matrix.parquet');
  await writeTrainingMatrix(lake, run, matrix);
  const scan = await repeated(runs, () => bareScan(raw));
  const fit = await repeated(runs, () => bareFit(matrix, treeSettingsOf(run.model.recipe)));
  return { scan: scan.seconds, fit: fit.seconds };
}

function summaryRows(tarmac: TarmacRun, done: readonly [Peer, PeerRun][], floor: number): string[][] {
  const { rows, metrics, recipe } = tarmac.model;
  const train = rows.train + (recipe.model.boosted_trees.refit ? rows.validation : 0);
  const answer = { train, test: rows.test, auc: metrics.test.roc_auc ?? NaN, trees: recipe.model.boosted_trees.trees };
  return [
    rowOf('Tarmac', { ...tarmac, answer }, tarmac),
    ...done.map(([peer, run]) => rowOf(PEERS[peer], run, tarmac)),
    ['the floor', seconds(floor), times(floor / tarmac.seconds), '', '', '', '', ''],
  ];
}

export async function peers(options: PeersOptions): Promise<Result> {
  announce('Generating files');
  const raw = await generatedFiles(options);
  // With no early stopping, everyone grows the same number of trees.
  const flags = { ...options, set: [...(options.set ?? []), 'model.boosted_trees.patience=0'] };
  return inScratch(async (folder) => {
    const lake = join(folder, 'lake');
    announce('Running Tarmac');
    const tarmac = await repeated(options.runs, () => runInNewLake(lake, pathsOf(raw), flags));
    const contest = { raw, run: tarmac, lake, folder };
    const { scan, fit } = await measureFloor(contest, options.runs);
    const { done, failed } = await runPeers(contest, options);
    const findings = await findingsOn({ run: tarmac, flights: raw.flights, lake }, { ...options, ...flags });
    const stages = done.map(([peer, run]) => [PEERS[peer] + (run.stopped ? ', until stopped' : ''), run] as const);
    return {
      title: `${count(raw.flights)} generated flights, from raw files to an evaluated model`,
      tables: [
        {
          header: ['', 'wall time', "against Tarmac's", 'peak memory', 'test AUC', 'train rows', 'test rows', 'trees'],
          rows: summaryRows(tarmac, done, scan + fit),
        },
        stageTable({ Tarmac: tarmac, ...Object.fromEntries(stages), ...runsOf(findings) }),
      ],
      targets: [
        ...done.flatMap(([peer, run]) => targetsAgainst(peer, run, tarmac)),
        atMost('Within 1.5 times the floor', tarmac.seconds / (scan + fit), 1.5),
        ...findings.flatMap(({ targets }) => targets),
      ],
      notes: [
        `The floor is DuckDB's bare scan (${seconds(scan)}) and XGBoost's bare fit of the same trees (${seconds(fit)}).`,
        ...done.flatMap(([peer, { agreement }]) => (agreement ? describeAgreement(PEERS[peer], agreement) : [])),
        ...failed,
        ...describeFlags(flags),
        `Runs of each: ${options.runs}, of which the median is shown.`,
      ],
      figures: { tarmac, peers: Object.fromEntries(done), floor: { scan, fit } },
    };
  });
}
