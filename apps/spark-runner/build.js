// Python needs no building, but it must ship in the package, where spark-submit finds it.
import { cpSync } from 'node:fs';

cpSync(new URL('src', import.meta.url), 'dist/spark-runner', {
  recursive: true,
  filter: (path) => !path.includes('__pycache__'),
});
