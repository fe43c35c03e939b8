// What Workbench's input keeps for its own records, which would otherwise each be a warning.

/** Clocks, solver statistics, and whether someone is at the screen. No answer depends on them. */
const OF_THE_RUN = /^\*GET,(_\w+|ANSINTER_),ACTIVE,0?,(TIME|INT|SOLU,(DLBR|COMB))\b/;
/** The identity of a material is kept as if it were a property. */
const MATERIAL_IDENTITY = /^MP(DATA)?,U[MV]ID,/;

/** The statement to run in place of one, or nothing. */
export function withoutBookkeeping(statement: string[]): string[] | undefined {
  if (!/^(\*GET|MP)/i.test(statement[0])) return statement;
  const text = statement.join().toUpperCase();
  if (MATERIAL_IDENTITY.test(text)) return undefined;
  return OF_THE_RUN.test(text) ? ['*SET', statement[1], '0'] : statement;
}
