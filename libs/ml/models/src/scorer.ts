import { calibrated, compileEncoder, contributionsBySource, type Matrix, type Predictor } from '@tarmac/learning';
import type { Bundle } from './manifest';

/** Takes raw rows to answers: the encoding, the learner and the calibration. */
export class Scorer {
  private readonly encode: ReturnType<typeof compileEncoder>;

  constructor(
    readonly stages: Pick<Bundle, 'encoder' | 'calibrations'>,
    readonly predictor: Predictor,
  ) {
    this.encode = compileEncoder(stages.encoder);
  }

  /** The learner's own scores: log-odds before calibration, or values. */
  margins(raw: Matrix): Float32Array {
    return this.predictor.predict(this.encode(raw));
  }

  /** Calibrated probabilities, or values. `knowledge` holds each row's index into KNOWLEDGE_LEVELS. */
  score(raw: Matrix, knowledge: Uint8Array): Float32Array {
    return this.calibrate(this.margins(raw), knowledge);
  }

  /** Turns margins into answers, in place. */
  calibrate(margins: Float32Array, knowledge: Uint8Array): Float32Array {
    const { calibrations } = this.stages;
    if (!calibrations) return margins;
    for (let row = 0; row < margins.length; row++)
      margins[row] = calibrated(calibrations[knowledge[row]!]!, margins[row]!);
    return margins;
  }

  /** What each feature adds to each row's margin, with one more column for the base. For trees this is TreeSHAP. */
  async contributions(raw: Matrix): Promise<Matrix> {
    return contributionsBySource(
      this.stages.encoder,
      raw.columns,
      await this.predictor.contributions(this.encode(raw)),
    );
  }

  /** Frees native memory. Contributions that are under way still finish. */
  close(): void {
    this.predictor.close();
  }
}
