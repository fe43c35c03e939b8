/** Whether two lists hold the same numbers. One that is absent is empty. */
export function areEqual(a: ArrayLike<number> = [], b: ArrayLike<number> = []): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return a.length === b.length;
}
