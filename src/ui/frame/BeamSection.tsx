import type { ReactNode } from 'react';
import { beamsAmong } from '../../editing/parts';
import {
  assignAttributes,
  copySection,
  memberSection,
  nameSection,
  nextSetId,
  setConstants,
  setShape,
  typeConstants,
  usualShape,
  type MemberSection,
} from '../../editing/sections';
import { checkPrestrain } from '../../elements/line';
import type { BeamConstants } from '../../model/beam-section';
import { checkPositive } from '../../model/checks';
import type { Model } from '../../model/model';
import { drawingOf } from '../../model/section-drawing';
import { SECTION_SHAPES, type BeamShape, type ShapeName } from '../../model/section-shapes';
import type { Quantity } from '../../model/units';
import { NOT_NEGATIVE } from '../../shapes/kinds/shape-kind';
import { chosenOf } from '../../store/frame-selection';
import { makeOf } from '../../store/frame-tools';
import { editModel } from '../../store/steps';
import { currentDesign, tryTo, useStore, useUnits } from '../../store/store';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import { optionsOf, type Option } from '../controls/options';
import { Disclosure, Fact, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { TextField } from '../controls/TextField';
import { sectionOptions } from './MemberFields';
import { SECTION_BOX, SectionShape } from './SectionShape';

const SHAPES: Option<ShapeName | 'typed'>[] = [
  ...optionsOf(SECTION_SHAPES),
  ['typed', 'Typed constants'],
];
/** Those that a shape gives, and whether each may be zero. */
const CONSTANTS: readonly (readonly [keyof BeamConstants, string, Quantity, boolean])[] = [
  ['AREA', 'Area', 'area', false],
  ['IYY', 'About y · IYY', 'inertia', false],
  ['IZZ', 'About z · IZZ', 'inertia', false],
  ['IXX', 'Torsion · IXX', 'inertia', true],
  ['TKZ', 'Depth · TKZ', 'length', false],
  ['TKY', 'Width · TKY', 'length', false],
  ['SHEARY', 'A / Aₛ · SHEARY', 'number', true],
  ['SHEARZ', 'A / Aₛ · SHEARZ', 'number', true],
];

interface SectionProps {
  readonly id: number;
  readonly section: MemberSection;
}

/** A copy of the one in view, which any chosen beams then have. */
function addSection(from: number): void {
  const { model } = currentDesign();
  const id = nextSetId(model);
  const beams = beamsAmong(model, chosenOf(useStore.getState()).elements);
  editModel((old) =>
    assignAttributes(copySection(old, from, id), beams, { section: id, realSet: id }),
  );
  useStore.setState({ selectedSection: id });
}

function ShapeFields({
  id,
  section: { constants },
  shape,
}: SectionProps & { shape: BeamShape }): ReactNode {
  const units = useUnits();
  const change = (changes: Partial<BeamShape>): void =>
    editModel((old) => setShape(old, id, { ...shape, ...changes }));
  return (
    <>
      {SECTION_SHAPES[shape.shape].dimensions.map((name, k) => (
        <NumberField
          key={name}
          label={name[0].toUpperCase() + name.slice(1)}
          quantity="length"
          value={shape.dimensions[k]}
          onChange={(size) => change({ dimensions: shape.dimensions.with(k, size) })}
        />
      ))}
      <CheckField
        label="Shear deflection"
        isChecked={!shape.ignoresShear}
        onChange={(isOn) => change({ ignoresShear: isOn ? undefined : true })}
      />
      {CONSTANTS.filter(([name]) => !name.startsWith('TK') && constants[name] > 0).map(
        ([name, label, quantity]) => (
          <Fact key={name} label={label}>
            {units.text(constants[name], quantity, constants[name], 4)}
          </Fact>
        ),
      )}
    </>
  );
}

function TypedFields({ id, section: { constants } }: SectionProps): ReactNode {
  return (
    <>
      {CONSTANTS.map(([name, label, quantity, mayBeZero]) => (
        <NumberField
          key={name}
          label={label}
          quantity={quantity}
          value={constants[name]}
          check={mayBeZero ? NOT_NEGATIVE : checkPositive}
          onChange={(value) => editModel((old) => typeConstants(old, id, { [name]: value }))}
        />
      ))}
      <p className="muted small">
        An IXX of 0 means IYY + IZZ. SHEARY goes with IYY, and 0 means no shear deflection.
      </p>
    </>
  );
}

function Extras({
  id,
  section: { constants },
  isOpen,
}: SectionProps & { isOpen: boolean }): ReactNode {
  const change = (changes: Partial<BeamConstants>): void =>
    editModel((old) => setConstants(old, id, changes));
  return (
    <Disclosure title="Spin, added mass and prestrain" isOpen={isOpen}>
      <NumberField
        label="Spin"
        quantity="spin"
        value={constants.SPIN}
        onChange={(SPIN) => change({ SPIN })}
      />
      <NumberField
        label="Added mass"
        quantity="lineMass"
        value={constants.ADDMAS}
        check={NOT_NEGATIVE}
        onChange={(ADDMAS) => change({ ADDMAS })}
      />
      <NumberField
        label="Prestrain · ISTRN"
        quantity="strain"
        value={constants.ISTRN}
        onChange={(strain) => change({ ISTRN: checkPrestrain(id, strain) })}
      />
    </Disclosure>
  );
}

export function BeamSection({ model, showsSpin }: { model: Model; showsSpin: boolean }): ReactNode {
  const id = useStore((state) => makeOf(model, state).section);
  const section = memberSection(model, id);
  const { name, shape, outline, constants } = section;
  const options = sectionOptions(model);
  function reshape(to: ShapeName | 'typed'): void {
    const { ignoresShear } = shape ?? {};
    editModel((old) =>
      to === 'typed'
        ? typeConstants(old, id)
        : setShape(old, id, { ...usualShape(to, constants.TKZ || 200), ignoresShear }),
    );
  }
  return (
    <Section title="Section" link={{ label: 'New section', run: () => addSection(id) }}>
      {options.length > 1 && (
        <SelectField
          label="Section"
          value={`${id}`}
          options={options}
          onChange={(key) => useStore.setState({ selectedSection: Number(key) })}
        />
      )}
      <TextField
        label="Section name"
        value={name}
        onCommit={(typed) => editModel((old) => nameSection(old, id, typed.trim() || name))}
      />
      <SelectField
        label="Shape"
        value={shape?.shape ?? 'typed'}
        options={SHAPES}
        onChange={(to) => tryTo(() => reshape(to))}
      />
      <svg
        className="section-drawing"
        viewBox={SECTION_BOX.viewBox}
        role="img"
        aria-label={`Drawing of ${name}`}
      >
        <SectionShape drawing={drawingOf(outline)} fill={shape ? 'var(--field-line)' : 'none'} />
      </svg>
      {shape ? (
        <ShapeFields id={id} section={section} shape={shape} />
      ) : (
        <TypedFields id={id} section={section} />
      )}
      <Extras id={id} section={section} isOpen={showsSpin} />
    </Section>
  );
}
