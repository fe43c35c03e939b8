import type { ReactNode } from 'react';
import { PERFECT_SHELL } from '../../analysis/solve/cautions';
import { FACES } from '../../results/depths';
import type { ShellPeak, SolveSummary } from '../../results/solved-summary';
import type { ViewItemName } from '../../results/view-items';
import { setSheetView, useStore, useUnits, warningsOf, type Shown } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { Messages } from '../Message';
import { CompareSection } from './CompareSection';
import { Headline, percentText } from './Headline';
import { LineSection } from './LineSection';
import ModeResults from './ModeResults';
import { ProbeSection } from './ProbeSection';
import { Reactions } from './Reactions';

interface SolveProps {
  readonly shown: Shown;
  readonly summary: SolveSummary;
}

function placeText({ face, layer, layerCount, element }: ShellPeak): string {
  return `${FACES[face].label} ${layerCount > 1 ? `of layer ${layer}` : 'face'}, element ${element}`;
}

function showLink(
  item: ViewItemName,
  { node, element }: { node?: number; element?: number },
): { label: string; run: () => void } {
  function run(): void {
    const isOfLayers = item === 'S,EQV' || item === 'LIMIT';
    setSheetView({ item, ...(isOfLayers && { layer: 0, depth: 'WORST', isNodal: false }) });
    useStore.setState({ selection: { node, element }, selectedProbe: -1 });
  }
  return { label: 'Show', run };
}

function SetChoice({ shown, summary: { sets = [], chosen, isMode } }: SolveProps): ReactNode {
  const warnings = warningsOf(shown);
  return (
    <Section title="From the result file">
      <SelectField
        label="Result set"
        isWide
        value={`${chosen}`}
        options={sets.map((label, set) => [`${set}`, `${set + 1} · ${label}`])}
        onChange={(set) => useStore.setState({ resultSet: Number(set) })}
      />
      <p className="muted">
        {sets[chosen]}. These are the file’s own values, and none is solved for again.
        {isMode && ' A mode has no size of its own, so only the ratios between them have meaning.'}
      </p>
      {warnings.length > 0 && (
        <div className="doubts">
          <Messages list={warnings} />
        </div>
      )}
    </Section>
  );
}

function WorstPoint({ shown, summary }: SolveProps): ReactNode {
  const units = useUnits();
  const { equivalent, tension, compression, limit, lacksFaces, sets } = summary;
  const { scope } = shown.design;
  if (!equivalent) return null;
  const stress = (peak?: ShellPeak): string =>
    peak ? units.text(peak.value, 'stress', equivalent.value, 4) : '–';
  const worst = limit ?? equivalent;
  const ofWhole = summary.hasMembers ? 'Worst point of the shells' : 'Worst point';
  return (
    <Section
      title={scope ? `Worst point of ${scope} alone` : ofWhole}
      link={showLink(limit ? 'LIMIT' : 'S,EQV', worst)}
    >
      <Headline
        figure={limit ? percentText(limit.value) : stress(equivalent)}
        caption={limit ? 'of the limit' : 'equivalent'}
        share={limit?.value}
        warnings={sets ? [] : warningsOf(shown)}
      />
      {worst.value !== 0 && <Fact label="Where">{placeText(worst)}</Fact>}
      {limit && <Fact label="Peak equivalent">{stress(equivalent)}</Fact>}
      <Fact label="Highest principal">{stress(tension)}</Fact>
      <Fact label="Lowest principal">{stress(compression)}</Fact>
      <p className="muted">
        In the shells, unaveraged, on{' '}
        {lacksFaces ? 'the faces that the file holds, which are not those' : 'both faces'} of every
        layer.
      </p>
    </Section>
  );
}

function MemberStress({ summary: { members } }: SolveProps): ReactNode {
  const units = useUnits();
  if (!members) return null;
  const { tension, compression } = members;
  const scale = Math.max(tension.value, -compression.value, 1e-3);
  const link =
    tension.value >= -compression.value ? showLink('SMAX', tension) : showLink('SMIN', compression);
  return (
    <Section title="Beams and links" link={link}>
      <Fact label="Peak tension">{units.text(tension.value, 'stress', scale)}</Fact>
      <Fact label="Peak compression">{units.text(compression.value, 'stress', scale)}</Fact>
    </Section>
  );
}

function Deflection({ shown, summary }: SolveProps): ReactNode {
  const units = useUnits();
  const { deflection, equivalent, sets } = summary;
  const { value, node, element } = deflection;
  return (
    <Section title="Deflection" link={showLink('U,SUM', deflection)}>
      <Fact label="Largest deflection">{units.text(value, 'length', value, 4)}</Fact>
      {value > 0 && (
        <Fact label="Where">{node === undefined ? `Element ${element}` : `Node ${node}`}</Fact>
      )}
      {!equivalent && !sets && <Messages list={warningsOf(shown)} />}
    </Section>
  );
}

/** Of shells that are solved on their model's own supports, or whose results are a file's. */
export default function SolveResults(props: SolveProps): ReactNode {
  const { shown, summary } = props;
  const { modes, sets, supported, profile, equivalent } = summary;
  const line = shown.readings?.line;
  const hasShells = Boolean(shown.plot.lines.patchElements?.length);
  return (
    <>
      {sets && <SetChoice {...props} />}
      {modes ? (
        <ModeResults shown={shown} modes={modes} ofBuckling={PERFECT_SHELL} />
      ) : (
        <>
          <WorstPoint {...props} />
          <MemberStress {...props} />
          <Deflection {...props} />
        </>
      )}
      {sets && hasShells && !equivalent && (
        <Section title="No stresses">
          <p className="muted">This set of the file holds none for its shells.</p>
        </Section>
      )}
      {supported && <Reactions supported={supported} size={shown.framing.size} />}
      {hasShells && <ProbeSection shown={shown} worst={profile} />}
      {line && <LineSection shown={shown} line={line} />}
      <CompareSection />
    </>
  );
}
