import type { ReactNode } from 'react';
import { beamConstants, withBeamConstants } from '../../model/beam-section';
import { setEntry, setEnvironment } from '../../model/edits';
import { checkPositive } from '../../model/materials';
import type { Model } from '../../model/model';
import type { Design } from '../../store/design';
import { editDesign, editModel } from '../../store/steps';
import { useStore } from '../../store/store';
import type { FrameAnalysis } from '../../worker/protocol';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import type { Option } from '../controls/options';
import { Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';

/** In mm/s². */
const GRAVITY = 9806.65;
const ANALYSES: Option<FrameAnalysis>[] = [
  ['static', 'Stress'],
  ['vibration', 'Vibration'],
  ['buckling', 'Buckling'],
  ['whirl', 'Whirl'],
];

function choose(analysis: FrameAnalysis): void {
  editDesign((design) => ({ ...design, analysis }));
  useStore.setState({ frameMode: 0 });
}

export function isShaft(model: Model): boolean {
  return model.beamShapes.get(1)?.shape === 'CSOLID';
}

export function AnalysisSection({
  design: { model, analysis = 'static' },
}: {
  design: Design;
}): ReactNode {
  return (
    <Section title="Analysis">
      <SelectField
        label="Find"
        value={analysis}
        options={ANALYSES.filter(([name]) => name !== 'whirl' || isShaft(model))}
        onChange={choose}
      />
      <CheckField
        label="Self-weight"
        isChecked={model.environment.acceleration[2] !== 0}
        onChange={(isOn) =>
          editModel((old) => setEnvironment(old, { acceleration: [0, 0, isOn ? GRAVITY : 0] }))
        }
      />
    </Section>
  );
}

export function ShaftSection({ model }: { model: Model }): ReactNode {
  const set = model.realSets.get(1) ?? { values: [] };
  const [radius = 0] = model.beamShapes.get(1)?.dimensions ?? [];
  return (
    <Section title="Section · solid round">
      <NumberField
        label="Diameter"
        quantity="length"
        value={2 * radius}
        check={checkPositive}
        onChange={(diameter) =>
          editModel((old) =>
            setEntry(old, 'beamShapes', 1, { shape: 'CSOLID', dimensions: [diameter / 2] }),
          )
        }
      />
      <NumberField
        label="Spin"
        quantity="spin"
        value={beamConstants(set).SPIN}
        onChange={(SPIN) =>
          editModel((old) => setEntry(old, 'realSets', 1, withBeamConstants(set, { SPIN })))
        }
      />
    </Section>
  );
}
