import { openLake } from '@tarmac/lake';
import { scratchFolders } from '../support/cli';
import { documentedPolicy, startSts } from '../support/mock-sts';
import { type S3Server, startS3 } from '../support/servers';
import { onEngine } from './engines';

const newFolder = scratchFolders();
let s3: S3Server;
beforeAll(async () => (s3 = await startS3()));
afterAll(() => s3?.stop());

it('writes to the lake with a web identity, and the permissions that the docs give for Spark', async () => {
  const policy = documentedPolicy();
  policy.Statement[0].Action.push('s3:ListBucketMultipartUploads');
  policy.Statement[1].Action.push('s3:ListMultipartUploadParts');
  const sts = await startSts(s3, newFolder(), policy);
  const lake = await openLake(s3.lake(), sts.env);
  const job = { inputs: {}, steps: [], outputs: [{ sql: 'SELECT id FROM range(3)', prefix: 'out' }] };
  const [parts] = await onEngine(lake, 'spark', ({ engine, signal }) => engine.run(job, signal), { settings: sts.env });
  expect(parts).toMatchObject([{ rows: 3 }]);
  // One exchange is the lake's own.
  expect(sts.tokens.length).toBeGreaterThan(1);
}, 900_000);
