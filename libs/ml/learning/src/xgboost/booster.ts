import pLimit from 'p-limit';
import type { Matrix, Predictor } from '../learner';
import { arrayInterface, type CApi, copyOf, type Handle } from './c-api';
import { createPlainMatrix } from './matrices';
import { type SavedModel, type Tree, treesOf } from './tree';
import { TreeShap } from './tree-shap';

/** Below so many rows, waking other threads costs more than they save. */
const PARALLEL_ROWS = { predict: 1000, contributions: 8 };

/** Once so many rows have been explained, it pays to make TreeSHAP's tables. */
const ROWS_FOR_TABLES = 512;

const predictionOf = (type: number): string =>
  `{"type":${type},"training":false,"iteration_begin":0,"iteration_end":0,"strict_shape":false,"cache_id":0,"missing":NaN}`;
const [MARGINS, CONTRIBUTIONS] = [predictionOf(1), predictionOf(2)];

export function saveBooster(api: CApi, booster: Handle, format: 'ubj' | 'json'): Uint8Array {
  const length = [0];
  const address = api.create('XGBoosterSaveModelToBuffer', booster, `{"format":"${format}"}`, length);
  return new Uint8Array(copyOf(address, length[0]!));
}

/** Saved trees, ready to predict. */
export class Booster implements Predictor {
  /** One copy for each number of threads, because changing that number is slow and races with predictions. */
  private readonly handles = new Map<number, Handle>();
  /** XGBoost reuses the memory of its answers, so calls off the event loop take turns. */
  private readonly inTurn = pLimit(1);
  private closed = false;
  private explained = 0;
  private tables: Promise<TreeShap> | undefined;

  constructor(
    private readonly api: CApi,
    private readonly saved: Uint8Array,
  ) {
    this.handleFor(false);
  }

  get rounds(): number {
    return Number(this.api.create('XGBoosterBoostedRounds', this.handleFor(false)));
  }

  predict({ rows, columns, values }: Matrix): Float32Array {
    if (rows === 0) return new Float32Array();
    const [booster, array] = [this.handleFor(rows >= PARALLEL_ROWS.predict), arrayInterface(values, rows, columns)];
    const scores = this.api.create('XGBoosterPredictFromDense', booster, array, MARGINS, null, [0n], [0]);
    return new Float32Array(copyOf(scores, rows * 4));
  }

  async contributions(inputs: Matrix): Promise<Matrix> {
    const before = this.explained;
    this.explained += inputs.rows;
    if (before < ROWS_FOR_TABLES && this.explained >= ROWS_FOR_TABLES) this.tables = TreeShap.of(this.trees());
    if (!this.tables) return this.ownContributions(inputs);
    const margins = this.predict(inputs);
    return (await this.tables).contributions(inputs, margins);
  }

  /** As XGBoost itself works them out. */
  async ownContributions(inputs: Matrix): Promise<Matrix> {
    const { rows, columns } = inputs;
    const shape = { rows, columns: columns + 1 };
    if (rows === 0) return { ...shape, values: new Float32Array() };
    const { api } = this;
    const booster = this.handleFor(rows >= PARALLEL_ROWS.contributions);
    const matrix = createPlainMatrix(api, inputs);
    const turn = this.inTurn(async () => {
      const answer = await api.createAsync('XGBoosterPredictFromDMatrix', booster, matrix, CONTRIBUTIONS, [0n], [0]);
      return { ...shape, values: new Float32Array(copyOf(answer, rows * shape.columns * 4)) };
    });
    return turn.finally(() => api.call('XGDMatrixFree', matrix));
  }

  save(): Uint8Array {
    return this.saved;
  }

  trees(): Tree[] {
    const json = new TextDecoder().decode(saveBooster(this.api, this.handleFor(false), 'json'));
    return treesOf(JSON.parse(json) as SavedModel);
  }

  /** Contributions that are under way still finish. */
  close(): void {
    this.closed = true;
    const handles = [...this.handles.values()];
    this.handles.clear();
    void this.inTurn(() => handles.forEach((handle) => this.api.call('XGBoosterFree', handle)));
  }

  private handleFor(parallel: boolean): Handle {
    if (this.closed) throw new Error('The model has been closed.');
    const threads = parallel ? 0 : 1;
    const known = this.handles.get(threads);
    if (known) return known;
    const handle = this.api.create('XGBoosterCreate', null, 0);
    this.handles.set(threads, handle);
    this.api.call('XGBoosterLoadModelFromBuffer', handle, this.saved, this.saved.length);
    this.api.call('XGBoosterSetParam', handle, 'nthread', String(threads));
    return handle;
  }
}
