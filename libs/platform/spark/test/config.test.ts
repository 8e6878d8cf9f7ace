import { readSparkConfig } from '../src/config';
import { sparkSettings } from '../src/spark-settings';

const S3 = { endpoint: 'http://127.0.0.1:9000', region: 'eu-west-1', pathStyle: true };

function settings(environment: NodeJS.ProcessEnv) {
  return sparkSettings(readSparkConfig(environment), S3, {});
}

describe("Spark's settings", () => {
  it('size the application, and the user has the last word', () => {
    expect(
      settings({
        TARMAC_SPARK_EXECUTORS: '3',
        TARMAC_SPARK_EXECUTOR_CORES: '4',
        TARMAC_SPARK_EXECUTOR_MEMORY: '8g',
        TARMAC_SPARK_PARTITIONS: '',
        TARMAC_SPARK_CONF: '{"spark.ui.enabled": true}',
      }),
    ).toMatchObject({
      'spark.executor.instances': '3',
      'spark.cores.max': '12',
      'spark.executor.memory': '8g',
      'spark.sql.shuffle.partitions': '200',
      'spark.ui.enabled': 'true',
    });
  });

  it('give S3A its server, and credential providers that ask nobody', () => {
    const given = settings({});
    expect(given).toMatchObject({
      'spark.hadoop.fs.s3a.endpoint': S3.endpoint,
      'spark.hadoop.fs.s3a.endpoint.region': S3.region,
    });
    expect(given['spark.hadoop.fs.s3a.aws.credentials.provider']).toMatch(/^[\w.]+Temporary\w+,[\w.]+Simple\w+$/);
  });

  it('are all checked at once', () => {
    const environment = {
      TARMAC_SPARK_EXECUTORS: 'many',
      TARMAC_SPARK_DRIVER_MEMORY: '4GB',
      TARMAC_SPARK_CONF: '{',
      TARMAC_SPARK_EXECUTERS: '2',
    };
    expect(() => readSparkConfig(environment)).toThrow(
      /EXECUTORS: give a whole number\n.*DRIVER_MEMORY: give a size.*\n.*CONF: give JSON.*\n.*EXECUTERS: there is no such/,
    );
  });

  it.each([
    [{ TARMAC_SPARK_CONF: '{"spark.sql.session.timeZone": "CET"}' }, 'spark.sql.session.timeZone being UTC'],
    [{ TARMAC_SPARK_CONF: '{"spark.hadoop.fs.s3a.secret.key": "x"}' }, 'would show a credential'],
    [{ TARMAC_SPARK_CONF: '{"executor.cores": 1}' }, 'must start with "spark."'],
    [{ TARMAC_SPARK_EXECUTOR_MEMORY: '100m' }, '512m or more'],
    [{ TARMAC_SPARK_LAUNCHER: 'kubernetes' }, 'needs the Spark image'],
    [{ TARMAC_SPARK_LAUNCHER: 'kubernetes', TARMAC_SPARK_MASTER: 'yarn' }, 'MASTER: the Kubernetes launcher cannot'],
  ])('refuse %j', (environment, message) => {
    expect(() => settings(environment)).toThrow(message);
  });
});
