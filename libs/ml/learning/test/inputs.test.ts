import fc from 'fast-check';
import {
  bandCounts,
  CLASS_CUTS,
  compileEncoder,
  contributionsBySource,
  fitEncoder,
  moveRows,
  ranksOf,
  resample,
  seededRandom,
  smote,
} from '@tarmac/learning';

const matrixOf = (rows) => ({ rows: rows.length, columns: rows[0].length, values: Float32Array.from(rows.flat()) });
const rowsOf = ({ rows, columns, values }) =>
  Array.from({ length: rows }, (_, row) => [...values.subarray(row * columns, (row + 1) * columns)]);
const closeTo = (rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 5)));

/** A number, a constant, an empty column and a category of three values. */
const TRAIN = {
  inputs: matrixOf([
    [10, 7, NaN, 0],
    [20, 7, NaN, 1],
    [30, 7, NaN, 1],
    [NaN, 7, NaN, 2],
  ]),
  labels: Float32Array.of(0, 1, 1, 0),
};
const SETTINGS = {
  categoryCounts: [undefined, undefined, undefined, 3],
  encoding: 'index',
  scaling: 'none',
  maxCategories: 2,
  priorRows: 50,
  missing: 'keep',
};

function encoded(settings, rows) {
  return rowsOf(compileEncoder(fitEncoder(TRAIN, { ...SETTINGS, ...settings }))(matrixOf(rows)));
}

describe('encoding', () => {
  it('drops what is constant or empty, and keeps gaps', () => {
    expect(
      encoded({}, [
        [NaN, 1, 2, 2],
        [Infinity, 1, 2, NaN],
      ]),
    ).toEqual([
      [NaN, 2],
      [NaN, NaN],
    ]);
  });

  it('scales by the training rows, not by the rows in hand', () => {
    expect(encoded({ scaling: 'min_max' }, [[50, 0, 0, 1]])).toEqual([[2, 0.5]]);
    expect(encoded({ scaling: 'standard' }, [[30, 0, 0, 1]])).toEqual(closeTo([[Math.sqrt(1.5), 0]]));
  });

  it('gives the commonest categories a column each, and an unseen one their shares', () => {
    const rows = [1, 0, 2, NaN].map((code) => [10, 0, 0, code]);
    expect(encoded({ encoding: 'one_hot' }, rows)).toEqual([
      [10, 1, 0],
      [10, 0, 1],
      [10, 0, 0],
      [10, 0.5, 0.25],
    ]);
  });

  it("draws a category's mean toward the overall one, which an unseen category gets", () => {
    const rows = [1, NaN].map((code) => [10, 0, 0, code]);
    expect(encoded({ encoding: 'mean_delay' }, rows)).toEqual(
      closeTo([
        [10, 27 / 52],
        [10, 0.5],
      ]),
    );
  });

  it('fills a gap with the mean and flags it, or puts it below all values', () => {
    expect(
      encoded({ missing: 'mean' }, [
        [NaN, 0, 0, 0],
        [15, 0, 0, 0],
      ]),
    ).toEqual([
      [20, 1, 0],
      [15, 0, 0],
    ]);
    expect(encoded({ missing: 'lowest' }, [[NaN, 0, 0, 0]])[0][0]).toBeLessThan(-1000);
  });

  it.each(['index', 'one_hot', 'mean_delay'])('gives the same in place with %s', (encoding) => {
    const encode = compileEncoder(fitEncoder(TRAIN, { ...SETTINGS, encoding, missing: 'mean' }));
    expect(encode(matrixOf(rowsOf(TRAIN.inputs)), { inPlace: true })).toEqual(encode(TRAIN.inputs));
  });

  it('adds up contributions by feature', () => {
    const encoder = fitEncoder(TRAIN, { ...SETTINGS, encoding: 'one_hot' });
    expect(rowsOf(contributionsBySource(encoder, 4, matrixOf([[1, 2, 3, 9]])))).toEqual([[1, 0, 0, 5, 9]]);
  });
});

it('sorts rows in place, and keeps the order of equal keys', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 20 }), { minLength: 1 }), (keys) => {
      const rows = keys.map((key, index) => [key, index]);
      const matrix = matrixOf(rows);
      moveRows(matrix, ranksOf(Float64Array.from(keys)));
      expect(rowsOf(matrix)).toEqual(rows.toSorted(([a], [b]) => a - b));
    }),
  );
});

describe('sampling', () => {
  const random = seededRandom(3);
  /** Positives lie in two far clusters, each with a category of its own. */
  const rows = Array.from({ length: 400 }, (_, row) => {
    const cluster = row % 8 ? 2 : (row / 8) % 2;
    return [100 * cluster + random(), cluster, row];
  });
  const data = { inputs: matrixOf(rows), labels: Float32Array.from(rows, ([, cluster]) => Number(cluster < 2)) };

  it('drops and repeats rows to exact counts, each with its own label', () => {
    const { inputs, labels } = resample(data, CLASS_CUTS, [70, 125]);
    expect(bandCounts(labels, CLASS_CUTS)).toEqual([70, 125]);
    expect(rowsOf(inputs).map(([, , row]) => data.labels[row])).toEqual([...labels]);
    expect(new Set(rowsOf(inputs).map(([, , row]) => row)).size).toBe(70 + 50);
  });

  it('makes new rows between near neighbours, and never a category in between', async () => {
    const inputs = matrixOf(rows.map((row) => row.slice(0, 2)));
    const settings = { label: 1, newRows: 130, neighbours: 5, categorical: [false, true], seed: 1 };
    const grown = await smote({ ...data, inputs }, { ...settings, signal: new AbortController().signal });
    const made = rowsOf(grown.inputs).slice(400);
    expect(bandCounts(grown.labels, CLASS_CUTS)).toEqual([350, 180]);
    expect(made.filter(([value, cluster]) => Math.floor(value) !== 100 * cluster)).toEqual([]);
    expect(made.filter(([value]) => inputs.values.includes(value)).length).toBeLessThan(5);
  });
});
