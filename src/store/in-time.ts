/** A store that is blocked may never answer. */
const STORE_PATIENCE_MS = 4000;

export function inTime<Value>(work: Promise<Value>): Promise<Value> {
  const late = new Promise<never>((_, fail) =>
    setTimeout(fail, STORE_PATIENCE_MS, new Error('No answer.')),
  );
  return Promise.race([work, late]);
}
