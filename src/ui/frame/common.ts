/** What all of some items have, or undefined where they differ. */
export function common<Item, Value>(
  items: readonly Item[],
  read: (item: Item) => Value,
): Value | undefined {
  const first = read(items[0]);
  return items.every((item) => read(item) === first) ? first : undefined;
}

export const AXIS_NAMES = ['X', 'Y', 'Z'];

/** The six DOFs in words: "along X" to "about Z". */
export const WAYS = ['along', 'about'].flatMap((word) =>
  AXIS_NAMES.map((axis) => `${word} ${axis}`),
);
