import type { Session } from '@tarmac/engine';

/** The parts of DuckDB's syntax tree that a formula can give. */
interface Node {
  readonly class: string;
  readonly type: string;
  readonly column_names?: readonly string[];
  readonly value?: { readonly type: { readonly id: string }; readonly is_null: boolean; readonly value?: number };
  readonly function_name?: string;
  readonly children?: readonly Node[];
  readonly left?: Node;
  readonly right?: Node;
  readonly case_checks?: readonly { readonly when_expr: Node; readonly then_expr: Node }[];
  readonly else_expr?: Node;
}

interface Parsed {
  readonly error_message?: string;
  readonly statements?: readonly { readonly node: { readonly select_list: readonly Node[] } }[];
}

/** Works a formula out for the first `count` rows. */
export type Kernel = (count: number) => void;

const MS_PER_DAY = 86_400_000;

/** SQL's functions, with NaN for null and a date as its days since 1970. */
const FUNCTIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  abs: Math.abs,
  floor: Math.floor,
  coalesce: (a, b) => (a === a ? a : b),
  nullif: (a, b) => (a === b ? NaN : a),
  least: (a, b) => (a < b || b !== b ? a : b),
  greatest: (a, b) => (a > b || b !== b ? a : b),
  month: (days) => new Date(days * MS_PER_DAY).getUTCMonth() + 1,
  dayofmonth: (days) => new Date(days * MS_PER_DAY).getUTCDate(),
};

const OPERATORS: Readonly<Record<string, string>> = {
  COMPARE_EQUAL: '===',
  COMPARE_LESSTHAN: '<',
  COMPARE_GREATERTHAN: '>',
  COMPARE_LESSTHANOREQUALTO: '<=',
  COMPARE_GREATERTHANOREQUALTO: '>=',
  CONJUNCTION_AND: '&&',
  CONJUNCTION_OR: '||',
  ...Object.fromEntries([...'+-*/%'].map((sign) => [sign, sign])),
};

/**
 * A formula may hold whole numbers, arithmetic, FUNCTIONS and CASE, whose conditions may hold =, <, >, <=, >=,
 * IS [NOT] NULL, AND and OR. With no NOT and no <>, a comparison with null counts as false wherever it stands, just
 * as one with NaN does. Decimal literals are left out because each engine rounds them its own way.
 */
function translate(node: Node, read: (name: string) => string): string {
  const inner = (child: Node): string => translate(child, read);
  const operands = (node.children ?? [node.left ?? [], node.right ?? []].flat()).map(inner);
  const name = node.type === 'OPERATOR_COALESCE' ? 'coalesce' : (node.function_name ?? node.type);
  if (node.column_names) return read(node.column_names.join('.'));
  if (node.value?.is_null) return 'NaN';
  if (node.value?.type.id === 'INTEGER') return `(${node.value.value})`;
  if (node.case_checks && node.else_expr) {
    const checks = node.case_checks.map((check) => `${inner(check.when_expr)} ? ${inner(check.then_expr)} : `);
    return `(${checks.join('')}${inner(node.else_expr)})`;
  }
  if (name === 'OPERATOR_IS_NULL') return `Number.isNaN(${operands[0]})`;
  if (name === 'OPERATOR_IS_NOT_NULL') return `!Number.isNaN(${operands[0]})`;
  if (name in OPERATORS) return `(${operands.length === 1 ? name : ''}${operands.join(` ${OPERATORS[name]} `)})`;
  if (!(name in FUNCTIONS)) throw new Error(`A formula cannot hold ${node.class} ${name}.`);
  return operands.length === 1 ? `${name}(${operands[0]})` : operands.reduce((a, b) => `${name}(${a}, ${b})`);
}

/** Only Tarmac's own formulas become code: the text holds no name or value that came from a user. */
function kernelOf(node: Node, output: Float64Array, columnOf: (name: string) => Float64Array): Kernel {
  const names: string[] = [];
  const body = translate(node, (name) => `c${names.includes(name) ? names.indexOf(name) : names.push(name) - 1}[i]`);
  const parameters = [...Object.keys(FUNCTIONS), 'output', ...names.map((_, index) => `c${index}`)];
  const source = `return (count) => { for (let i = 0; i < count; i++) output[i] = ${body}; }`;
  const make = new Function(...parameters, source) as (...values: unknown[]) => Kernel;
  return make(...Object.values(FUNCTIONS), output, ...names.map(columnOf));
}

/** Turns named SQL expressions into loops over typed arrays. DuckDB does the parsing. */
export async function compileFormulas(
  session: Session,
  formulas: readonly { readonly name: string; readonly sql: string }[],
  columnOf: (name: string) => Float64Array,
): Promise<Map<string, Kernel>> {
  const select = `SELECT ${[...formulas.map(({ sql }) => sql), '0'].join(', ')}`;
  const { tree } = await session.one<{ tree: string }>('SELECT json_serialize_sql(CAST($1 AS TEXT)) AS tree', [select]);
  const parsed = JSON.parse(tree) as Parsed;
  const nodes = parsed.statements?.[0]?.node.select_list;
  if (!nodes) throw new Error(`A formula is not SQL: ${parsed.error_message}`);
  return new Map(formulas.map(({ name }, index) => [name, kernelOf(nodes[index]!, columnOf(name), columnOf)]));
}
