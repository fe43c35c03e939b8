import type { ReactNode } from 'react';
import { USUAL_MODE_COUNT } from '../../analysis/result';
import { length, vectorAt } from '../../linalg/vector';
import { setEnvironment } from '../../model/edits';
import type { Environment, Model } from '../../model/model';
import { GRAVITY } from '../../model/units';
import type { Design } from '../../store/design';
import { editDesign, editModel } from '../../store/steps';
import { useStore } from '../../store/store';
import {
  MOST_STUDIED,
  usualDivisions,
  type FrameAnalysis,
  type FrameStudy,
} from '../../worker/protocol';
import { CheckField } from '../controls/CheckField';
import { NumberField, wholeNumberIn } from '../controls/NumberField';
import type { Option } from '../controls/options';
import { Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { AXIS_NAMES } from './common';

const ANALYSES: Option<FrameAnalysis>[] = [
  ['static', 'Stress'],
  ['vibration', 'Vibration'],
  ['buckling', 'Buckling'],
  ['whirl', 'Whirl'],
];

function choose(analysis: FrameAnalysis): void {
  editDesign((design) => ({ ...design, analysis }));
  useStore.setState({ resultSet: 0 });
}

function changeStudy(changes: FrameStudy): void {
  editDesign((design) => ({ ...design, study: { ...design.study, ...changes } }));
}

function changeEnvironment(changes: Partial<Environment>): void {
  editModel((model) => setEnvironment(model, changes));
}

/** The settings of a solve. A frame has two more than a sheet. */
export function StudyFields({ design }: { design: Design }): ReactNode {
  const { model, analysis = 'static', study = {} } = design;
  const isFrame = design.kind === 'frame';
  const { acceleration, isMassLumped } = model.environment;
  const vibrates = analysis === 'vibration' || analysis === 'whirl';
  return (
    <>
      {isFrame && analysis !== 'whirl' && (
        <CheckField
          label="Plane frame, if it is one"
          isChecked={study.isPlane}
          onChange={(isPlane) => changeStudy({ isPlane })}
        />
      )}
      <CheckField
        label="Self-weight"
        isChecked={length(acceleration) > 0}
        onChange={(isOn) => changeEnvironment({ acceleration: [0, 0, isOn ? GRAVITY : 0] })}
      />
      {vibrates && (
        <CheckField
          label="The loads change its stiffness"
          isChecked={study.isPrestressed}
          onChange={(isPrestressed) => changeStudy({ isPrestressed })}
        />
      )}
      {(vibrates || isMassLumped) && (
        <CheckField
          label="Lumped mass · LUMPM"
          isChecked={isMassLumped}
          onChange={(isOn) => changeEnvironment({ isMassLumped: isOn })}
        />
      )}
      {analysis !== 'static' && (
        <NumberField
          label="Modes to find"
          quantity="number"
          value={study.modeCount ?? USUAL_MODE_COUNT}
          check={wholeNumberIn(1, MOST_STUDIED.modes)}
          onChange={(modeCount) => changeStudy({ modeCount })}
        />
      )}
      {isFrame && analysis !== 'static' && (
        <NumberField
          label="Pieces a member"
          quantity="number"
          value={study.divisions ?? usualDivisions(model)}
          check={wholeNumberIn(1, MOST_STUDIED.divisions)}
          onChange={(divisions) => changeStudy({ divisions })}
        />
      )}
    </>
  );
}

export function AnalysisSection({ design }: { design: Design }): ReactNode {
  return (
    <Section title="Analysis">
      <SelectField
        label="Find"
        value={design.analysis ?? 'static'}
        options={ANALYSES}
        onChange={choose}
      />
      <StudyFields design={design} />
    </Section>
  );
}

/** The model holds the acceleration of the frame of reference, which is the opposite of gravity. */
export function SurroundingsSection({ model }: { model: Model }): ReactNode {
  const { acceleration, referenceTemperature, uniformTemperature } = model.environment;
  return (
    <Section title="Gravity and warmth" isFolded>
      {AXIS_NAMES.map((name, axis) => (
        <NumberField
          key={name}
          label={`Gravity along ${name}`}
          quantity="acceleration"
          value={-acceleration[axis]}
          onChange={(pull) =>
            changeEnvironment({ acceleration: vectorAt(acceleration.with(axis, 0 - pull), 0) })
          }
        />
      ))}
      <NumberField
        label="All warmed by"
        quantity="warming"
        value={(uniformTemperature ?? referenceTemperature) - referenceTemperature}
        onChange={(rise) =>
          changeEnvironment({ uniformTemperature: rise === 0 ? null : referenceTemperature + rise })
        }
      />
      <p className="muted small">A member with a temperature of its own keeps that.</p>
    </Section>
  );
}
