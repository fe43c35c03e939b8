import type { ReactNode } from 'react';
import type { Knob } from '../../store/lessons/lesson';
import { onKnob, withValues } from '../../store/lessons/lessons';
import { dragDesign, editDesign, endDrag } from '../../store/steps';
import { useUnits } from '../../store/store';
import { Segmented } from '../controls/Segmented';

export function KnobControl({
  name,
  knob,
  value,
}: {
  name: string;
  knob: Knob;
  value: number;
}): ReactNode {
  const units = useUnits();
  const {
    label,
    quantity,
    choices,
    range: [low, high, step],
  } = knob;
  if (choices) {
    const options = choices.map((text, k) => [`${k}`, text] as const);
    return (
      <div className="knob">
        {label}
        <Segmented
          label={label}
          value={`${value}`}
          options={options}
          onChange={(k) => editDesign((design) => withValues(design, { [name]: Number(k) }))}
        />
      </div>
    );
  }
  const text = `${units.exact(value, quantity)} ${units.unit(quantity)}`.replace(' °', '°');
  function turn(steps: number, isHeld: boolean): void {
    (isHeld ? dragDesign : editDesign)((design) =>
      withValues(design, { [name]: onKnob(knob, low + steps * step) }),
    );
  }
  return (
    <div className="knob">
      <label htmlFor={`knob-${name}`}>{label}</label>
      <input
        id={`knob-${name}`}
        type="range"
        max={Math.round((high - low) / step)}
        value={Math.round((value - low) / step)}
        aria-valuetext={text}
        onPointerDown={({ currentTarget }) => (currentTarget.dataset.held = 'true')}
        onChange={({ target }) => turn(target.valueAsNumber, target.dataset.held === 'true')}
        onLostPointerCapture={({ currentTarget }) => release(currentTarget)}
        onPointerUp={({ currentTarget }) => release(currentTarget)}
        onBlur={({ currentTarget }) => release(currentTarget)}
      />
      <span className="value">{text}</span>
    </div>
  );
}

/** While the pointer holds a slider, all its moves are one undo step. */
function release(slider: HTMLElement): void {
  if (slider.dataset.held === 'true') endDrag();
  slider.dataset.held = 'false';
}
