/** 400 flights with every kind of fact: late and early, cancelled at the gate and after it, diverted. */
export function fullMonth(month = '2024-01') {
  return Array.from({ length: 400 }, (_, n) => {
    const [cancelled, diverted] = [n % 133 === 7, n % 200 === 9];
    const delay = ((n * 37) % 60) - 20;
    const arrived = !cancelled && !diverted;
    // Each day, number 1 flies its route twice.
    const number = n % 40 === 5 ? 1 : n % 40;
    return {
      FL_DATE: `${month}-${String(1 + Math.floor(n / 40)).padStart(2, '0')}`,
      OP_UNIQUE_CARRIER: n % 2 ? 'AA' : 'DL',
      OP_CARRIER_FL_NUM: number,
      TAIL_NUM: `N${100 + (n % 40)}TM`,
      ORIGIN: n % 4 < 2 ? 'JFK' : 'LGA',
      DEST: 'ATL',
      // Pairs of flights of the two carriers leave together.
      CRS_DEP_TIME: 600 + 100 * Math.floor((n % 40) / 4),
      CRS_ARR_TIME: 830 + 100 * Math.floor((n % 40) / 4),
      DEP_DELAY: cancelled && n > 7 ? '' : delay,
      ARR_DELAY: arrived ? delay - 3 : '',
      TAXI_OUT: cancelled ? '' : 10 + (n % 9),
      CARRIER_DELAY: arrived && delay >= 18 ? delay - 3 : '',
      DISTANCE: 777,
      CANCELLATION_CODE: cancelled ? 'B' : '',
      CANCELLED: Number(cancelled),
      DIVERTED: Number(diverted),
    } as Row;
  });
}

export type Row = Record<string, string | number>;

export function csvOf(rows: Row[]): string {
  return [Object.keys(rows[0]!), ...rows.map(Object.values)].map((cells) => `${cells.join()}\n`).join('');
}

export function without(rows: Row[], ...columns: string[]): Row[] {
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(([name]) => !columns.includes(name))));
}

/** The rows, with some values changed in those at these places. */
export function changed(rows: Row[], places: number[], values: Row): Row[] {
  return rows.map((row, n) => (places.includes(n) ? { ...row, ...values } : row));
}

export const OUTCOMES = [
  'DEP_DELAY',
  'ARR_DELAY',
  'TAXI_OUT',
  'CARRIER_DELAY',
  'CANCELLATION_CODE',
  'CANCELLED',
  'DIVERTED',
];
export const ALL_FLIGHTS = 'FROM flights ORDER BY ALL';
