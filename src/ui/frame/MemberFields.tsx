import type { ReactNode } from 'react';
import { setSpringRate } from '../../editing/attachments';
import { HINGES, isReleased, pointBeams, releaseBeams, rollBeams } from '../../editing/orientation';
import { beamsAmong, elementNumbered, isOfType } from '../../editing/parts';
import { assignAttributes, memberSection, sectionIdOf, sectionIds } from '../../editing/sections';
import { changeWarming, isWarmed, warmingOf } from '../../editing/temperatures';
import { beamConstants } from '../../model/beam-section';
import { checkPositive } from '../../model/checks';
import { counted } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { parseQuantity } from '../../model/units';
import { editModel } from '../../store/steps';
import { useStore } from '../../store/store';
import { WARMINGS } from '../../store/tables/load-tables';
import { ACTIONS } from '../actions';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import type { Option } from '../controls/options';
import { Disclosure, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { TextField } from '../controls/TextField';
import { common } from './common';
import { LoadList } from './LoadList';

interface MemberProps {
  readonly model: Model;
  readonly ids: readonly number[];
}

export function sectionOptions(model: Model): Option<string>[] {
  return sectionIds(model).map((id) => [`${id}`, memberSection(model, id).name]);
}

export function materialOptions({ materials }: Model): Option<string>[] {
  return [...materials].map(([id, { name = 'Material' }]) => [`${id}`, `${id} · ${name}`]);
}

function Make({ model, ids }: MemberProps): ReactNode {
  const attributes = ids.map((id) => elementNumbered(model, id).attributes);
  function setSection(section: number): void {
    editModel((old) => assignAttributes(old, ids, { section, realSet: section }));
    useStore.setState({ selectedSection: section });
  }
  function setMaterial(material: number): void {
    editModel((old) => assignAttributes(old, ids, { material }));
    useStore.setState({ selectedMaterial: material });
  }
  return (
    <>
      <SelectField
        label="Its section"
        value={common(attributes, (own) => `${sectionIdOf(model, own)}`)}
        options={sectionOptions(model)}
        onChange={(id) => setSection(Number(id))}
      />
      <SelectField
        label="Its material"
        value={common(attributes, (own) => `${own.material}`)}
        options={materialOptions(model)}
        onChange={(id) => setMaterial(Number(id))}
      />
    </>
  );
}

function Orientation({ model, ids }: MemberProps): ReactNode {
  const beams = ids.map((id) => elementNumbered(model, id));
  const roll = common(beams, ({ id, nodeIds, attributes }) => {
    const ofSet = beamConstants(model.realSets.get(attributes.realSet) ?? { values: [] }).THETA;
    return nodeIds.length > 2 ? undefined : (model.rolls.get(id) ?? ofSet);
  });
  function point(typed: string): void {
    editModel((old) =>
      typed.trim() === ''
        ? rollBeams(old, ids, () => 0)
        : pointBeams(old, ids, parseQuantity(typed, 'number')),
    );
  }
  return (
    <>
      <NumberField
        label="Roll · THETA"
        quantity="angle"
        value={roll}
        onChange={(degrees) => editModel((old) => rollBeams(old, ids, () => degrees))}
      />
      <TextField
        label="Depth points at"
        placeholder="a node"
        value={`${common(beams, ({ nodeIds }) => nodeIds[2]) ?? ''}`}
        onCommit={point}
      />
    </>
  );
}

function Hinges({ model, ids }: MemberProps): ReactNode {
  const field = (label: string, dofs: readonly number[]): ReactNode => (
    <CheckField
      key={label}
      label={label}
      isChecked={ids.every((id) => isReleased(model, id, dofs))}
      onChange={(isFree) => editModel((old) => releaseBeams(old, ids, dofs, isFree))}
    />
  );
  const { nodeIds } = elementNumbered(model, ids[0]);
  return (
    <>
      {HINGES.map((dofs, end) =>
        field(`Hinge at ${'IJ'[end]}${ids.length === 1 ? `, node ${nodeIds[end]}` : ''}`, dofs),
      )}
      <Disclosure title="Each turn">
        {[3, 4, 5, 9, 10, 11].map((dof) =>
          field(`Free about ${'xyz'[dof % 3]} at ${dof < 6 ? 'I' : 'J'}`, [dof]),
        )}
      </Disclosure>
    </>
  );
}

function Temperature({ model, ids }: MemberProps): ReactNode {
  const warmings = ids.map((id) => warmingOf(model, id));
  return (
    <Disclosure title="Temperature" isOpen={warmings.some(isWarmed)}>
      {WARMINGS.map(([key, label]) => (
        <NumberField
          key={key}
          label={label}
          quantity="warming"
          value={common(warmings, (warming) => warming[key])}
          onChange={(to) => editModel((old) => changeWarming(old, ids, () => ({ [key]: to })))}
        />
      ))}
    </Disclosure>
  );
}

export function MemberFields({ model, ids }: MemberProps): ReactNode {
  const beams = { model, ids: beamsAmong(model, ids) };
  const springs = ids
    .map((id) => elementNumbered(model, id))
    .filter((element) => isOfType(model, element, 'COMBIN14'));
  return (
    <Section
      cue={ids[0]}
      title={ids.length === 1 ? `Element ${ids[0]}` : counted(ids.length, 'element')}
      link={{ label: 'Done', run: ACTIONS.letGo.run }}
    >
      {springs.length > 0 && (
        <NumberField
          label="Stiffness"
          quantity="stiffness"
          check={checkPositive}
          value={common(
            springs,
            ({ attributes }) => model.realSets.get(attributes.realSet)?.values[0],
          )}
          onChange={(rate) =>
            editModel((old) =>
              setSpringRate(
                old,
                springs.map(({ id }) => id),
                rate,
              ),
            )
          }
        />
      )}
      {beams.ids.length > 0 && (
        <>
          <Make {...beams} />
          <Orientation {...beams} />
          <Hinges {...beams} />
          <hr />
          <LoadList {...beams} />
          <Temperature {...beams} />
        </>
      )}
    </Section>
  );
}
