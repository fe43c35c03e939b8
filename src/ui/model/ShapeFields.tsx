import type { ReactNode } from 'react';
import type { ShapeField } from '../../shapes/kinds/shape-kind';
import { shapeKindOf, type Shape } from '../../shapes/shape';
import { withShape } from '../../store/shape-edits';
import { editDesign } from '../../store/steps';
import { tryTo, useStore } from '../../store/store';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import { SelectField } from '../controls/SelectField';

export function changeShape(changes: Partial<Shape>): void {
  editDesign((design) => withShape(design, changes));
}

function Fields({ fields }: { fields: readonly ShapeField<Shape>[] }): ReactNode {
  return fields.map(({ label, quantity, value, changed }) => (
    <NumberField
      key={label}
      label={label}
      quantity={quantity}
      value={value}
      onChange={(to) => changeShape(changed(to))}
    />
  ));
}

/** The numbers of the handle that was last touched, for shapes whose handles have their own. */
function HandleFields({ shape }: { shape: Shape }): ReactNode {
  const wanted = useStore((state) => state.selectedHandle);
  const kind = shapeKindOf(shape);
  const handles = kind.handles(shape).filter(({ fields }) => fields);
  if (handles.length === 0) return null;
  const chosen = Math.min(wanted, handles.length - 1);
  const steps = kind.steps?.(shape, chosen) ?? [];
  return (
    <div className="stack inset">
      <SelectField
        label="Edit"
        value={`${chosen}`}
        options={handles.map(({ label }, index) => [`${index}`, label])}
        onChange={(index) => useStore.setState({ selectedHandle: Number(index) })}
      />
      <Fields fields={handles[chosen].fields ?? []} />
      {steps.length > 0 && (
        <div className="row small">
          {steps.map(({ label, changes }) => (
            <button key={label} className="link" onClick={() => tryTo(() => changeShape(changes))}>
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

export function ShapeFields({ shape }: { shape: Shape }): ReactNode {
  return (
    <>
      <Fields fields={shapeKindOf(shape).fields(shape)} />
      {'keepsLength' in shape && (
        <CheckField
          label="Keep length while dragging"
          isChecked={shape.keepsLength}
          onChange={(keepsLength) => changeShape({ keepsLength })}
        />
      )}
      <HandleFields shape={shape} />
    </>
  );
}
