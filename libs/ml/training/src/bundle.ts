import type { FeatureSettings } from '@tarmac/features';
import type { Bundle } from '@tarmac/models';
import type { Learnt } from './learn';

/** Keeps only the features that the encoder reads, so that a prediction works out no others. */
export function bundleOf({ inputs, scorer }: Learnt, settings: FeatureSettings): Bundle {
  const { encoder, calibrations } = scorer.stages;
  const used = [...new Set(encoder.map(({ source }) => source))];
  const features = used.map((source) => inputs.features[source]!);
  const names = features.map(({ name }) => name);
  return {
    spec: { settings, names },
    features,
    categories: Object.fromEntries(Object.entries(inputs.categories).filter(([name]) => names.includes(name))),
    encoder: encoder.map((column) => ({ ...column, source: used.indexOf(column.source) })),
    calibrations,
  };
}
