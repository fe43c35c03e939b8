import type { ReactNode } from 'react';
import type { Vector } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import { checkPositive } from '../../model/materials';
import { formatQuantity } from '../../model/number-text';
import { profileLength, type Profile } from '../../shapes/profile';
import type { ShellName } from '../../shapes/sheet';
import { withHandle, withProfile } from '../../store/profile-edits';
import { editDesign } from '../../store/steps';
import { useStore } from '../../store/store';
import { NumberField } from '../controls/NumberField';
import type { Option } from '../controls/options';
import { Fact, Section } from '../controls/Section';
import { Segmented } from '../controls/Segmented';
import { SelectField } from '../controls/SelectField';

const ELEMENTS: Option<ShellName>[] = [
  ['SHELL181', '4-node · 181'],
  ['SHELL281', '8-node · 281'],
];
/** The mesh is rebuilt on the main thread, which a finer one would hold up. */
const MOST_DIVISIONS = 500;

function change(changes: Partial<Profile>): void {
  editDesign((design) => withProfile(design, changes));
}

function checkDivisions(label: string, count: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= MOST_DIVISIONS) return;
  throw new InputError(`${label} must be a whole number from 1 to ${MOST_DIVISIONS}.`);
}

export function ProfileSection({ profile }: { profile: Profile }): ReactNode {
  const handle = useStore((state) => state.selectedHandle);
  const [x, y, z] = profile.handles[handle];
  const move = (position: Vector): void =>
    editDesign((design) => withHandle(design, handle, position));
  return (
    <Section title="Shape">
      <p className="muted">A profile, swept straight. Drag its handles, or choose one and type.</p>
      <Segmented
        label="Chosen handle"
        value={`${handle}`}
        options={profile.handles.map((_, index) => [`${index}`, `${index + 1}`])}
        onChange={(index) => useStore.setState({ selectedHandle: Number(index) })}
      />
      <NumberField
        label="Position X"
        quantity="length"
        value={x}
        onChange={(to) => move([to, y, z])}
      />
      <NumberField
        label="Height Z"
        quantity="length"
        value={z}
        onChange={(to) => move([x, y, to])}
      />
      <hr />
      <NumberField
        label="Width"
        quantity="length"
        value={profile.width}
        check={checkPositive}
        onChange={(width) => change({ width })}
      />
      <Fact label="Sheet length">{formatQuantity(profileLength(profile), 'length')}</Fact>
    </Section>
  );
}

export function GridSection({ profile }: { profile: Profile }): ReactNode {
  const [along, across] = profile.divisions;
  return (
    <Section title="Mesh">
      <SelectField
        label="Element"
        value={profile.element}
        options={ELEMENTS}
        onChange={(element) => change({ element })}
      />
      <NumberField
        label="Divisions along"
        quantity="number"
        value={along}
        check={checkDivisions}
        onChange={(count) => change({ divisions: [count, across] })}
      />
      <NumberField
        label="Divisions across"
        quantity="number"
        value={across}
        check={checkDivisions}
        onChange={(count) => change({ divisions: [along, count] })}
      />
    </Section>
  );
}
