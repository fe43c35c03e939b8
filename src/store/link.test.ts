import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { noise } from '../linalg/dense';
import { moveNodes, setTitle } from '../model/edits';
import { keepResult } from './comparison';
import { EXAMPLES } from './examples';
import { assignSection } from './groups';
import { lessonExample, LESSONS } from './lessons/lessons';
import { fragmentOf } from './link';
import { openExample, openLink } from './opening';
import { projectOf, projectText } from './project';
import { editDesign, editModel, undo } from './steps';
import { useStore } from './store';
import { design, liveStore, settled, state } from './store.fixture';

liveStore();

const saved = () => JSON.parse(projectText(projectOf(state())));
const linkOf = (content) => `#camber=${gzipSync(content).toString('base64url')}`;

async function expectRoundTrip() {
  const [before, fragment] = [saved(), await fragmentOf(projectOf(state()))];
  openExample(EXAMPLES.blank);
  await openLink(fragment);
  await settled();
  expect(state().problem).toBeUndefined();
  expect(saved()).toEqual(before);
}

test.each([...Object.values(EXAMPLES), ...Object.keys(LESSONS).map(lessonExample)])(
  '$label fits in a link, and comes back the same',
  async (example) => {
    openExample(example);
    await expectRoundTrip();
  },
);

test('a link carries regions with other sections, the view, and the result that is compared', async () => {
  keepResult('Before');
  assignSection({ kind: 'elements', members: Int32Array.of(3, 4) });
  useStore.setState({
    comparing: 'Before',
    units: 'inch',
    drawer: 'explain',
    viewpoint: [1, 0, 0],
  });
  await expectRoundTrip();
});

test('a rough mesh is too large for a link', async () => {
  const random = noise(1);
  editDesign((old) => ({
    ...old,
    shape: undefined,
    model: moveNodes(
      old.model,
      old.model.coordinates.map((at) => at + 1e-3 * random()),
    ),
  }));
  expect(await fragmentOf(projectOf(state()))).toBeUndefined();
});

test('a link that is cut or altered anywhere says so, and changes nothing', async () => {
  openExample(EXAMPLES.portal);
  const [before, fragment] = [design(), await fragmentOf(projectOf(state()))];
  // The first letters are gzip's header, of which some bytes mean nothing.
  for (let at = 24; at < fragment.length - 2; at += 13) {
    const altered =
      fragment.slice(0, at) + (fragment[at] === 'A' ? 'B' : 'A') + fragment.slice(at + 1);
    for (const damaged of [fragment.slice(0, at), altered]) {
      useStore.setState({ problem: undefined });
      await openLink(damaged);
      expect(state().problem.message).toMatch(
        /The link was not opened. It is damaged or cut short/,
      );
      expect(design()).toBe(before);
    }
  }
});

test('a link that mail has wrapped, or ended with a stop, still opens', async () => {
  openExample(EXAMPLES.truss);
  const fragment = await fragmentOf(projectOf(state()));
  openExample(EXAMPLES.blank);
  await openLink(`${fragment.slice(0, 76)}%20${fragment.slice(76)}).`);
  expect(design().model.title).toBe('Truss');
});

test.each([
  [() => Buffer.alloc(51e6, ' '), /limit of 50 MB for a link/],
  [() => JSON.stringify({ ...saved(), version: 99 }), /version 99 project/],
  [
    () => JSON.stringify(saved()).replace('"supports":[[1,', '"supports":[[77,'),
    /supports is on a node or an element that does not exist/,
  ],
  [
    () =>
      JSON.stringify(saved()).replace(
        '"kind":"frame"',
        '"kind":"frame","lesson":{"name":"constructor","values":{}}',
      ),
    /names a lesson/,
  ],
])('a sound link with unsound content is refused by name: %#', async (content, message) => {
  openExample(EXAMPLES.portal);
  await openLink(linkOf(content()));
  expect(state().problem.message).toMatch(message);
});

test('the work that was open is one undo away', async () => {
  const fragment = await fragmentOf(projectOf(state()));
  editModel((model) => setTitle(model, 'Mine'));
  const mine = design();
  await openLink(fragment);
  expect(design().id).not.toBe(mine.id);
  undo();
  expect(design()).toBe(mine);
});
