import { openLake, s3Settings } from '@tarmac/lake';

it('has no default server or credentials, and names all that is missing at once', async () => {
  await expect(openLake('s3://lake', {})).rejects.toThrow(/TARMAC_S3_ENDPOINT.*ACCESS_KEY_ID.*SECRET_ACCESS_KEY/);
});

it.each(['s3://', 's3://No_Such', 's3://lake/../other'])('refuses the location %s', async (location) => {
  await expect(openLake(location, {})).rejects.toMatchObject({ exitStatus: 2 });
});

it('does not repeat a password that was put in the endpoint', async () => {
  const error = await openLake('s3://lake', { TARMAC_S3_ENDPOINT: 'http://me:hunter2@127.0.0.1' }).catch((e) => e);
  expect(error.message).toMatch(/TARMAC_S3_ENDPOINT must be/);
  expect(error.message).not.toContain('hunter2');
});

describe('a web identity', () => {
  const role = { AWS_ROLE_ARN: 'arn:role', AWS_WEB_IDENTITY_TOKEN_FILE: '/token', AWS_REGION: 'eu-west-1' };
  const credentials = (endpoint: string, env: object) =>
    s3Settings('s3://lake', { TARMAC_S3_ENDPOINT: endpoint, ...role, ...env }).credentials;

  it.each([
    ['https://s3.eu-west-1.amazonaws.com', {}, 'https://sts.eu-west-1.amazonaws.com'],
    ['https://s3.cn-north-1.amazonaws.com.cn', { AWS_REGION: 'cn-north-1' }, 'https://sts.cn-north-1.amazonaws.com.cn'],
    ['http://minio:9000', {}, 'http://minio:9000'],
    ['http://minio:9000', { AWS_ENDPOINT_URL_STS: 'https://sts.example.com' }, 'https://sts.example.com'],
  ])('for %s with %j has its STS at %s', (endpoint, env, sts) => {
    expect(credentials(endpoint, env).endpoint.origin).toBe(sts);
  });

  it('gives way to keys', () => {
    const keys = { AWS_ACCESS_KEY_ID: 'a', AWS_SECRET_ACCESS_KEY: 'b' };
    expect(credentials('http://minio:9000', keys)).toEqual({ accessKey: 'a', secretKey: 'b' });
  });

  it('needs both the role and the token', () => {
    expect(() => credentials('http://minio:9000', { AWS_ROLE_ARN: '' })).toThrow('AWS_ROLE_ARN is not set');
  });
});
