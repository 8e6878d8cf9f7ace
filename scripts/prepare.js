// Builds after an install and before packing. `npm install --global GIT_URL` gets here without the build tools.
import { existsSync } from 'node:fs';
import { installDependencies } from './dependencies.js';

if (!existsSync(new URL('../node_modules/esbuild', import.meta.url))) installDependencies('--ignore-scripts');
await import('./build.js');
