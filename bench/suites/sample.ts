import { join } from 'node:path';
import { sampleFiles } from '@tarmac/ingest';
import { bareFit, writeTrainingMatrix } from '../floor';
import { repeated } from '../measure';
import { atMost, count, megabytes, type Result, seconds } from '../result';
import { describeFlags, runInNewLake, stageTable, type TarmacFlags } from '../tarmac';
import { announce, inScratch } from '../workspace';

const BARE_TREES = { rounds: 100, params: { max_depth: 6 } };

export function sample(options: TarmacFlags & { readonly runs: number }): Promise<Result> {
  return inScratch(async (folder) => {
    const [lake, matrix, files] = [join(folder, 'lake'), join(folder, 'matrix.parquet'), await sampleFiles()];
    announce('Running Tarmac');
    const tarmac = await repeated(options.runs, () => runInNewLake(lake, files, options));
    announce('Fitting XGBoost alone');
    await writeTrainingMatrix(lake, tarmac, matrix);
    const bare = await repeated(options.runs, () => bareFit(matrix, BARE_TREES));
    return {
      title: 'nycflights13, from raw files to the report',
      tables: [stageTable({ Tarmac: tarmac, 'bare XGBoost': { ...bare, stages: { fit: bare } } })],
      targets: [
        atMost('At most 5 times the bare fit', tarmac.seconds / bare.seconds, 5),
        atMost('Within 1 GB', tarmac.peakBytes, 1e9, megabytes),
      ],
      notes: [
        `The bare fit is 100 trees of depth 6, with XGBoost's defaults otherwise, on the ${count(bare.rows)} training ` +
          `rows and ${bare.columns} inputs of Tarmac's model. Its ${seconds(bare.seconds)} are binning and boosting alone.`,
        `Tarmac trained on ${count(tarmac.model.rows.train)} rows. Its test AUC is ${tarmac.model.metrics.test.roc_auc?.toFixed(4)}.`,
        ...describeFlags(options),
        `Runs of each: ${options.runs}, of which the median is shown.`,
      ],
      figures: { tarmac, bare },
    };
  });
}
