import type { Part } from '../../elements/element';
import { accumulate } from '../../linalg/dense';
import { Memo } from '../../linalg/memo';
import { addDense, zeroMatrix, type BlockMatrix } from '../../linalg/sparse/block-matrix';
import type { Ldl } from '../../linalg/sparse/ldl';
import { softestMotion, type SoftestMotion } from '../../linalg/sparse/softest-motion';
import type { Model } from '../../model/model';
import type { OnProgress } from '../../model/progress';
import { forEachMatrix, partsOf, type Structure, type NodeDirection } from './assembly';
import { numberEquations, topologyOf, type Equations } from './equations';
import { addScales, holdIdleDofs } from './idle-dofs';
import type { Prestress } from './prestress';
import { checkSolvable } from './solvable';

export interface Stiffness {
  readonly matrix: BlockMatrix;
  /** The directions that nothing stiffens, which the matrix holds. */
  readonly idle: readonly NodeDirection[];
  readonly softest: SoftestMotion;
}

/** Keeps the symbolic step while the topology stands, and the factor while only loads change. */
export class Solver {
  private readonly equations = new Memo<Equations>();
  private readonly elastic = new Memo<Stiffness>();

  constructor(readonly onProgress?: OnProgress) {}

  structureOf(model: Model): Structure {
    checkSolvable(model);
    const parts = partsOf(model);
    const equations = this.equations.get(topologyOf(model), () => {
      this.elastic.forget();
      return numberEquations(model, this.onProgress);
    });
    return { model, equations, parts };
  }

  factorOf({ equations: { factor } }: Structure, matrix: BlockMatrix): Ldl {
    const size = `${Math.ceil(factor.panels.factorBytes / 1e6)} MB`;
    return factor.factorise(matrix, (done) => this.onProgress?.(`Factorising, in ${size}`, done));
  }

  /** With a prestress, it includes the stress stiffness. */
  stiffnessOf(structure: Structure, prestress?: Prestress): Stiffness {
    if (prestress) return this.makeStiffness(structure, prestress);
    const { coordinates, materials, realSets, beamShapes, linkAreas, releases } = structure.model;
    const { rolls, sections, systems, grain } = structure.model;
    const inputs = [
      coordinates,
      materials,
      realSets,
      beamShapes,
      linkAreas,
      releases,
      rolls,
      sections,
      systems,
      grain,
    ];
    return this.elastic.get(inputs, () => this.makeStiffness(structure));
  }

  private makeStiffness(structure: Structure, prestress?: Prestress): Stiffness {
    function matrixOf(part: Part, element: number): Float64Array {
      const more = prestress?.stiffnessOf(part, element);
      return more ? accumulate(more, part.stiffness()) : part.stiffness();
    }
    const matrix = zeroMatrix(structure.equations.pattern);
    const scales = new Float64Array(structure.equations.count);
    forEachMatrix(structure, matrixOf, [], (equations, own) => {
      addDense(matrix, equations, own);
      addScales(scales, equations, own);
    });
    const idle = holdIdleDofs(structure, matrix, scales);
    return { matrix, idle, softest: softestMotion(matrix, this.factorOf(structure, matrix)) };
  }
}
