// Loaded into the server ahead of its own code. It sets the server's clock, which then runs on, to what the benchmark says.
const realNow = Date.now;
let offset = Number(process.env['BENCH_CLOCK_MS']) - realNow();
Date.now = () => realNow() + offset;
globalThis.Date = new Proxy(Date, {
  construct: (Real, values, target) => Reflect.construct(Real, values.length ? values : [Date.now()], target),
});
process.on('message', (/** @type {{ ms?: number }} */ { ms }) => {
  if (ms !== undefined) offset = ms - realNow();
  const { user, system } = process.cpuUsage();
  process.send?.({ cpuSeconds: (user + system) / 1e6 });
});
process.channel?.unref();
