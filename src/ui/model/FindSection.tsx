import type { ReactNode } from 'react';
import type { Design } from '../../store/design';
import { withoutResultFile } from '../../store/outdated';
import { editDesign } from '../../store/steps';
import { setSheetView, useStore } from '../../store/store';
import type { FrameAnalysis } from '../../worker/protocol';
import type { Option } from '../controls/options';
import { Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { StudyFields } from '../frame/AnalysisSection';

type Choice = FrameAnalysis | 'eens' | 'file';

const CHOICES: Option<Choice>[] = [
  ['eens', 'Bending from flat'],
  ['static', 'Stress under load'],
  ['vibration', 'Vibration'],
  ['buckling', 'Buckling'],
];
const OF_FILE: Option<Choice> = ['file', 'The file’s results'];

function choose(choice: Choice): void {
  if (choice === 'file') return;
  editDesign((design) => ({
    ...(design.resultFile ? withoutResultFile(design) : design),
    analysis: choice === 'eens' ? undefined : choice,
  }));
  useStore.setState({ resultSet: 0, tool: 'probe' });
  const isOfModes = choice === 'vibration' || choice === 'buckling';
  if (isOfModes) setSheetView({ item: 'U,SUM', isThick: false, cut: undefined });
}

/** What is found of a mesh: the stress of bending it from flat, or the answer to a solve. */
export function FindSection({ design }: { design: Design }): ReactNode {
  const { analysis, resultFile } = design;
  return (
    <Section title="Analysis">
      <SelectField
        label="Find"
        isWide
        value={resultFile ? 'file' : (analysis ?? 'eens')}
        options={resultFile ? [OF_FILE, ...CHOICES] : CHOICES}
        onChange={choose}
      />
      {resultFile ? (
        <p className="muted">Any change to the model sets the file’s results aside.</p>
      ) : (
        analysis && <StudyFields design={design} />
      )}
    </Section>
  );
}
