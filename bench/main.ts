import { Command, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '@tarmac/core';
import { generatedFiles, pathsOf, type Size } from './generator';
import { PEERS } from './peer';
import { hardware, markdownOf, type Result } from './result';
import { joins } from './suites/join';
import { live } from './suites/live';
import { peers } from './suites/peers';
import { pods } from './suites/pods';
import { sample } from './suites/sample';
import { PARTS, scale } from './suites/scale';
import { serving } from './suites/serving';
import { spark, VARIED } from './suites/spark';

const program = new Command('npm run bench --').description(
  "Tarmac's benchmarks. docs/reference/benchmarks.md has the method.",
);

function whole(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    const value = Number(text.replace(/k$/i, 'e3').replace(/m$/i, 'e6'));
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least}${most < Infinity ? ` to ${most}` : ' up'}.`);
  };
}

/** An option that takes some of a few names, or `none`. */
function someOf(flags: string, description: string, names: readonly string[], usual = names): Option {
  return new Option(flags, description).default(usual, usual.join() || 'none').argParser((text) => {
    const chosen = text === 'none' ? [] : text.split(',');
    if (chosen.every((name) => names.includes(name))) return chosen;
    throw new InvalidArgumentError(`Give some of ${names.join()}, or none.`);
  });
}

function suite<Options>(name: string, description: string, run: (options: Options) => Promise<Result>): Command {
  return program
    .command(name)
    .description(description)
    .option('--json', 'print JSON in place of Markdown')
    .action(async (options: Options & { json?: boolean }) => {
      const result = await run(options);
      console.log(options.json ? JSON.stringify({ ...result, hardware: hardware() }) : markdownOf(result));
    });
}

function sized(command: Command, flights: number): Command {
  return command
    .option('--flights <n>', 'how many to generate, such as 600k or 7M', whole(10_000), flights)
    .option('--seed <n>', 'of the generator', whole(0, 1e6), 1);
}

function withTarmacFlags(command: Command): Command {
  return command
    .option('--memory <size>', "Tarmac's --memory")
    .option('--set <key=value...>', 'changes to the recipe late-arrival');
}

const runs = (usual: number): Option =>
  new Option('--runs <n>', 'runs of each, of which the median is shown').argParser(whole(1)).default(usual);
const limit = (): Option => new Option('--limit <seconds>', 'stop a peer after so long').argParser(whole(1, 1e6));

withTarmacFlags(suite('sample', '`tarmac run` on nycflights13, against a bare XGBoost fit', sample)).addOption(runs(3));

withTarmacFlags(sized(suite('peers', 'raw files to an evaluated model, beside pandas, Polars and Spark', peers), 6e5))
  .addOption(someOf('--peers <names>', 'which to run', Object.keys(PEERS)))
  .addOption(someOf('--parts <names>', 'parts of `scale` to measure on the same run', PARTS, []))
  .addOption(limit())
  .addOption(runs(1));

sized(suite('join', "the weather-window study's joins, beside Tarmac's", joins), 6e5)
  .option('--readings <n>', 'hourly readings at each end', whole(1, 12), 12)
  .addOption(limit());

withTarmacFlags(
  sized(suite('scale', 'memory, ten times the flights, one more month, training again, and start-up', scale), 7e6),
).addOption(someOf('--parts <names>', 'what to measure besides the one run', PARTS));

sized(suite('spark', "Spark's run time against executors, cores, memory and partitions", spark), 15e4).addOption(
  someOf('--vary <names>', 'what to change, one at a time', VARIED),
);

suite('serving', 'gRPC predictions on the US week, against an empty handler', serving)
  .option('--seconds <n>', 'of each round', whole(1, 600), 3)
  .option('--recipe <name>', 'the model to serve', 'late-arrival');

suite('live', 'weeks of events through one server: pushes, answers, starts and memory', live)
  .option('--flights <n>', 'in a month, such as 60k; 600k is the whole US', whole(60_000, 8e5), 6e5)
  .option('--days <n>', 'how many to push', whole(8, 1000), 60)
  .option('--seconds <n>', 'of each timing of answers', whole(1, 30), 5)
  .option('--seed <n>', 'of the generator', whole(0, 1e6), 1);

suite('pods', "the peak memory of the chart's pods, with kind's values", pods);

sized(program.command('generate').description('generate raw files, and print their paths'), 6e5).action(
  async (size: Size) => console.log(pathsOf(await generatedFiles(size)).join('\n')),
);

try {
  await program.parseAsync();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
