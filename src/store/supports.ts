// How a sheet is held. Each support is a component, and so keeps its place on a new mesh.
import type { Holding } from '../analysis/holding';
import { indices, listAt } from '../linalg/lists';
import { componentOf, type Group } from '../model/components';
import { setComponent } from '../model/edits';
import type { Model } from '../model/model';
import type { Grid } from '../shapes/grid';
import type { Design, Subject } from './design';
import { editDesign } from './steps';

const UNHELD: Holding = {
  supports: [],
  wind: 0,
  hasWeight: false,
  beam: [40, 80],
  isReleased: true,
};

/** With the side of its elements that each lies on. */
export const GRID_EDGES = { START: 3, END: 1, NEAR: 0, FAR: 2 };

/** Less any support whose component is gone. */
export function holdingOf({
  holding = UNHELD,
  model,
}: Pick<Subject, 'holding' | 'model'>): Holding {
  return {
    ...holding,
    supports: holding.supports.filter(({ component }) => model.components.has(component)),
  };
}

/** Undefined unless it is a sheet that has supports, and has been let go on them. */
export function releasedHolding(subject: Subject): Holding | undefined {
  const holding = holdingOf(subject);
  const isHeld = subject.kind === 'sheet' && holding.isReleased && holding.supports.length > 0;
  return isHeld ? holding : undefined;
}

export function changeHolding(changes: Partial<Holding>): void {
  editDesign((design) => ({ ...design, holding: { ...holdingOf(design), ...changes } }));
}

export function gridEdge(model: Model, [columns, rows]: Grid['divisions'], side: number): Group {
  const elements = indices(side % 2 === 0 ? columns : rows).map(
    (k) => [k, columns * (k + 1) - 1, columns * (rows - 1) + k, columns * k][side],
  );
  const nodes = [...elements].flatMap((element) =>
    [...listAt(model.elements.nodes, element)].filter((_, k) =>
      [side, (side + 1) % 4, side + 4].includes(k),
    ),
  );
  return { kind: 'nodes', members: Int32Array.from(new Set(nodes)).sort() };
}

function withSupport(design: Design, group: Group, stem: string): Design {
  const { model } = design;
  let name = stem;
  for (let count = 2; model.components.has(name); count++) name = `${stem}_${count}`;
  const holding = holdingOf(design);
  return {
    ...design,
    model: setComponent(model, name, componentOf(model, group)),
    holding: { ...holding, supports: [...holding.supports, { component: name, kind: 'clamp' }] },
  };
}

/** It starts clamped, under a new component whose name begins with `stem`. */
export function addSupport(group: Group, stem: string): void {
  editDesign((design) => withSupport(design, group, stem));
}
