import { allCalls } from '@tarmac/contracts';
import { checkLists } from '../src/api/list-limit';

const config = { MAX_BATCH: 10_000, roles: ['gateway', 'prediction'] };
const callOf = (name: string) => allCalls().find((call) => call.name === name);
const checks = (call, request, settings = config) => [
  () => checkLists(call, Buffer.from(JSON.stringify(request)), 'json', settings),
  () => checkLists(call, call.request.encode(request), 'protobuf', settings),
];

const lists = allCalls().flatMap((call) =>
  call.request.type.fieldsArray.filter(({ repeated }) => repeated).map((field) => [call.name, field.name, field.type]),
);

test.each(lists)('%s takes 10,000 %s and no more', (name, field, type) => {
  const request = (length) => ({ [field]: Array(length).fill(type === 'string' ? '' : {}) });
  for (const check of checks(callOf(name), request(10_000))) expect(check).not.toThrow();
  for (const check of checks(callOf(name), request(10_001))) expect(check).toThrow(/hold 10000 .* has 10001/);
});

test('a map inside a message is counted too', () => {
  const zones = Object.fromEntries(Array.from({ length: 20_000 }, (_, key) => [key, '']));
  const holder = callOf('startRun').request.type.fieldsArray.find(({ resolvedType }) => resolvedType?.fields['zones']);
  for (const check of checks(callOf('startRun'), { [holder.name]: { zones } })) expect(check).toThrow(/10000 fields/);
});

test('brackets and commas in text are not', () => {
  for (const check of checks(callOf('predict'), { carrier: '"[{},\\'.repeat(20_000) })) expect(check).not.toThrow();
});

test('a gateway leaves a batch that is cheap to pass on to the prediction role', () => {
  const relayed = (length) =>
    checks(callOf('predictBatch'), { flights: Array(length).fill({}) }, { ...config, roles: ['gateway'] });
  for (const check of relayed(20_000)) expect(check).not.toThrow();
  for (const check of relayed(100_001)) expect(check).toThrow(/10000 flights/);
});
