import { readConfig, ROLES } from '@tarmac/server/config';

const read = (env, roles = ROLES) => readConfig({ lake: 'lake', roles }, env);
const REDIS = { TARMAC_REDIS_URL: 'redis://queue:6379' };

it('needs no setting to serve everything on loopback', () => {
  expect(read({ TARMAC_HTTP_PORT: '' })).toMatchObject({ HOST: '127.0.0.1', HTTP_PORT: 8080, METAR_POLL_S: 0 });
});

it('names every problem at once, and shows no value', () => {
  const env = {
    TARMAC_HTTP_PORT: 'tcp://x',
    TARMAC_WRITE_KEYS: 'hunter2',
    TARMAC_TLS_KEY: 'hunter2',
    TARMAC_RETRAIN_CRON: 'monthly',
  };
  expect(() => read(env)).toThrow(/HTTP_PORT.*WRITE_KEYS.*TLS_KEY must be the path.*RETRAIN_CRON.*set together/s);
  expect(() => read(env)).not.toThrow('hunter2');
});

it('lets only a role with no API listen beyond loopback without a key', () => {
  const open = { TARMAC_HOST: '0.0.0.0', ...REDIS };
  expect(read(open, ['training']).HOST).toBe('0.0.0.0');
  expect(read({ ...open, TARMAC_READ_KEYS: 'k'.repeat(16) }).HOST).toBe('0.0.0.0');
  expect(() => read(open, ['prediction'])).toThrow(/only loopback/);
});

it('asks a separate role for the way to the others', () => {
  expect(() => read({}, ['gateway'])).toThrow(/TARMAC_REDIS_URL.*TARMAC_PREDICTION_ADDRESS/s);
  expect(read({}, ['prediction']).roles).toEqual(['prediction']);
});

it('knows every secret', () => {
  const env = { TARMAC_REDIS_URL: 'redis://:one@queue', TARMAC_REDIS_PASSWORD: 'two', AWS_SECRET_ACCESS_KEY: 'three' };
  expect(read({ ...env, TARMAC_READ_KEYS: 'k'.repeat(16) }).secrets).toEqual(['k'.repeat(16), 'two', 'one', 'three']);
});
