import { openLake } from '@tarmac/lake';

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
