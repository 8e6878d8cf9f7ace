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

it('reads webhooks by name, and wants a sound secret for each', () => {
  const secret = `whsec_${Buffer.alloc(32, 7).toString('base64')}`;
  const env = {
    TARMAC_WEBHOOKS: 'ops=https://example.com/in?tags=a,b=c, crm-2=http://crm/in',
    TARMAC_WEBHOOK_SECRETS: `ops=${secret},crm-2=${secret},ops=${secret}`,
  };
  expect(read(env)).toMatchObject({
    WEBHOOKS: [
      ['ops', 'https://example.com/in?tags=a,b=c'],
      ['crm-2', 'http://crm/in'],
    ],
    secrets: expect.arrayContaining([secret, 'http://crm/in']),
  });
  expect(() => read({ ...env, TARMAC_WEBHOOK_SECRETS: `ops=${secret}` })).toThrow('must have crm-2=whsec_KEY');
  expect(() => read({ ...env, TARMAC_WEBHOOK_SECRETS: 'ops=whsec_c2hvcnQ=' })).toThrow('24 to 64 bytes');
  expect(() => read({ ...env, TARMAC_WEBHOOKS: 'ops=http://a,ops=http://b' })).toThrow('names ops twice');
  for (const wrong of ['https://example.com', 'ops=ftp://a', 'ops=https://me:hunter2@a', 'ops=http://a,Crm=http://b']) {
    expect(() => read({ ...env, TARMAC_WEBHOOKS: wrong })).toThrow('TARMAC_WEBHOOKS must be such as');
  }
});
