import type { ReactNode } from 'react';
import { UNIT_SETS } from '../../model/unit-sets';
import { readSourceAs } from '../../store/source-units';
import { designOf, tryTo, useStore } from '../../store/store';
import { Menu } from '../controls/Menu';
import { optionsOf } from '../controls/options';

/** Says which units a deck or a file was taken to be in, since that is often a guess. */
export function SourceUnits(): ReactNode {
  const chosen = useStore((state) => designOf(state).sourceUnits);
  if (!chosen) return null;
  const entries = optionsOf(UNIT_SETS).map(([units, label]) => ({
    label,
    isChosen: units === chosen,
    run: () => tryTo(() => readSourceAs(units)),
  }));
  return (
    <div className="source-units">
      <Menu
        label={`Read as ${UNIT_SETS[chosen].label}`}
        title="The units of the deck or file, and of commands"
        columns={[entries]}
      />
    </div>
  );
}
