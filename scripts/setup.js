// Makes a fresh clone ready: installs what is missing, and builds.
import { dependenciesAreInstalled, installDependencies } from './dependencies.js';

// Installing ends with the `prepare` script, which builds.
if (dependenciesAreInstalled()) await import('./build.js');
else installDependencies();
