import { useState, type ReactNode } from 'react';
import { setEntry, withDofValue } from '../../model/edits';
import { checkPositive } from '../../model/materials';
import type { Material, Model } from '../../model/model';
import { SUPPORT_KINDS, supportKindOf } from '../../model/supports';
import type { Design } from '../../store/design';
import { editModel } from '../../store/steps';
import { NumberField } from '../controls/NumberField';
import { optionsOf } from '../controls/options';
import { Section } from '../controls/Section';
import { Segmented } from '../controls/Segmented';
import { SelectField } from '../controls/SelectField';
import { AnalysisSection, isShaft, ShaftSection } from './AnalysisSection';
import { BeamSection } from './BeamSection';
import { edited, ElasticFields, MaterialChoice } from './MaterialFields';

function Loads({ model }: { model: Model }): ReactNode {
  const ids = [...model.forces.keys()];
  const [id, setId] = useState(ids[0]);
  const forces = model.forces.get(id);
  return (
    <Section title={ids.length > 1 ? 'Loads' : `Load at node ${id}`}>
      {ids.length > 1 && (
        <Segmented
          label="Loaded node"
          value={`${id}`}
          options={ids.map((node) => [`${node}`, `Node ${node}`])}
          onChange={(node) => setId(Number(node))}
        />
      )}
      {['X', 'Y', 'Z'].map((axis, dof) => (
        <NumberField
          key={axis}
          label={`Force along ${axis}`}
          quantity="force"
          value={forces?.[dof] ?? 0}
          onChange={(force) =>
            editModel((old) => setEntry(old, 'forces', id, withDofValue(forces, dof, force)))
          }
        />
      ))}
    </Section>
  );
}

function Supports({ model }: { model: Model }): ReactNode {
  return (
    <Section title="Supports">
      {[...model.supports.keys()].map((id) => (
        <SelectField
          key={id}
          label={`Node ${id}`}
          value={supportKindOf(model, id)}
          options={optionsOf(SUPPORT_KINDS)}
          onChange={(kind) =>
            editModel((old) => setEntry(old, 'supports', id, SUPPORT_KINDS[kind].values))
          }
        />
      ))}
    </Section>
  );
}

function setMaterial(id: number, material: Material): void {
  editModel((old) => setEntry(old, 'materials', id, material));
}

export function FramePanel({ design }: { design: Design }): ReactNode {
  const { model } = design;
  return (
    <>
      <AnalysisSection design={design} />
      {isShaft(model) ? <ShaftSection model={model} /> : <BeamSection model={model} />}
      {[...model.materials].map(([id, material]) => (
        <Section key={id} title="Made of">
          <MaterialChoice material={material} onChange={(next) => setMaterial(id, next)} />
          <ElasticFields material={material} onChange={(next) => setMaterial(id, next)} />
          <NumberField
            label="Density"
            quantity="density"
            value={material.DENS ?? 0}
            check={checkPositive}
            onChange={(DENS) => setMaterial(id, edited(material, { DENS }))}
          />
        </Section>
      ))}
      <Loads model={model} />
      <Supports model={model} />
    </>
  );
}
