// A project is the same data in a file and in an autosave, except that JSON has no typed arrays
// and no maps. These parts take either form.
import * as z from 'zod';

export const vector = z.tuple([z.number(), z.number(), z.number()]);
export const positive = z.number().positive();
export const flag = z.boolean().optional();
export const wholeNumber = z.int32().nonnegative();

export function keysOf<Name extends string>(
  table: Readonly<Record<Name, unknown>>,
): z.ZodEnum<{ [Key in Name]: Key }> {
  return z.enum(Object.keys(table) as Name[]);
}

/** One test of the whole list: a schema for each of a million numbers would be slow. */
function numbers(isSound: (value: unknown) => boolean, kind: string): z.ZodType<ArrayLike<number>> {
  const isList = (value: unknown): value is unknown[] =>
    Array.isArray(value) || value instanceof Int32Array || value instanceof Float64Array;
  return z.custom<ArrayLike<number>>(
    (value) => isList(value) && value.every(isSound),
    `expected a list of ${kind}`,
  );
}

export const integers = numbers(
  (value) => value === ((value as number) | 0),
  'whole numbers',
).transform((values) => Int32Array.from(values));
export const doubles = numbers(Number.isFinite, 'finite numbers').transform((values) =>
  Float64Array.from(values),
);

export function mapOf<Key, Entry>(
  key: z.ZodType<Key>,
  entry: z.ZodType<Entry>,
): z.ZodType<Map<Key, Entry>> {
  return z
    .preprocess(
      (value) => (value instanceof Map ? [...value] : value),
      z.array(z.tuple([key, entry])),
    )
    .transform((entries) => new Map(entries as [Key, Entry][]));
}

export function table<Entry>(entry: z.ZodType<Entry>): z.ZodType<Map<number, Entry>> {
  return mapOf(wholeNumber, entry);
}

/** A last step, which runs only on a value whose parts are all sound. */
export function refusing<Value>(
  faultIn: (value: Value) => string | undefined,
): <Found extends Value>(value: Found, context: z.RefinementCtx) => Found {
  return (value, context) => {
    const message = faultIn(value);
    if (message !== undefined) context.addIssue({ code: 'custom', message });
    return value;
  };
}
