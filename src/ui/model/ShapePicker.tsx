import type { ReactNode } from 'react';
import { SHAPE_KINDS, type ShapeKindName } from '../../shapes/shape';
import { withShapeKind } from '../../store/shape-edits';
import { editDesign } from '../../store/steps';
import { setSheetView, tryTo, useStore } from '../../store/store';
import { FIRST_VIEW } from '../../store/view';
import { optionsOf } from '../controls/options';
import { Segmented } from '../controls/Segmented';
import { Tile } from '../controls/Tile';

const SKETCHES = {
  Profile: 'M3 15C8 3 14 4 20 11S32 17 37 5',
  Cone: 'M7 18L14 5Q20 1 26 5L33 18Q20 9 7 18Z',
  Fold: 'M6 4H27A7 7 0 0 1 27 18H6',
  Twist: 'M4 19L17 6L36 3L24 16ZM17 6L24 16',
  Spiral: 'M3 18C13 18 17 4 12 4S10 18 20 18S33 4 28 4S27 18 37 18',
  'Free form': 'M4 14Q11 3 20 3Q28 3 36 8Q27 10 23 20Q15 11 4 14Z',
} satisfies Record<(typeof SHAPE_KINDS)[ShapeKindName]['family'], string>;

const KINDS = optionsOf(SHAPE_KINDS);

function choose(kind: ShapeKindName): void {
  tryTo(() => editDesign((design) => withShapeKind(design, kind)));
  useStore.setState({ selectedHandle: 0 });
  // A twist is nearly pure shear along its sides, where the first item shows next to nothing.
  const isOnFirstItem = useStore.getState().sheetView.item === FIRST_VIEW.sheetView.item;
  if (kind === 'twist' && isOnFirstItem) setSheetView({ item: 'S,1' });
}

export function ShapePicker({ chosen }: { chosen?: ShapeKindName }): ReactNode {
  const kindsOf = (family?: string): typeof KINDS =>
    KINDS.filter(([kind]) => SHAPE_KINDS[kind].family === family);
  const chosenFamily = chosen && SHAPE_KINDS[chosen].family;
  const siblings = kindsOf(chosenFamily);
  return (
    <>
      <div className="tiles">
        {Object.entries(SKETCHES).map(([family, sketch]) => (
          <Tile
            key={family}
            label={family}
            sketch={sketch}
            isPressed={family === chosenFamily}
            onClick={() => family !== chosenFamily && choose(kindsOf(family)[0][0])}
          />
        ))}
      </div>
      {siblings.length > 1 && (
        <Segmented label="Kind" value={chosen} options={siblings} onChange={choose} />
      )}
    </>
  );
}
