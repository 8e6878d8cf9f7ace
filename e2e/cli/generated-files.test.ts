import { readFileSync } from 'node:fs';
import { generatedFiles, pathsOf } from '../../bench/generator';
import { scratchFolders, tarmacJson } from '../support/cli';

const newFolder = scratchFolders();
const SIZE = { flights: 6200, seed: 1 };

describe("the benchmark's generated files", () => {
  const lake = newFolder();
  const ask = async (sql: string) => (await tarmacJson(['query', sql, '--lake', lake]))[0];
  let raw, summary;

  beforeAll(async () => {
    // Into March, when the clocks change.
    raw = await generatedFiles(SIZE, { folder: newFolder(), extraMonths: 2 });
    summary = await tarmacJson(['ingest', ...pathsOf(raw), '--lake', lake]);
  });

  it("have PREZIP's 109 columns and its trailing comma on every line", () => {
    const lines = readFileSync(raw.flightFiles[0], 'utf8').trimEnd().split('\n');
    const commas = lines.map((line) => line.replace(/"[^"]*"/g, '').replace(/[^,]/g, '').length);
    expect(new Set(commas)).toEqual(new Set([109]));
  });

  it('are ingested whole, with no rejects and no duplicates', () => {
    expect(summary).toMatchObject({ rejects: 0, duplicates: 0, skipped: [] });
    expect(summary.tables.flights.kept).toBe(raw.flights);
    expect(summary.tables.weather.kept).toBeGreaterThan(raw.airports.length * raw.days * 24);
  });

  it("hand a delay on to the aircraft's next flight", async () => {
    const { after_late, otherwise } = await ask(`
      SELECT avg(dep_delay_min) FILTER (inbound > 60) AS after_late, avg(dep_delay_min) FILTER (inbound < 0) AS otherwise
      FROM (SELECT *, lag(arr_delay_min) OVER (PARTITION BY tail_number, flight_date ORDER BY sched_dep_utc) AS inbound
        FROM flights WHERE tail_number IS NOT NULL)`);
    expect(after_late).toBeGreaterThan(otherwise + 30);
  });

  it('have the same first month whether or not more follow', async () => {
    const alone = await generatedFiles(SIZE, { folder: newFolder() });
    const texts = (paths: string[]) => paths.map((path) => readFileSync(path, 'utf8'));
    expect(texts(pathsOf(alone))).toEqual(texts([raw.flightFiles[0], raw.weatherFiles[0]]));
  });
});
