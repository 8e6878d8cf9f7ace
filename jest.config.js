import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8')).compilerOptions;
const moduleNameMapper = Object.fromEntries(
  Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
);

const swc = {
  jsc: { parser: { syntax: 'typescript', decorators: true }, target: 'es2023', transform: { legacyDecorator: true } },
};

/** One project for each test tier, told apart by where its files are. docs/design/development.md says what each needs. */
function tier(displayName, ...testMatch) {
  return {
    displayName,
    testMatch: testMatch.map((pattern) => `<rootDir>/${pattern}/**/*.test.ts`),
    transform: { '\\.ts$': ['@swc/jest', swc] },
    extensionsToTreatAsEsm: ['.ts'],
    moduleNameMapper,
    modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.nx'],
  };
}

export default {
  testTimeout: 180_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1500MB',
  projects: [
    tier('unit', 'libs', 'apps', 'e2e/cli', 'e2e/compatibility'),
    ...['data', 'browser', 'package', 'platform', 'spark', 'cluster'].map((name) => tier(name, `e2e/${name}`)),
  ],
};
