export interface Select {
  readonly table: string;
  /** Each as it is in the table, and as it is in the result. */
  readonly columns: '*' | readonly { readonly name: string; readonly alias: string }[];
}

const SELECT = /^\s*select\s+(.+?)\s+from\s+(\w+)\s*(;?\s*$|(where|order|limit)\b)/is;
const COLUMN = /^\s*([a-z_]\w*)(?:\s+as\s+(\w+))?\s*$/i;

/** Reads `select a, b as c from t`. Undefined for anything more, such as a join. */
export function parseSelect(sql: string): Select | undefined {
  const [, list, table] = SELECT.exec(sql) ?? [];
  if (list === undefined || table === undefined) return undefined;
  if (list === '*') return { table, columns: '*' };
  const columns = [];
  for (const item of list.split(',')) {
    const [, name, alias] = COLUMN.exec(item) ?? [];
    if (name === undefined) return undefined;
    columns.push({ name, alias: alias ?? name });
  }
  return { table, columns };
}
