import type { ReactNode } from 'react';
import { DIAGRAMS, type DiagramName } from '../../results/diagrams';
import { FRAME_ITEMS } from '../../results/frame-items';
import { frameItemShown } from '../../store/question';
import { designOf, useStore } from '../../store/store';
import { ACTIONS, showDiagram } from '../actions';
import { ItemMenu } from '../controls/ItemMenu';
import { optionsOf, type Option } from '../controls/options';
import { Segmented } from '../controls/Segmented';
import { Toggle } from '../controls/Toggle';
import { PlayButton } from '../PlayButton';

const DIAGRAM_OPTIONS: Option<DiagramName | 'none'>[] = [['none', 'None'], ...optionsOf(DIAGRAMS)];

export function FrameControls(): ReactNode {
  const item = useStore((state) => frameItemShown(designOf(state), state));
  const {
    diagram = 'none',
    isDeflected,
    showsAxes,
    showsNumbers,
  } = useStore((state) => state.frameLook);
  const isStatic = useStore((state) => (designOf(state).analysis ?? 'static') === 'static');
  const canMove = useStore((state) => state.shown?.plot.sway !== undefined);
  const hasTable = useStore((state) => designOf(state).elementTable !== undefined);
  return (
    <>
      <PlayButton />
      {isStatic && !canMove && (
        <>
          <ItemMenu
            chosen={item}
            columns={[optionsOf(FRAME_ITEMS).filter(([name]) => hasTable || name !== 'ETAB')]}
            onChange={(frameItem) => useStore.setState({ frameItem })}
          />
          <Segmented
            label="Diagram"
            value={diagram}
            options={DIAGRAM_OPTIONS}
            onChange={(name) => showDiagram(name === 'none' ? undefined : name)}
          />
        </>
      )}
      <div className="segmented view-buttons">
        {isStatic && !canMove && <Toggle action={ACTIONS.deflected} isOn={isDeflected} />}
        <Toggle action={ACTIONS.axes} isOn={showsAxes === true} />
        <Toggle action={ACTIONS.numbers} isOn={showsNumbers === true} />
      </div>
    </>
  );
}
