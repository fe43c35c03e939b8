import type { ReactNode } from 'react';
import { attach, attachedValues, joinBySpring } from '../../editing/attachments';
import { drawMember } from '../../editing/draw';
import { counted } from '../../model/diagnostics';
import { changeEntries, setNodes, withDofValue } from '../../model/edits';
import { placeOfNode } from '../../model/lookup';
import { DOFS, type Model } from '../../model/model';
import { SUPPORT_KINDS, supportKindOf } from '../../model/supports';
import { NOT_NEGATIVE } from '../../shapes/kinds/shape-kind';
import { editFrame } from '../../store/frame-selection';
import { chooseFrameTool, FIRST, makeOf } from '../../store/frame-tools';
import { editModel } from '../../store/steps';
import { useStore } from '../../store/store';
import { planeThrough } from '../../store/work-plane';
import { ACTIONS } from '../actions';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import { optionsOf } from '../controls/options';
import { Disclosure, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { Step } from '../controls/Step';
import { AXIS_NAMES, common, WAYS } from './common';
import { drawIn } from './GridSection';

interface NodeProps {
  readonly model: Model;
  readonly ids: readonly number[];
}

function setDof(
  name: 'supports' | 'forces',
  ids: readonly number[],
  dof: number,
  value: number | null,
): void {
  editModel((model) =>
    changeEntries(model, name, ids, (old) => {
      const values = withDofValue(old, dof, value);
      return values.some((other) => other !== null) ? values : undefined;
    }),
  );
}

function Position({ model, ids }: NodeProps): ReactNode {
  function move(axis: number, to: number): void {
    editModel((old) =>
      setNodes(old, { ids, coordinates: ids.flatMap((id) => placeOfNode(old, id).with(axis, to)) }),
    );
  }
  return AXIS_NAMES.map((name, axis) => (
    <NumberField
      key={name}
      label={name}
      quantity="length"
      value={common(ids, (id) => placeOfNode(model, id)[axis])}
      onChange={(to) => move(axis, to)}
    />
  ));
}

function Support({ model, ids }: NodeProps): ReactNode {
  const kind = common(ids, (id) => supportKindOf(model, id));
  const heldAt = (id: number, dof: number): number | null => model.supports.get(id)?.[dof] ?? null;
  const isHeld = (dof: number): boolean => ids.every((id) => heldAt(id, dof) !== null);
  return (
    <>
      <SelectField
        label="Support"
        value={kind}
        options={optionsOf(SUPPORT_KINDS)}
        onChange={(to) =>
          editModel((old) =>
            changeEntries(old, 'supports', ids, () =>
              to === 'free' ? undefined : SUPPORT_KINDS[to].values,
            ),
          )
        }
      />
      <Disclosure title="Each direction, and settlement" isOpen={kind === undefined}>
        {WAYS.map((way, dof) => (
          <CheckField
            key={way}
            label={`Held ${way} · ${DOFS[dof]}`}
            isChecked={isHeld(dof)}
            onChange={(isOn) => setDof('supports', ids, dof, isOn ? 0 : null)}
          />
        ))}
        {WAYS.map(
          (way, dof) =>
            isHeld(dof) && (
              <NumberField
                key={way}
                label={`${dof < 3 ? 'Moved' : 'Turned'} ${way}`}
                quantity={dof < 3 ? 'length' : 'rotation'}
                value={common(ids, (id) => heldAt(id, dof) ?? 0)}
                onChange={(to) => setDof('supports', ids, dof, to)}
              />
            ),
        )}
      </Disclosure>
    </>
  );
}

function Forces({ model, ids }: NodeProps): ReactNode {
  const valueOf = (dof: number): number | undefined =>
    common(ids, (id) => model.forces.get(id)?.[dof] ?? 0);
  const fields = WAYS.map((way, dof) => (
    <NumberField
      key={way}
      label={`${dof < 3 ? 'Force' : 'Moment'} ${way}`}
      quantity={dof < 3 ? 'force' : 'moment'}
      value={valueOf(dof)}
      onChange={(to) => setDof('forces', ids, dof, to || null)}
    />
  ));
  return (
    <>
      {fields.slice(0, 3)}
      <Disclosure title="Moments" isOpen={[3, 4, 5].some((dof) => valueOf(dof) !== 0)}>
        {fields.slice(3)}
      </Disclosure>
    </>
  );
}

function Attachments({ model, ids }: NodeProps): ReactNode {
  const [masses, springs] = [attachedValues(model, 'mass'), attachedValues(model, 'spring')];
  function setRate(dof: number, rate: number): void {
    const rates = ids.map(
      (id) => [id, WAYS.map((_, k) => (k === dof ? rate : (springs.get(id)?.[k] ?? 0)))] as const,
    );
    editModel((old) => attach(old, 'spring', new Map(rates)));
  }
  return (
    <>
      <NumberField
        label="Mass"
        quantity="mass"
        value={common(ids, (id) => masses.get(id)?.[0] ?? 0)}
        check={NOT_NEGATIVE}
        onChange={(mass) =>
          editModel((old) => attach(old, 'mass', new Map(ids.map((id) => [id, [mass]]))))
        }
      />
      <Disclosure title="Springs to the ground" isOpen={ids.some((id) => springs.has(id))}>
        {WAYS.map((way, dof) => (
          <NumberField
            key={way}
            label={`Spring ${way}`}
            quantity={dof < 3 ? 'stiffness' : 'rotaryStiffness'}
            check={NOT_NEGATIVE}
            value={common(ids, (id) => springs.get(id)?.[dof] ?? 0)}
            onChange={(rate) => setRate(dof, rate)}
          />
        ))}
      </Disclosure>
    </>
  );
}

function Joins({ model, ids }: NodeProps): ReactNode {
  const places = ids.slice(0, 3).map((id) => placeOfNode(model, id));
  function drawThrough(): void {
    drawIn(planeThrough(places));
    chooseFrameTool('draw');
  }
  if (ids.length === 3) {
    return (
      <div className="steps">
        <Step label="Draw in their plane" run={drawThrough} />
      </div>
    );
  }
  return (
    ids.length === 2 && (
      <div className="steps">
        <Step
          label="Join by a member"
          run={() =>
            editFrame((old) =>
              drawMember(old, places[0], places[1], makeOf(old, useStore.getState())),
            )
          }
        />
        <Step
          label="By a spring"
          run={() => editFrame((old) => joinBySpring(old, ids, FIRST.spring))}
        />
      </div>
    )
  );
}

export function NodeFields(props: NodeProps): ReactNode {
  const { ids } = props;
  return (
    <Section
      cue={ids[0]}
      title={ids.length === 1 ? `Node ${ids[0]}` : counted(ids.length, 'node')}
      link={{ label: 'Done', run: ACTIONS.letGo.run }}
    >
      <Joins {...props} />
      <Position {...props} />
      <hr />
      <Support {...props} />
      <hr />
      <Forces {...props} />
      <Attachments {...props} />
    </Section>
  );
}
