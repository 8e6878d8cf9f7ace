// An engine's learner is given rows that SQL encoded, and serving gives its model rows that `compileEncoder` did.
import type { StageContext } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import { compileEncoder, type EncoderSettings, fitEncoder, type Matrix, sliceRows } from '@tarmac/learning';
import { type Inputs, readRawChunks } from '@tarmac/models';
import { encodedSql } from '../../libs/ml/training/src/fit/on-engine';

export const ENCODINGS: Record<string, Pick<EncoderSettings, 'encoding' | 'scaling' | 'missing'>> = {
  native: { encoding: 'native', scaling: 'none', missing: 'keep' },
  index: { encoding: 'index', scaling: 'min_max', missing: 'lowest' },
  one_hot: { encoding: 'one_hot', scaling: 'standard', missing: 'mean' },
  mean_delay: { encoding: 'mean_delay', scaling: 'standard', missing: 'lowest' },
};

const INPUTS = {
  features: [
    { name: 'carrier', kind: 'category', needs: 'schedule' },
    { name: 'sky', kind: 'category', needs: 'weather' },
    { name: 'distance', kind: 'number', needs: 'schedule' },
    { name: 'wind', kind: 'number', needs: 'weather' },
    { name: 'inbound delay', kind: 'number', needs: 'live' },
  ],
  categories: { carrier: ['AA', "O'Hare\\", 'DL', 'never flown'], sky: ['', 'clear', 'Clear'] },
} as unknown as Inputs;

const [ROWS, TRAINING_ROWS] = [120, 60];
const inTurn = (...values: string[]) => `[${values}][1 + id % ${values.length}]`;

/** Rows at every level of knowledge, with nulls and unseen categories. Those after the training rows are stranger. */
export const FEATURE_ROWS = `SELECT id, CAST(id // 7 % ${KNOWLEDGE_LEVELS.length} AS INTEGER) AS level, 0 AS knowledge,
    ${inTurn("'AA'", "'AA'", "'O''Hare\\'", "'DL'", "'aa'", 'NULL', `if(id < ${TRAINING_ROWS}, 'DL', 'never flown')`)} AS carrier,
    ${inTurn("''", "'clear'", "'Clear'", "'fog'", 'NULL')} AS sky,
    CAST(100 + id * 37 AS INTEGER) AS distance,
    ${inTurn('0e0', 'id / 3', 'NULL', `CAST(if(id < ${TRAINING_ROWS}, '1e-7', ['nan', 'inf', '-inf'][1 + id % 3]) AS DOUBLE)`)} AS wind,
    ${inTurn('-id', 'NULL', 'id * id')} AS "inbound delay"
  FROM range(${ROWS}) rows(id)`;

/** The rows as serving reads them: what is not known at a row's level is null. */
function rawRows({ duckdb, signal }: StageContext): Promise<Matrix> {
  const known = INPUTS.features.map(
    ({ name, needs }) => `if(level >= ${KNOWLEDGE_LEVELS.indexOf(needs)}, "${name}", NULL) AS "${name}"`,
  );
  const from = `(SELECT id, knowledge, ${known} FROM (${FEATURE_ROWS})) ORDER BY id`;
  return duckdb.session(signal, async (session) => {
    const [{ raw }] = await Array.fromAsync(readRawChunks(session, INPUTS, from));
    return raw;
  });
}

/** A value within the rounding of 32-bit floats, or null for a missing one. */
function near(value: number) {
  return Number.isNaN(value) ? null : expect.closeTo(value, 5 - Math.log10(Math.max(1, Math.abs(value))));
}

/** A query that encodes the table `features` in every way, and for each way the columns that its rows must have. */
export async function encodingsOf(context: StageContext, dialect: Dialect) {
  const raw = await rawRows(context);
  const labels = Float32Array.from({ length: TRAINING_ROWS }, (_, row) => Number(row % 3 === 0));
  const categoryCounts = INPUTS.features.map(({ name }) => INPUTS.categories[name]?.length);
  const columns: string[] = [];
  const expected: Record<string, object[]> = {};
  for (const [name, settings] of Object.entries(ENCODINGS)) {
    const training = { inputs: sliceRows(raw, 0, TRAINING_ROWS), labels };
    const encoder = fitEncoder(training, { ...settings, categoryCounts, maxCategories: 2, priorRows: 5 });
    const { values } = compileEncoder(encoder)(raw);
    expect(new Set(encoder.map(({ source }) => source)).size).toBe(INPUTS.features.length);
    columns.push(
      ...encoder.map((column, at) => `CAST(${encodedSql(column, INPUTS, dialect)} AS FLOAT) AS ${name}${at}`),
    );
    expected[name] = Array.from({ length: ROWS }, (_, row) =>
      Object.fromEntries(encoder.map((_, at) => [name + at, near(values[row * encoder.length + at])])),
    );
  }
  return { sql: `SELECT id, ${columns} FROM features`, expected };
}
