// An archive spells some commands its own way, and marks those with UNBL or a release such as R5.0.
import { ColumnFormat } from '../../formats/archive/columns';
import { ElementBatch } from '../../formats/archive/mesh-batches';
import { numberIn } from '../../formats/text';
import { GLOBAL_AXES, vectorAt, ZERO } from '../../linalg/vector';
import { FIRST_LOCAL_SYSTEM, SYSTEM_KINDS, turnedAxes } from '../../model/coordinate-systems';
import { InputError, quoted } from '../../model/diagnostics';
import { surfaceLoad } from './loads';
import { addArchived, attributesOf, checkNumber, deadElement } from './mesh';
import { Block } from './rows';
import { MOST_CONSTANTS } from '../command';
import type { DeckState } from '../deck-state';
import { statementsOn } from '../language/syntax';

const MARK = /^(UNBL|R5\.\d)$/i;

/** From the fields without the mark to the usual statement, or to nothing once it has been done. */
type Spelling = (deck: DeckState, fields: string[], mark: string) => string[] | undefined;

function numbersIn(fields: readonly string[], count = fields.length): number[] {
  return Array.from({ length: count }, (_, k) => numberIn(fields[k] ?? ''));
}

function unknownPart(command: string, part: string): InputError {
  return new InputError(`Camber does not support ${quoted(part)} in an archive's ${command}.`);
}

/** The values of a load, which have the line after its command. */
function valuesAfter(deck: DeckState, command: string): string[] {
  const cells = new ColumnFormat('(4g16.9)').cells(new Block(deck, command).neededLine());
  return numbersIn(cells, 4).map(String);
}

const node: Spelling = ({ draft }, [part = '', ...fields]) => {
  const [id, , , ...values] = numbersIn(fields, 6);
  if (id === -1) return undefined;
  checkNumber('a node', id);
  if (/^loc/i.test(part)) draft.setNode(id, vectorAt(values, 0));
  else if (/^ang/i.test(part)) draft.setEntry('nodeAxes', id, turnedAxes(vectorAt(values, 0)));
  else throw unknownPart('N', part);
  draft.requireNode(id);
  return undefined;
};

/** A line of attributes, then lines of nodes. */
const element: Spelling = (deck, [part = '', ...fields], mark) => {
  const [nodeCount, ...given] = numbersIn(fields, 10);
  if (nodeCount === -1) return undefined;
  if (!/^attr/i.test(part)) throw unknownPart('EN', part);
  // Earlier releases have other fields.
  if (/R5\.[0-4]/i.test(mark)) throw unknownPart('EN', mark);
  const [id, , isDead] = given.slice(5);
  if (isDead !== 0) throw deadElement(id);
  const block = new Block(deck, 'EN');
  const nodeIds: number[] = [];
  while (nodeIds.length < nodeCount) {
    const [[, , kind, ...more] = []] = statementsOn(block.neededLine());
    if (!/^node$/i.test(kind)) throw new InputError(`Element ${id} lacks some of its nodes.`);
    nodeIds.push(
      ...numbersIn(
        more
          .filter(Boolean)
          .slice(0, nodeCount - nodeIds.length)
          .slice(0, 20),
      ),
    );
  }
  const batch = new ElementBatch(deck.draft);
  addArchived(deck, batch, { id, nodeIds, attributes: attributesOf(deck, given) });
  batch.finish();
  return undefined;
};

const localSystem: Spelling = ({ draft }, [part = '', ...fields]) => {
  const [id, kindNumber, ...values] = numbersIn(fields, 5);
  const kind = SYSTEM_KINDS.find((_, number) => number === kindNumber);
  if (!kind) {
    throw new InputError(`System ${id} is of type ${kindNumber}. Camber supports 0, 1 and 2.`);
  }
  if (checkNumber('a system', id) < FIRST_LOCAL_SYSTEM) {
    throw new InputError(`A local system has a number from ${FIRST_LOCAL_SYSTEM} up, not ${id}.`);
  }
  const old = draft.entry('systems', id) ?? { origin: ZERO, axes: GLOBAL_AXES };
  const given = vectorAt(values, 0);
  if (/^loc/i.test(part)) draft.setEntry('systems', id, { ...old, kind, origin: given });
  else if (/^ang/i.test(part)) {
    draft.setEntry('systems', id, { ...old, kind, axes: turnedAxes(given) });
  } else if (!/^prm/i.test(part)) throw unknownPart('LOCAL', part);
  else if (kind !== 'cartesian' && values.some((ratio) => (ratio || 1) !== 1)) {
    throw new InputError(`System ${id} is elliptical, and Camber has no such systems.`);
  }
  return undefined;
};

const realSet: Spelling = ({ draft }, [set, part = '', ...fields]) => {
  const [id, start, ...given] = numbersIn([set, ...fields.slice(0, 7)]);
  if (!/^loc/i.test(part)) throw unknownPart('R', part);
  if (!(Number.isInteger(start) && start >= 1 && start <= MOST_CONSTANTS)) {
    throw new InputError(`A real set has no constant ${start}.`);
  }
  const old = draft.entry('realSets', checkNumber('a real set', id))?.values ?? [];
  const length = Math.max(old.length, start - 1 + given.length);
  const values = Array.from({ length }, (_, k) => given[k + 1 - start] ?? old[k] ?? 0);
  draft.setEntry('realSets', id, { values });
  return undefined;
};

/** With the place of each one's mark. */
const SPELLINGS = new Map<string, [place: number, spelling: Spelling]>(
  Object.entries({
    N: [1, node],
    EN: [1, element],
    LOCAL: [1, localSystem],
    R: [1, realSet],
    CP: [1, (_, [, ...fields]) => ['CP', ...fields]],
    // Only a property that varies needs its temperatures, and MPDATA refuses such a one.
    MPTEMP: [1, () => undefined],
    MPDATA: [
      1,
      (_, [count, label, material, start, ...values]) =>
        Number(count) === 1
          ? ['MP', label, material, values[0]]
          : ['MPDATA', label, material, start, ...values],
    ],
    SFE: [
      5,
      (deck, [id, face, label, key]) =>
        surfaceLoad(label, [id, face, key, ...valuesAfter(deck, 'SFE')]),
    ],
    SFBEAM: [
      4,
      (deck, [id, face, label, ...reach]) => [
        'SFBEAM',
        id,
        face,
        label,
        ...valuesAfter(deck, 'SFBEAM'),
        ...reach,
      ],
    ],
  }),
);

export function inUsualSpelling(
  deck: DeckState,
  word: string,
  statement: string[],
): string[] | undefined {
  const [place, spelling] = SPELLINGS.get(word) ?? [0];
  if (!spelling || !MARK.test(statement[place])) return statement;
  const fields = statement.filter((_, k) => k !== 0 && k !== place);
  return spelling(deck, fields, statement[place])?.map((field) => field ?? '');
}
