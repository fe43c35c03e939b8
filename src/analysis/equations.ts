import { activeNodesOf } from '../elements/kinds';
import { analysePattern, type Symbolic } from '../linalg/ldl';
import { collectLists, graphOfGroups, listAt, type Lists } from '../linalg/lists';
import { nestedDissection } from '../linalg/ordering';
import { patternOfGroups } from '../linalg/sparse';
import { checkLimit } from '../model/limits';
import type { Model } from '../model/model';

/** The unknowns of a solve. They hold while the elements and the supports stay. */
export interface Equations {
  readonly count: number;
  /** Whether an element joins each node. */
  readonly isActive: Uint8Array;
  /** The equation of DOF 6 · node + k; −1 when it is supported or its node is not active. */
  readonly ofDof: Int32Array;
  /** The DOFs of each element. */
  readonly elementDofs: Lists;
  readonly pattern: Lists;
  readonly symbolic: Symbolic;
}

export function numberEquations(model: Model): Equations {
  const nodeCount = model.nodeIds.length;
  const elementCount = model.elements.ids.length;
  function perElement(itemsOf: (element: number) => Iterable<number>): Lists {
    return collectLists(elementCount, (append) => {
      for (let element = 0; element < elementCount; element++) {
        for (const item of itemsOf(element)) append(element, item);
      }
    });
  }
  const elementNodes = perElement((element) => activeNodesOf(model, element));
  const isActive = new Uint8Array(nodeCount);
  for (const node of elementNodes.items) isActive[node] = 1;

  const ofDof = new Int32Array(6 * nodeCount).fill(-1);
  let count = 0;
  for (const node of nestedDissection(graphOfGroups(nodeCount, elementNodes))) {
    if (!isActive[node]) continue;
    const support = model.supports.get(model.nodeIds[node]);
    for (let k = 0; k < 6; k++) {
      if (!support || support[k] === null) ofDof[6 * node + k] = count++;
    }
  }

  const elementDofs = {
    starts: elementNodes.starts.map((start) => 6 * start),
    items: new Int32Array(6 * elementNodes.items.length).map(
      (_, k) => 6 * elementNodes.items[Math.floor(k / 6)] + (k % 6),
    ),
  };
  const coupled = perElement((element) =>
    listAt(elementDofs, element)
      .map((dof) => ofDof[dof])
      .filter((equation) => equation >= 0),
  );
  const pattern = patternOfGroups(count, coupled);
  const symbolic = analysePattern(pattern);
  checkLimit('factorBytes', symbolic.factorBytes);
  return { count, isActive, ofDof, elementDofs, pattern, symbolic };
}
