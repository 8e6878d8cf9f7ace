// What users can name, as one line for each thing. A later version may add lines, and must keep every one.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const TABLES = ['flights', 'weather', 'airports', 'rejects'];

function flagLines(prefix, option) {
  const value = option.required || option.optional ? ' VALUE' : '';
  return [
    ...[option.long, option.short].filter(Boolean).map((flag) => `${prefix} ${flag}${value}`),
    ...(option.argChoices ?? []).map((choice) => `${prefix} ${option.long} ${choice}`),
    ...(option.variadic ? [`${prefix} ${option.long} VALUE...`] : []),
    ...(option.envVar ? [`${prefix} ${option.long} from ${option.envVar}`] : []),
  ];
}

function argumentLines(prefix, argument, index) {
  const place = `${prefix} argument ${index + 1}`;
  return [
    place,
    ...(argument.required ? [] : [`${place} may be left out`]),
    ...(argument.variadic ? [`${place} may be repeated`] : []),
    ...(argument.argChoices ?? []).map((choice) => `${place} ${choice}`),
  ];
}

function commandLines(command, parent = 'command') {
  const prefix = `${parent} ${command.name()}`;
  return [
    prefix,
    ...command.options.flatMap((option) => flagLines(prefix, option)),
    ...command.registeredArguments.flatMap((argument, index) => argumentLines(prefix, argument, index)),
    ...command.commands.flatMap((child) => commandLines(child, prefix)),
  ];
}

function recipeKeyLines(schema, key = '') {
  const below = (name) => (key ? `${key}.${name}` : name);
  const values = schema.enum ?? ('const' in schema ? [schema.const] : []);
  const { items, additionalProperties: anyKey } = schema;
  return [
    ...(key ? [schema.type ?? []].flat().map((type) => `recipe key ${key}: ${type}`) : []),
    ...values.map((value) => `recipe key ${key} = ${value}`),
    ...(schema.anyOf ?? schema.oneOf ?? []).flatMap((choice) => recipeKeyLines(choice, key)),
    ...[items ?? []].flat().flatMap((item) => recipeKeyLines(item, `${key}[]`)),
    ...(typeof anyKey === 'object' ? recipeKeyLines(anyKey, below('*')) : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, child]) => recipeKeyLines(child, below(name))),
  ];
}

function messageLines(message, parent) {
  const name = `${parent}.${message.name}`;
  const fieldLine = (field) => {
    const label = field.label === 'LABEL_REPEATED' ? 'repeated ' : field.proto3Optional ? 'optional ' : '';
    const type = field.typeName?.slice(1) ?? field.type.replace('TYPE_', '').toLowerCase();
    return `field ${name}.${field.name} = ${field.number}: ${label}${type}`;
  };
  return [
    `message ${name}`,
    ...(message.field ?? []).map(fieldLine),
    ...(message.nestedType ?? []).flatMap((nested) => messageLines(nested, name)),
  ];
}

function callLines(service, parent) {
  const type = (name, streams) => `${streams ? 'stream ' : ''}${name.slice(1)}`;
  return service.method.flatMap((call) => {
    const name = `${parent}.${service.name}/${call.name}`;
    const { method, path, scope } = call.options['[tarmac.v1.route]'];
    return [
      `call ${name}: ${type(call.inputType, call.clientStreaming)} -> ${type(call.outputType, call.serverStreaming)}`,
      `route ${method} ${path}: ${name}, scope ${scope}`,
    ];
  });
}

function contractLines(folder) {
  const buf = createRequire(import.meta.url).resolve('@bufbuild/buf/bin/buf');
  const args = [buf, 'build', '--path=tarmac', '--exclude-imports', '--exclude-source-info', '--output=-#format=json'];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: folder })).file.flatMap((file) => [
    ...(file.messageType ?? []).flatMap((message) => messageLines(message, file.package)),
    ...(file.service ?? []).flatMap((service) => callLines(service, file.package)),
  ]);
}

/**
 * @param program what `createProgram()` gives
 * @param root a built checkout
 * @param ask runs that checkout's command on a lake, and gives what it prints with `--json`
 */
export async function surfaceOf(program, root, ask) {
  const described = TABLES.map((table) => `SELECT '${table}' AS "table", * FROM (DESCRIBE ${table})`);
  const columns = await ask(['query', described.join(' UNION ALL ')]);
  const lines = [
    ...commandLines(program),
    ...(await ask(['recipes'])).map(({ name }) => `recipe ${name}`),
    ...recipeKeyLines(await ask(['recipes', '--schema'])),
    ...(await ask(['features'])).map(({ name, kind }) => `feature ${name}: ${kind}`),
    ...columns.map(({ table, column_name, column_type }) => `column ${table}.${column_name}: ${column_type}`),
    ...contractLines(join(root, 'dist', 'proto')),
  ];
  return [...new Set(lines)].sort();
}
