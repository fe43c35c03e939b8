import { numbered, type Command, type Commands } from '../command';
import type { DeckState } from '../deck-state';
import { NoResult } from '../no-result';
import { sortedIds } from '../selection/entities';
import { modelReader } from '../selection/model-items';
import { columnNamed, inSortedOrder, resultReader, selectedValues } from './result-items';

const LABELS = numbered('Lab', 1, 9);

export function selectedRows(deck: DeckState, label: string): [id: number, value: number][] {
  return [...columnNamed(deck, label).values].filter(([id]) => !deck.unselected.ELEM.has(id));
}

/** Elements that are not selected keep what the column held for them. */
function store(deck: DeckState, label: string, fill: () => ReadonlyMap<number, number>): void {
  const kept = [...(deck.table.get(label)?.values ?? [])].filter(([id]) =>
    deck.unselected.ELEM.has(id),
  );
  deck.table.set(label, { fill, values: new Map([...kept, ...fill()]) });
}

/** A blank column is `blank` everywhere. */
function combining(
  summary: string,
  blank: number,
  combine: (a: number, b: number) => number,
): Command {
  return {
    fields: ['LabR', 'Lab1', 'Lab2', 'FACT1', 'FACT2', blank === 0 ? 'CONST' : '-'],
    summary,
    run(deck, fields) {
      const [first, second] = [1, 2].map((k) => {
        const values = fields.isBlank(`Lab${k}`)
          ? undefined
          : columnNamed(deck, fields.word(`Lab${k}`)).values;
        return (id: number): number =>
          (values ? (values.get(id) ?? NaN) : blank) * (fields.number(`FACT${k}`) || 1);
      });
      const rows = selectedRows(deck, fields.word('Lab1') || fields.word('Lab2'));
      const values = rows.map(
        ([id]) => [id, combine(first(id), second(id)) + fields.number('CONST')] as const,
      );
      store(
        deck,
        fields.word('LabR'),
        () => new Map(values.filter(([, value]) => !Number.isNaN(value))),
      );
    },
  };
}

export const ELEMENT_TABLE_COMMANDS: Commands = {
  ETABLE: {
    fields: ['Lab', 'Item', 'Comp', 'Option'],
    summary:
      'Stores an item for each selected element, as *GET names it; for S, EPEL and U, the mean of its corners or ' +
      'their MIN or MAX. REFL fills every column again, and ERAS empties the table.',
    run(deck, fields) {
      const { table } = deck;
      const [given, item, part] = ['Lab', 'Item', 'Comp'].map((name) => fields.word(name));
      if (given.startsWith('ERAS') && item === '') return table.clear();
      if (item.startsWith('ERAS')) return void table.delete(given);
      if (given.startsWith('REFL') && item === '') {
        for (const [label, { fill }] of table) store(deck, label, fill);
        return;
      }
      const how = fields.label('Option', ['AVG', 'MIN', 'MAX'], 'AVG');
      store(deck, given || item.slice(0, 4) + part.slice(0, 4), () => {
        const read =
          resultReader(deck, 'ELEM', item, part, how) ?? modelReader(deck, 'ELEM', item, part);
        return selectedValues(deck, 'ELEM', read, [item, part]);
      });
    },
  },
  SADD: combining('Makes a column of FACT1 × Lab1 + FACT2 × Lab2 + CONST.', 0, (a, b) => a + b),
  SMULT: combining('Makes one of their product.', 1, (a, b) => a * b),
  PRETAB: {
    fields: LABELS,
    summary: 'Lists columns of the element table, or all of them, for the selected elements.',
    run(deck, fields) {
      const given = LABELS.map((name) => fields.word(name)).filter(
        (label) => !['', 'ALL', 'GRP1'].includes(label),
      );
      const labels = given.length > 0 ? given : [...deck.table.keys()];
      if (labels.length === 0) {
        throw new NoResult('The element table is empty. Fill it with ETABLE.');
      }
      const columns = labels.map((label) => columnNamed(deck, label).values);
      const ids = sortedIds(
        new Set(labels.flatMap((label) => selectedRows(deck, label).map(([id]) => id))),
      );
      const rows = inSortedOrder(deck, 'ELEM', ids).map((id) => [
        id,
        ...columns.map((values) => values.get(id) ?? NaN),
      ]);
      deck.print({ title: 'Element table', columns: ['ELEM', ...labels], rows });
    },
  },
};
