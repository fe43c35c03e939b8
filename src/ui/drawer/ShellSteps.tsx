import type { ReactNode } from 'react';
import { formatNumber } from '../../model/number-text';
import type { ShellExplanation } from '../../results/shell-explanation';
import { useUnits } from '../../store/store';
import { FigureTable } from '../controls/FigureTable';
import { VectorTable, type VectorRow } from '../controls/VectorTable';
import { Formula } from './Formula';

const tex = String.raw;

function ShellStep({
  title,
  formula,
  children,
}: {
  title: string;
  formula: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="stack" aria-label={title}>
      <h2>{title}</h2>
      <Formula tex={formula} />
      {children}
    </section>
  );
}

export function ShellSteps({
  explained,
  where,
}: {
  explained: ShellExplanation;
  where: string;
}): ReactNode {
  const units = useUnits();
  const {
    id,
    corners,
    axes,
    turning,
    curvature,
    layer,
    height,
    angle,
    membrane,
    strain,
    stiffness,
    stress,
  } = explained;
  const directions = [
    ...corners.map(({ node, normal }): VectorRow => [`Node ${node}`, normal]),
    ['x here', axes[0]] as const,
  ];
  const rowOfQ = (row: number): VectorRow => [
    `Q row ${row + 1}`,
    [stiffness[3 * row], stiffness[3 * row + 1], stiffness[3 * row + 2]],
  ];
  return (
    <div className="scrolling shell-steps" role="group" aria-label="Explanation" tabIndex={0}>
      <ShellStep
        title="1 · Normals"
        formula={tex`\mathbf n \parallel \partial_1 \mathbf r \times \partial_2 \mathbf r`}
      >
        <FigureTable
          headings={['n at', 'X', 'Y', 'Z']}
          rows={directions.map(([name, vector]) => ({
            name,
            cells: vector.map((part) => formatNumber(part, 5, 1)),
          }))}
        />
        <p className="muted">
          At the corners of element {id}, which holds {where}. Click the sheet to follow another
          point.
        </p>
      </ShellStep>
      <ShellStep
        title="2 · Curvature"
        formula={tex`\kappa_{11} = \partial_1 n_1, \ \ \kappa_{22} = \partial_2 n_2, \ \ \kappa_{12} = \partial_2 n_1 + \partial_1 n_2`}
      >
        <VectorTable
          quantity="curvature"
          heads={['κ11', 'κ22', 'κ12']}
          rows={[...(turning ? [['Δn / Δs', turning] as const] : []), ['Here', curvature]]}
        />
        <p className="muted">
          It is how fast the normal turns, along the element’s x and y.{' '}
          {turning
            ? 'Δn / Δs is that rate between the corners. The row that is used is the surface’s own, at this point.'
            : 'The sheet is released, so this includes the change that the solve found.'}
        </p>
      </ShellStep>
      <ShellStep
        title="3 · Strain"
        formula={tex`\boldsymbol\varepsilon = \mathbf T(\alpha) \, (\boldsymbol\varepsilon_0 + z \, \boldsymbol\kappa)`}
      >
        <VectorTable
          quantity="strain"
          heads={['ε11', 'ε22', 'γ12']}
          rows={[
            ['ε₀', membrane],
            ['At z', strain],
          ]}
        />
        <p className="muted">
          z = {units.text(height, 'length')} above the nodes, in layer {layer}, whose grain is at α
          = {units.text(angle, 'angle', 10)}. ε₀ is the strain at the nodes. Choose z with the depth
          and layer controls.
        </p>
      </ShellStep>
      <ShellStep
        title="4 · Stress"
        formula={tex`\boldsymbol\sigma = \mathbf Q \, \boldsymbol\varepsilon, \quad Q_{11} = \frac{E_1}{1 - \nu_{12} \nu_{21}}`}
      >
        <VectorTable
          quantity="modulus"
          heads={['ε11', 'ε22', 'γ12']}
          rows={[0, 1, 2].map(rowOfQ)}
        />
        <VectorTable quantity="stress" heads={['σ11', 'σ22', 'τ12']} rows={[['Stress', stress]]} />
      </ShellStep>
    </div>
  );
}
