import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { SUPPORT_KINDS, type Holding } from '../../analysis/holding';
import { checkPositive } from '../../model/checks';
import type { Model } from '../../model/model';
import type { Grid } from '../../shapes/grid';
import { deleteComponent } from '../../store/groups';
import { designOf, useStore } from '../../store/store';
import { addSupport, changeHolding, GRID_EDGES, gridEdge, holdingOf } from '../../store/supports';
import { ACTIONS } from '../actions';
import { CheckField } from '../controls/CheckField';
import { IconButton } from '../controls/IconButton';
import { Menu } from '../controls/Menu';
import { NumberField } from '../controls/NumberField';
import { optionsOf } from '../controls/options';
import { Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';

interface HoldProps {
  readonly model: Model;
  readonly divisions?: Grid['divisions'];
}

function AddMenu({ model, divisions }: HoldProps): ReactNode {
  const picked = useStore((state) => state.picked);
  const edges = Object.entries(GRID_EDGES).flatMap(([name, side]) =>
    divisions
      ? {
          label: `The ${name.toLowerCase()} edge`,
          run: () => addSupport(gridEdge(model, divisions, side), name),
        }
      : [],
  );
  function holdPicked(): void {
    if (picked) addSupport(picked, 'HELD');
    ACTIONS.letGo.run();
  }
  const chosen = picked
    ? { label: `The selected ${picked.kind}`, run: holdPicked }
    : { label: 'Select nodes to hold…', run: ACTIONS.nodes.run };
  return <Menu label="Add a support" columns={[[...edges, chosen]]} />;
}

function Loads({
  holding: { supports, wind, hasWeight, beam, isReleased },
}: {
  holding: Holding;
}): ReactNode {
  const hasBeam = supports.some(({ kind }) => kind === 'beam');
  return (
    <>
      {hasBeam &&
        ['Steel bar width', 'Steel bar depth'].map((label, k) => (
          <NumberField
            key={label}
            label={label}
            quantity="length"
            value={beam[k]}
            check={checkPositive}
            onChange={(size) =>
              changeHolding({ beam: k === 0 ? [size, beam[1]] : [beam[0], size] })
            }
          />
        ))}
      <NumberField
        label="Wind on the top"
        quantity="pressure"
        value={wind}
        onChange={(wind) => changeHolding({ wind })}
      />
      <CheckField
        label="Its own weight"
        isChecked={hasWeight}
        onChange={(hasWeight) => changeHolding({ hasWeight })}
      />
      <CheckField
        label="Release the sheet"
        isChecked={isReleased}
        onChange={(isReleased) => changeHolding({ isReleased })}
      />
    </>
  );
}

export function HoldSection({ model, divisions }: HoldProps): ReactNode {
  const holding = holdingOf({ model, holding: useStore((state) => designOf(state).holding) });
  const { supports } = holding;
  return (
    <Section title="Hold and release">
      {supports.length === 0 && (
        <p className="muted">Hold edges or points, and see how the sheet springs back.</p>
      )}
      {supports.map(({ component, kind }, k) => (
        <div key={component} className="row">
          <div className="spacer">
            <SelectField
              label={component}
              value={kind}
              options={optionsOf(SUPPORT_KINDS)}
              onChange={(to) =>
                changeHolding({ supports: supports.with(k, { component, kind: to }) })
              }
            />
          </div>
          <IconButton
            label={`Let go of ${component}`}
            icon={Trash2}
            onClick={() => deleteComponent(component)}
          />
        </div>
      ))}
      <AddMenu model={model} divisions={divisions} />
      {supports.length > 0 && <Loads holding={holding} />}
    </Section>
  );
}
