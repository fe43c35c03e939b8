import { SlidersHorizontal } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { InputError } from '../model/diagnostics';
import { hasValue } from '../results/plot';
import { NOT_NEGATIVE, within } from '../shapes/kinds/shape-kind';
import { setFrameLook, setScale, setSheetView, useStore, type Shown } from '../store/store';
import { BAND_COUNTS, MOST_EXAGGERATION } from '../store/view';
import { PALETTES } from '../viewport/colour-scale';
import { useShownItem } from '../viewport/shown-item';
import { CheckField } from './controls/CheckField';
import { NumberField, wholeNumberIn } from './controls/NumberField';
import { optionsOf } from './controls/options';
import { Segmented } from './controls/Segmented';
import { SelectField } from './controls/SelectField';

const SOLUTIONS = [
  ['element', 'Element'],
  ['nodal', 'Nodal'],
] as const;

function Colours(): ReactNode {
  const { palette, bands, isSmooth } = useStore((state) => state.scale);
  return (
    <>
      <SelectField
        label="Colours"
        isWide
        value={palette}
        options={optionsOf(PALETTES)}
        onChange={(palette) => setScale({ palette })}
      />
      <NumberField
        label="Bands"
        quantity="number"
        value={bands}
        check={wholeNumberIn(BAND_COUNTS.fewest, BAND_COUNTS.most)}
        onChange={(bands) => setScale({ bands, isSmooth: false })}
      />
      <CheckField
        label="Smooth colours"
        isChecked={isSmooth}
        onChange={(isSmooth) => setScale({ isSmooth })}
      />
    </>
  );
}

function Range({ shown }: { shown: Shown }): ReactNode {
  const { bands, quantity } = useShownItem(shown);
  // A uniform field has no range to start from, so it gets one as wide as its own size.
  const spread = bands.colours.length === 1 ? shown.plot.magnitude / 2 || 1 : 0;
  const [low, high] = [bands.low - spread, bands.high + spread];
  function setRange(low: number, high: number): void {
    if (!(low < high)) throw new InputError('The lowest value must be below the highest.');
    setScale({ range: { low, high, quantity } });
  }
  return (
    <>
      <NumberField
        label="Highest"
        quantity={quantity}
        value={high}
        onChange={(to) => setRange(low, to)}
      />
      <NumberField
        label="Lowest"
        quantity={quantity}
        value={low}
        onChange={(to) => setRange(to, high)}
      />
      <CheckField
        label="Lock the range"
        isChecked={bands.isFixed}
        onChange={(isLocked) => (isLocked ? setRange(low, high) : setScale({ range: undefined }))}
      />
    </>
  );
}

function Magnification({ shown: { design, plot } }: { shown: Shown }): ReactNode {
  const isSheet = design.kind === 'sheet';
  const typed = useStore((state) => (isSheet ? state.sheetView : state.frameLook).magnification);
  const set = (magnification?: number): void =>
    isSheet ? setSheetView({ magnification }) : setFrameLook({ magnification, isDeflected: true });
  return (
    <>
      <hr />
      <NumberField
        label="Deflection ×"
        quantity="number"
        value={plot.exaggeration}
        check={NOT_NEGATIVE}
        onChange={set}
      />
      <CheckField
        label="Choose it to suit"
        isChecked={typed === undefined}
        onChange={(isOn) => set(isOn ? undefined : plot.exaggeration)}
      />
    </>
  );
}

function SheetMarks({ shown }: { shown: Shown }): ReactNode {
  const { isNodal, showsArrows, showsGrain } = useStore((state) => state.sheetView);
  const showsLoads = useStore((state) => state.frameLook.showsLoads);
  const { solid } = shown.plot;
  return (
    <>
      <hr />
      <div className="row">
        Values
        <Segmented
          label="Values"
          value={isNodal ? 'nodal' : 'element'}
          options={SOLUTIONS}
          onChange={(solution) => setSheetView({ isNodal: solution === 'nodal' })}
        />
      </div>
      <CheckField
        label="Principal directions"
        isChecked={showsArrows}
        onChange={(showsArrows) => setSheetView({ showsArrows })}
      />
      <CheckField
        label="Grain"
        isChecked={showsGrain}
        onChange={(showsGrain) => setSheetView({ showsGrain })}
      />
      {shown.summary.kind === 'solve' && (
        <CheckField
          label="Supports and loads"
          isChecked={showsLoads}
          onChange={(isOn) => setFrameLook({ showsLoads: isOn })}
        />
      )}
      {solid && (
        <NumberField
          label="Exaggeration"
          quantity="number"
          value={solid.exaggeration}
          check={within(1, MOST_EXAGGERATION, `from 1 to ${MOST_EXAGGERATION}`)}
          onChange={(exaggeration) => setSheetView({ exaggeration })}
        />
      )}
    </>
  );
}

function FrameMarks(): ReactNode {
  const { showsLoads, showsReactions } = useStore((state) => state.frameLook);
  return (
    <>
      <hr />
      <CheckField
        label="Loads"
        isChecked={showsLoads}
        onChange={(isOn) => setFrameLook({ showsLoads: isOn })}
      />
      <CheckField
        label="Reactions"
        isChecked={showsReactions}
        onChange={(isOn) => setFrameLook({ showsReactions: isOn })}
      />
    </>
  );
}

function Options(): ReactNode {
  const shown = useStore((state) => state.shown);
  if (!shown) return null;
  const { summary } = shown;
  const isLoaded = summary.kind === 'frame' || (summary.kind === 'solve' && !summary.modes);
  return (
    <>
      <Colours />
      {hasValue(shown.plot.max.value) && (
        <>
          <hr />
          <Range shown={shown} />
        </>
      )}
      {isLoaded && <Magnification shown={shown} />}
      {shown.design.kind === 'sheet' ? <SheetMarks shown={shown} /> : <FrameMarks />}
    </>
  );
}

export function DisplayOptions(): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger className="button">
        <SlidersHorizontal size={14} /> Display
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popover stack"
          aria-label="Display"
          align="start"
          sideOffset={6}
          collisionPadding={8}
        >
          <Options />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
