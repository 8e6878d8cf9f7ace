import { type Command, Option } from 'commander';
import { allowGateway } from '../shell/gateway-option';
import { collect } from '../shell/options';

/** The flags of `train`, which `run` and `demo` take too. */
export function addTrainOptions(command: Command): Command {
  return command
    .option('--recipe <name|file>', 'what to predict and how: a built-in recipe or a YAML file (see `tarmac recipes`)')
    .option('--set <key=value>', "change one of the recipe's settings; may be repeated", collect)
    .addOption(
      new Option('--engine <engine>', 'where the heavy work runs')
        .choices(['duckdb', 'spark'])
        .env('TARMAC_ENGINE')
        .default('duckdb'),
    )
    .option('--audit', 'train again with only known facts, a split in time and untouched test days, and compare')
    .option('--promote', 'promote the model, even over one that was promoted by hand')
    .option('--no-promote', 'save the model, and leave `predict` and live serving as they are')
    .option('--report <file>', "also write the model's HTML report here");
}

const TRAIN_EXAMPLES = `
Examples:
  tarmac train --set split.test_from=2024-09-07
  tarmac train --set target.event=departure --set lead=6h --set model.algorithm=random_forest
  tarmac train --recipe weather-window --audit
  tarmac train --set 'sweep={target.threshold_min: [15, 30, 60]}'`;

function addModelCommands(program: Command): void {
  const actions = (): Promise<typeof import('../actions/models')> => import('../actions/models');
  const models = allowGateway(program.command('models'))
    .description('list, show, compare, promote, roll back and delete saved models')
    .addHelpText('after', '\nAn id may be cut to its first four characters or more.');
  models
    .command('list', { isDefault: true })
    .description('list models, newest first')
    .action(async (_options, command: Command) => (await actions()).list(command.optsWithGlobals()));
  models
    .command('show')
    .description("show a model's scores, main features and recipe")
    .argument('[id]', 'the model (default: the one that `predict` uses)')
    .option('--report <file>', 'write its HTML report here')
    .action(async (id: string | undefined, _options, command: Command) =>
      (await actions()).show(id, command.optsWithGlobals()),
    );
  models
    .command('compare')
    .description('set models side by side in a table, and in a page with a plot')
    .argument('[ids...]', 'the models (default: all)')
    .option('--report <file>', 'also write the page here')
    .action(async (ids: string[], _options, command: Command) =>
      (await actions()).compare(ids, command.optsWithGlobals()),
    );
  models
    .command('promote')
    .description('use a model for `predict` and live serving, and pin it so that training does not replace it')
    .argument('<id>', 'the model')
    .action(async (id: string, _options, command: Command) => (await actions()).promote(id, command.optsWithGlobals()));
  models
    .command('rollback')
    .description('go back to the model that was promoted before, and pin it')
    .action(async (_options, command: Command) => (await actions()).rollBack(command.optsWithGlobals()));
  models
    .command('unpin')
    .description('let the next model that is trained replace the promoted one')
    .action(async (_options, command: Command) => (await actions()).unpin(command.optsWithGlobals()));
  models
    .command('delete')
    .description('delete a model and its report')
    .argument('<id>', 'the model')
    .option('--force', 'delete it even if it is pinned')
    .action(async (id: string, _options, command: Command) => (await actions()).remove(id, command.optsWithGlobals()));
}

export function addTrainingCommands(program: Command): void {
  addTrainOptions(allowGateway(program.command('train')))
    .description("join the lake's flights with what was known, fit a model, test it and write a report")
    .addHelpText('after', TRAIN_EXAMPLES)
    .action(async (_options, command: Command) =>
      (await import('../actions/train')).trainCommand(command.optsWithGlobals()),
    );
  program
    .command('recipes')
    .description('list the built-in recipes, or print one to start your own from')
    .argument('[name]', 'the recipe to print')
    .option('--full', 'print every setting, with the defaults filled in; the name may then be a file')
    .addOption(new Option('--schema', 'print the JSON Schema of recipes').conflicts('full'))
    .addHelpText('after', '\nExample:\n  tarmac recipes two-hour > mine.yaml && tarmac train --recipe mine.yaml')
    .action(async (name: string | undefined, _options, command: Command) =>
      (await import('../actions/recipes')).showRecipes(name, command.optsWithGlobals()),
    );
  addModelCommands(program);
}
