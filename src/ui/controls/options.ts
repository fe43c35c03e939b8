export type Option<Value> = readonly [value: Value, label: string];

/** The entries of a table whose rows have labels. */
export function optionsOf<Name extends string>(
  table: Readonly<Record<Name, { readonly label: string }>>,
): Option<Name>[] {
  return (Object.keys(table) as Name[]).map((name) => [name, table[name].label]);
}

export interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value | undefined;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
}
