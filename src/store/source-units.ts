// The units that a deck or a file was taken to be in, and putting a wrong guess right.
import { note, type Diagnostic } from '../model/diagnostics';
import { APP_UNITS, convertModel, UNIT_SETS, type UnitSetName } from '../model/unit-sets';
import type { TakenUnits, UnitCorrection } from '../worker/deck-protocol';
import { quietly } from './console/watch';
import { sourceUnitsOf, type Design } from './design';
import { openDesign } from './steps';
import { currentDesign } from './store';

const NOTE_START = 'The numbers of the deck or file are read as';
const REASONS = {
  named: 'as it says',
  guessed:
    'which is a guess from its moduli and its size. The menu at the foot of the window changes that',
  chosen: 'as you chose',
};

/** The latest one, so that running the same deck again does not bring the wrong guess back. */
let correction: UnitCorrection = {};

export function unitCorrection(): UnitCorrection {
  return correction;
}

export function forgetUnitCorrection(): void {
  correction = {};
}

export function unitNote({ set, reason }: TakenUnits): Diagnostic {
  return note(`${NOTE_START} ${UNIT_SETS[set].label}, ${REASONS[reason]}.`);
}

export function withUnits(design: Design, units: TakenUnits): Design {
  const others = design.diagnostics.filter(({ message }) => !message.startsWith(NOTE_START));
  return { ...design, sourceUnits: units.set, diagnostics: [...others, unitNote(units)] };
}

/** The source keeps its numbers, so the model changes its size. One undo step. */
export function readSourceAs(units: UnitSetName): void {
  const design = currentDesign();
  const before = sourceUnitsOf(design);
  if (units === before) return;
  const model = convertModel(convertModel(design.model, APP_UNITS, before), units, APP_UNITS);
  const guessed = Object.keys(correction).find(
    (name) => correction[name as UnitSetName] === before,
  );
  correction = { [guessed ?? before]: units };
  // A shape's or a lesson's own numbers would put the old size back at the next drag.
  const changed = {
    ...design,
    model,
    shape: undefined,
    lesson: undefined,
    fit: (design.fit ?? 0) + 1,
  };
  quietly(() => openDesign(withUnits(changed, { set: units, reason: 'chosen' })));
}
