import { listFeatures } from '@tarmac/features';
import type { GlobalOptions } from '../shell/options';
import { perform } from '../shell/perform';
import { formatTable } from '../text/format';

const FOOTER = `
A recipe's features.include and features.exclude take these names, in which * stands for any text.
Hourly readings run from h0 to h11, as many as the recipe asks for. Hindsight is judged two hours before departure.`;

export function showFeatures(options: GlobalOptions): Promise<void> {
  const readings = { origin: 1, dest: 1, anchor: 'prediction', fillWithDayMean: false } as const;
  const features = listFeatures({
    event: 'arrival',
    thresholdMin: 15,
    moment: { kind: 'lead', minutes: 120 },
    readings,
  });
  const rows = features.map(({ name, group, usual, reading, hindsight, label }) => {
    const use = hindsight ? 'hindsight' : reading ? 'reading' : usual ? 'usual' : 'on request';
    return [name, group, use, label];
  });
  const text = `${formatTable(['feature', 'group', 'use', 'meaning'], rows)}\n${FOOTER}`;
  return perform(options, () => Promise.resolve({ json: features, text }));
}
