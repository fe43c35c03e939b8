import type { ReactNode } from 'react';
import { existingParts } from '../../editing/parts';
import type { Design } from '../../store/design';
import { useStore } from '../../store/store';
import { AnalysisSection, SurroundingsSection } from './AnalysisSection';
import { BeamSection } from './BeamSection';
import { EditSection } from './EditSection';
import { GridSection } from './GridSection';
import { MaterialSection } from './MaterialSection';
import { MemberFields } from './MemberFields';
import { NodeFields } from './NodeFields';
import { PartsSection } from './PartsSection';
import { StartSection } from './StartSection';

export default function FramePanel({ design }: { design: Design }): ReactNode {
  const { model } = design;
  const chosen = existingParts(
    model,
    useStore((state) => state.chosen),
  );
  const isDrawing = useStore((state) => state.frameTool === 'draw');
  const { nodes, elements } = chosen;
  const hasChoice = nodes.length + elements.length > 0;
  const isBoth = nodes.length > 0 && elements.length > 0;
  const edits = hasChoice && <EditSection model={model} chosen={chosen} />;
  return (
    <>
      {!hasChoice && <StartSection />}
      {isDrawing && <GridSection />}
      {isBoth && edits}
      {elements.length > 0 && <MemberFields model={model} ids={elements} />}
      {nodes.length > 0 && <NodeFields model={model} ids={nodes} />}
      {!isBoth && edits}
      <AnalysisSection design={design} />
      <BeamSection model={model} showsSpin={design.analysis === 'whirl'} />
      <MaterialSection model={model} />
      <SurroundingsSection model={model} />
      <PartsSection model={model} />
      {!isDrawing && <GridSection isFolded />}
    </>
  );
}
