import { expect, test } from 'vitest';
import { Draft } from './draft';
import { addElements, FIRST_ATTRIBUTES, moveNodes, setNodes } from './edits';
import { EMPTY_MODEL } from './model';

const twoNodes = setNodes(EMPTY_MODEL, { ids: [70, 5], coordinates: [0, 0, 0, 1, 2, 3] });
const member = { id: 9, nodeIds: [5, 70], attributes: FIRST_ATTRIBUTES };

test('elements hold node indices, beside the numbers that the user gave', () => {
  const { elements, nodeIds } = addElements(twoNodes, [member]);
  expect([...elements.ids]).toEqual([9]);
  expect([...elements.nodes.items].map((node) => nodeIds[node])).toEqual([5, 70]);
});

test('an edit changes a copy, and shares every part that it leaves alone', () => {
  const before = addElements(twoNodes, [member]);
  const after = setNodes(before, { ids: [5], coordinates: [7, 8, 9] });
  expect([...before.coordinates]).toEqual([0, 0, 0, 1, 2, 3]);
  expect([...after.coordinates]).toEqual([0, 0, 0, 7, 8, 9]);
  expect(Object.keys(after).filter((part) => after[part] !== before[part])).toEqual([
    'coordinates',
  ]);
});

test('a missing node and a coordinate that is no number are refused by name', () => {
  expect(() => addElements(twoNodes, [{ ...member, nodeIds: [5, 6] }])).toThrow(/Node 6/);
  expect(() => moveNodes(twoNodes, Float64Array.of(0, 0, 0, 1, NaN, 1))).toThrow(/Node 5/);
});

test('a draft gives the model that the same edits give, with the last position of a node', () => {
  const draft = new Draft(EMPTY_MODEL);
  draft.setNode(70, [0, 0, 0]);
  draft.setNode(5, [4, 4, 4]);
  draft.setElement(member);
  draft.setNode(5, [1, 2, 3]);
  expect(draft.model).toEqual(addElements(twoNodes, [member]));
});
