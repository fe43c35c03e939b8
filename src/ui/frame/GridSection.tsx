import type { ReactNode } from 'react';
import { dot, scale, ZERO } from '../../linalg/vector';
import { checkPositive } from '../../model/checks';
import { useStore } from '../../store/store';
import { GLOBAL_PLANES, planeAt, type WorkPlane } from '../../store/work-plane';
import { fitView, STANDARD_VIEWS, useCamera } from '../../viewport/camera-store';
import { gridStepOf, isEdgeOn } from '../../viewport/frame/grid';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import { optionsOf } from '../controls/options';
import { Section } from '../controls/Section';
import { Segmented } from '../controls/Segmented';
import { AXIS_NAMES } from './common';

const PLANES = optionsOf(GLOBAL_PLANES);

/** The camera turns if it would see that plane on edge. */
export function drawIn(workPlane: WorkPlane): void {
  const { projection } = useCamera.getState();
  useStore.setState({ workPlane });
  if (projection && isEdgeOn(workPlane, projection)) fitView(STANDARD_VIEWS.oblique.from);
}

export function GridSection({ isFolded }: { isFolded?: boolean }): ReactNode {
  const plane = useStore((state) => state.workPlane);
  const gridStep = useStore((state) => state.gridStep);
  const units = useStore((state) => state.units);
  const step = useCamera(({ projection }) =>
    projection ? gridStepOf({ gridStep, units }, projection) : 1,
  );
  const [name] = PLANES.find(([key]) => GLOBAL_PLANES[key].axes === plane.axes) ?? [];
  const normal = plane.axes[2];
  const axis = normal.findIndex((part) => part !== 0);
  return (
    <Section title="Grid" isFolded={isFolded}>
      <Segmented
        label="Plane"
        value={name}
        options={PLANES}
        onChange={(key) => drawIn({ origin: ZERO, axes: GLOBAL_PLANES[key].axes })}
      />
      {name && (
        <NumberField
          label={`Plane at ${AXIS_NAMES[axis]}`}
          quantity="length"
          value={dot(plane.origin, normal) * normal[axis]}
          onChange={(at) => drawIn(planeAt(plane, scale(normal, at * normal[axis])))}
        />
      )}
      <NumberField
        label="Grid step"
        quantity="length"
        value={step}
        check={checkPositive}
        onChange={(to) => useStore.setState({ gridStep: to })}
      />
      <CheckField
        label="Step follows the zoom"
        isChecked={gridStep === undefined}
        onChange={(follows) => useStore.setState({ gridStep: follows ? undefined : step })}
      />
      <p className="muted small">For a sloping plane, select three nodes in it.</p>
    </Section>
  );
}
