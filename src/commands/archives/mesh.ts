// NBLOCK and EBLOCK.
import { givenKind, givenName } from '../../elements/mapped/kinds';
import type { ColumnFormat } from '../../formats/archive/columns';
import { ElementBatch, NodeBatch } from '../../formats/archive/mesh-batches';
import { vectorAt } from '../../linalg/vector';
import { FIRST_LOCAL_SYSTEM, turnedAxes } from '../../model/coordinate-systems';
import { InputError } from '../../model/diagnostics';
import type { Attributes, NewElement } from '../../model/edits';
import { checkLimit } from '../../model/limits';
import { addForeign } from '../mesh/elements';
import { Block } from './rows';
import type { Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { definedType } from '../properties';

/** The fields of a SOLID row, before its nodes. */
const SOLID = { isDead: 5, nodeCount: 8, id: 10, firstNode: 11 };
const MOST_NODES = 100;

/** Its list of nodes may still be tidied. */
type ReadElement = NewElement & { nodeIds: number[] };

export function checkNumber(what: string, id: number): number {
  checkLimit('id', id);
  if (Number.isInteger(id) && id >= 1) return id;
  throw new InputError(`${id} cannot be the number of ${what}.`);
}

function readNodes(deck: DeckState, fields: Fields): void {
  const { draft } = deck;
  const block = new Block(deck, 'NBLOCK');
  if (deck.inputSystem !== 0) deck.warn('NBLOCK gives global coordinates, whatever CSYS is.');
  const format = block.format();
  const { values, leadingIntegers } = format;
  // After the node's number, the whole numbers only tie it to the solid model.
  const reals = values.subarray(leadingIntegers);
  if (leadingIntegers === 0 || reals.length === 0) {
    throw new InputError('The format of NBLOCK must have a whole number, then real numbers.');
  }
  const given = new Float64Array(6);
  const batch = new NodeBatch(draft);
  block.forEachRow(format, fields.number('NDSEL'), (line) => {
    format.read(line);
    for (let k = 0; k < 6 && k < reals.length; k++) given[k] = reals[k];
    const id = checkNumber('a node', values[0]);
    batch.add(id, given);
    const isTurned = given[3] !== 0 || given[4] !== 0 || given[5] !== 0;
    if (isTurned) draft.setEntry('nodeAxes', id, turnedAxes(vectorAt(given, 1)));
    else if (id <= draft.highestNodeId) draft.setEntry('nodeAxes', id, undefined);
  });
  batch.finish();
}

/** From MAT, TYPE, REAL, SECNUM and ESYS. An archive has 0 for one that was never set. */
export function attributesOf(deck: DeckState, given: ArrayLike<number>): Attributes {
  const [material, type, realSet, section] = [0, 1, 2, 3].map((k) =>
    checkNumber('an attribute', given[k] || 1),
  );
  const system = given[4] >= FIRST_LOCAL_SYSTEM ? checkNumber('a system', given[4]) : 0;
  if (system !== given[4]) {
    const message = `ESYS ${given[4]} is no local system, so its elements keep their own axes.`;
    deck.warn(message);
  }
  return { type, material, realSet, section, system };
}

export function addArchived(deck: DeckState, batch: ElementBatch, element: ReadElement): void {
  const { id, nodeIds, attributes } = element;
  checkNumber('an element', id);
  if (deck.foreignTypes.has(attributes.type)) return addForeign(deck, id, attributes.type);
  const type = definedType(deck, attributes.type);
  while (nodeIds.at(-1) === 0) nodeIds.pop();
  if (type.name === 'SHELL181' && nodeIds.length === 3) nodeIds.push(nodeIds[2]);
  const { nodeCounts } = givenKind(type);
  if (!nodeCounts.includes(nodeIds.length) || nodeIds.includes(0)) {
    const count = nodeIds.filter(Boolean).length;
    const needs = `a ${givenName(type)} needs ${nodeCounts.join(' or ')}`;
    throw new InputError(`Element ${id} has ${count} nodes, and ${needs}.`, { element: id });
  }
  batch.add(element);
}

export function deadElement(id: number): InputError {
  return new InputError(`Element ${id} has been killed, and Camber does not support EKILL.`);
}

/** Neighbouring rows nearly always have the same attributes, and then share one object. */
function attributeReader(deck: DeckState): (given: ArrayLike<number>) => Attributes {
  let last: number[] = [];
  let { attributes } = deck;
  return (given) => {
    if (last.length === 0 || last.some((value, k) => value !== given[k])) {
      last = Array.from({ length: 5 }, (_, k) => given[k]);
      attributes = attributesOf(deck, last);
    }
    return attributes;
  };
}

type RowReader = (
  deck: DeckState,
  block: Block,
  format: ColumnFormat,
) => (line: string) => ReadElement;

const ELEMENT_ROWS = {
  SOLID(deck, block, format) {
    const { values } = format;
    const attributesIn = attributeReader(deck);
    return (line) => {
      let count = format.read(line);
      const [id, nodeCount] = [values[SOLID.id], values[SOLID.nodeCount]];
      if (count <= SOLID.id || nodeCount > MOST_NODES) {
        throw new InputError(
          'This is not the row of an element. The file may be damaged or cut short.',
        );
      }
      if (values[SOLID.isDead] !== 0) throw deadElement(id);
      const attributes = attributesIn(values);
      const nodeIds: number[] = [];
      for (let at = SOLID.firstNode; nodeIds.length < nodeCount; at++) {
        if (at === values.length) [count, at] = [format.read(block.neededLine()), 0];
        if (at >= count) {
          throw new InputError(`Element ${id} lacks some of its ${nodeCount} nodes.`);
        }
        nodeIds.push(values[at]);
      }
      return { id, nodeIds, attributes };
    };
  },
  /** The number and the nodes, with the attributes that are current. */
  COMPACT: (deck, _, format) => (line) => {
    const [id, ...nodeIds] = format.values.subarray(0, format.read(line));
    return { id, nodeIds, attributes: deck.attributes };
  },
  PLAIN(deck, _, format) {
    const attributesIn = attributeReader(deck);
    return (line) => {
      const [id, type, realSet, material, system = 0, ...nodeIds] = format.values.subarray(
        0,
        format.read(line),
      );
      const attributes = attributesIn([material, type, realSet, deck.attributes.section, system]);
      return { id, nodeIds, attributes };
    };
  },
} satisfies Record<string, RowReader>;

function readElements(deck: DeckState, fields: Fields): void {
  const layout = fields.isBlank('Solkey') ? 'PLAIN' : fields.label('Solkey', ['SOLID', 'COMPACT']);
  const block = new Block(deck, 'EBLOCK');
  const format = block.format();
  const readRow = ELEMENT_ROWS[layout](deck, block, format);
  const batch = new ElementBatch(deck.draft);
  block.forEachRow(format, fields.number('NDSEL'), (line) =>
    addArchived(deck, batch, readRow(line)),
  );
  batch.finish();
}

export const MESH_BLOCKS: Commands = {
  NBLOCK: {
    fields: ['NUMFIELD', 'Solkey', 'NDMAX', 'NDSEL'],
    summary:
      'Reads nodes, with any angles, in the columns of the format on the next line, up to -1.',
    run: readNodes,
  },
  EBLOCK: {
    fields: ['NUM_NODES', 'Solkey', 'NDMAX', 'NDSEL'],
    summary:
      'Reads elements in the columns of the format on the next line, up to -1. Solkey is SOLID, COMPACT or blank.',
    run: readElements,
  },
};
