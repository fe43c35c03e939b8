import { listAt } from '../../../linalg/lists';
import { planePrincipals } from '../../../linalg/tensor';
import { InputError, note } from '../../../model/diagnostics';
import { forElement, typeOf } from '../../../model/lookup';
import type { Model } from '../../../model/model';
import type { Part } from '../../element';
import { layoutFor } from './layouts';
import { shellMass, shellStressStiffness } from './node-matrices';
import { sectionFor } from './section';
import { isLoaded, SolvedShell } from './solved-shell';
import { ShellSurface } from './surface';

/** A compression below this share of the largest tension is rounding. */
const NO_COMPRESSION = 1e-8;

export function solvedShell(model: Model, element: number, bearsLoads: boolean): SolvedShell {
  return forElement(
    model,
    element,
    () => new SolvedShell(new ShellSurface(model, element), sectionFor(model, element), bearsLoads),
  );
}

export function nodalDofsOf(model: Model, element: number, ends: Float64Array): Float64Array {
  const { dofs } = layoutFor(model, element);
  return dofs.length === ends.length ? ends : Float64Array.from(dofs, (dof) => ends[dof]);
}

/** It keeps nothing large, as a model's parts all live at once. */
export function shellPart(model: Model, element: number): Part {
  if (typeOf(model, element).keyOptions[1]) {
    throw new InputError('KEYOPT(1) makes it a membrane, which Camber cannot solve.');
  }
  const section = sectionFor(model, element);
  const size = 6 * listAt(model.elements.nodes, element).length;
  const surface = (): ShellSurface => new ShellSurface(model, element);
  function spread(matrix: Float64Array): Float64Array {
    if (matrix.length === size * size) return matrix;
    const { dofs } = layoutFor(model, element);
    const full = new Float64Array(size * size);
    dofs.forEach((row, i) =>
      dofs.forEach((column, j) => (full[size * row + column] = matrix[dofs.length * i + j])),
    );
    return full;
  }
  function membraneForces(ends: Float64Array): Float64Array[] {
    const shell = solvedShell(model, element, true);
    const { quadrature } = shell.surface.layout;
    const strains = shell.strainsAt(quadrature, nodalDofsOf(model, element, ends));
    return quadrature.map((sample, k) => shell.resultants(sample, strains[k]));
  }
  return {
    expands: true,
    stiffness: () => spread(solvedShell(model, element, false).stiffness()),
    mass: () => spread(shellMass(surface(), section)),
    loads() {
      if (!forElement(model, element, () => isLoaded(model, element, section))) return undefined;
      const own = solvedShell(model, element, true).loads();
      const loads = new Float64Array(size);
      layoutFor(model, element).dofs.forEach((dof, k) => (loads[dof] = own[k]));
      return loads;
    },
    axialForce(ends) {
      const principals = membraneForces(ends).flatMap(([xx, yy, xy]) =>
        planePrincipals([xx, yy, 0, xy, 0, 0]),
      );
      const [least, most] = [Math.min(...principals), Math.max(...principals)];
      return Math.sqrt(surface().centre.area) * (least < -NO_COMPRESSION * most ? least : most);
    },
    membraneStiffness: (ends) => spread(shellStressStiffness(surface(), membraneForces(ends))),
    records(name, ends, bearsLoads) {
      if (name !== 'SMISC') return [];
      const shell = solvedShell(model, element, bearsLoads);
      const { stressPoints } = shell.surface.layout;
      return shell.records(shell.strainsAt(stressPoints, nodalDofsOf(model, element, ends)));
    },
    cautions: () =>
      section.guessed.map((id) =>
        note(`Material ${id} has no GXZ or no GYZ, so GXY stands in for transverse shear.`),
      ),
  };
}
