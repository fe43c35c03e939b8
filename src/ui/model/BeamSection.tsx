import { useState, type ReactNode } from 'react';
import { listAt } from '../../linalg/lists';
import {
  beamConstants,
  rectangle,
  RECTANGLE_SHEAR,
  withBeamConstants,
  type BeamConstants,
} from '../../model/beam-section';
import { setEntry } from '../../model/edits';
import { checkPositive } from '../../model/materials';
import type { Model } from '../../model/model';
import { editModel } from '../../store/steps';
import { useUnits } from '../../store/store';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import { Fact, Section } from '../controls/Section';
import { Segmented } from '../controls/Segmented';

/** The third node of a section's members, if every one of them has one. */
function thirdNodeOf({ elements, nodeIds }: Model, realSet: number): number | undefined {
  const thirds = [...elements.realSets.keys()]
    .filter((element) => elements.realSets[element] === realSet)
    .map((element) => nodeIds[listAt(elements.nodes, element)[2]]);
  return thirds.every(Boolean) ? thirds[0] : undefined;
}

export function BeamSection({ model }: { model: Model }): ReactNode {
  const units = useUnits();
  const [id, setId] = useState(1);
  const set = model.realSets.get(id);
  if (!set) return null;
  const { AREA, IYY, IZZ, TKY, TKZ, THETA, SHEARY } = beamConstants(set);
  const thirdNode = thirdNodeOf(model, id);
  const change = (changes: Partial<BeamConstants>): void =>
    editModel((old) => setEntry(old, 'realSets', id, withBeamConstants(set, changes)));
  const setShear = (factor: number): void => change({ SHEARY: factor, SHEARZ: factor });
  return (
    <Section title="Section · solid rectangle">
      {model.realSets.size > 1 && (
        <Segmented
          label="Members"
          value={`${id}`}
          options={[...model.realSets].map(([key, { name }]) => [`${key}`, name ?? `Set ${key}`])}
          onChange={(key) => setId(Number(key))}
        />
      )}
      <NumberField
        label="Width"
        quantity="length"
        value={TKY}
        check={checkPositive}
        onChange={(width) => change(rectangle(width, TKZ))}
      />
      <NumberField
        label="Depth"
        quantity="length"
        value={TKZ}
        check={checkPositive}
        onChange={(depth) => change(rectangle(TKY, depth))}
      />
      {thirdNode === undefined ? (
        <NumberField
          label="Roll · THETA"
          quantity="angle"
          value={THETA}
          onChange={(roll) => change({ THETA: roll })}
        />
      ) : (
        <Fact label="Depth points at">node {thirdNode}</Fact>
      )}
      <CheckField
        label="Shear deflection"
        isChecked={SHEARY > 0}
        onChange={(isOn) => setShear(isOn ? RECTANGLE_SHEAR : 0)}
      />
      <Fact label="Area">{units.text(AREA, 'area')}</Fact>
      <Fact label="IYY, IZZ">
        {units.text(IYY, 'inertia')}, {units.text(IZZ, 'inertia')}
      </Fact>
    </Section>
  );
}
