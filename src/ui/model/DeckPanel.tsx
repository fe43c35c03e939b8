import type { ReactNode } from 'react';
import type { Design } from '../../store/design';
import { isSolvedSheet } from '../../store/sheet-look';
import { hasStock } from '../../store/shell-make-up';
import { SurroundingsSection } from '../frame/AnalysisSection';
import { ContentsSection } from './ContentsSection';
import { FindSection } from './FindSection';
import { HoldSection } from './HoldSection';
import { LayersSection } from './LayersSection';
import { MaterialsSection } from './MaterialsSection';
import { MethodSection } from './MethodSection';
import { RegionsSection } from './RegionsSection';
import { ShellMakeSection } from './ShellMakeSection';
import { SupportsSection } from './SupportsSection';

/** For a mesh that is solved, or that has what only decks and files bring. */
export default function DeckPanel({ design }: { design: Design }): ReactNode {
  const { model, holding } = design;
  const isReadOnly = design.resultFile !== undefined;
  const isSolved = isSolvedSheet(design);
  const usesStock = !isReadOnly && hasStock(model);
  return (
    <>
      <FindSection design={design} />
      <ContentsSection model={model} />
      {isSolved && !isReadOnly && <SupportsSection model={model} />}
      {usesStock ? (
        <LayersSection model={model} />
      ) : (
        <>
          <ShellMakeSection model={model} isReadOnly={isReadOnly} />
          <MaterialsSection model={model} isReadOnly={isReadOnly} />
        </>
      )}
      {!isSolved && holding && <HoldSection model={model} />}
      <RegionsSection model={model} givesSections={usesStock} />
      {isSolved && !isReadOnly && <SurroundingsSection model={model} />}
      {!isSolved && <MethodSection model={model} />}
    </>
  );
}
