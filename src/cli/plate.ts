// The one layer that --thickness, --young and --poisson give every shell.
import { isShell } from '../elements/kinds';
import { checkPositive } from '../model/checks';
import { note, quoted, type Diagnostic } from '../model/diagnostics';
import { parseNumber } from '../model/expression';
import { nextId } from '../model/lookup';
import { checkPoisson } from '../model/materials';
import type { Material, Model } from '../model/model';
import type { Options } from './options';
import { UsageError } from './subcommand';

export const PLATE_OPTIONS = ['thickness', 'young', 'poisson'] as const;

interface Plate {
  readonly thickness: number;
  readonly material: Material;
}

/** Undefined when none of its options is given. */
export function plateFrom(command: string, options: Options): Plate | undefined {
  if (PLATE_OPTIONS.every((name) => options[name] === undefined)) return undefined;
  const [thickness, young, poisson] = PLATE_OPTIONS.map((name) => {
    const text = options[name];
    if (text === undefined) throw new UsageError(`${command} needs --${name}.`);
    const value = parseNumber(text);
    if (value === undefined) throw new UsageError(`--${name} needs a number, not ${quoted(text)}.`);
    return value;
  });
  return {
    thickness: checkPositive('The thickness', thickness),
    material: {
      EX: checkPositive("Young's modulus", young),
      PRXY: checkPoisson("Poisson's ratio", poisson),
    },
  };
}

/** Every shell gets the one layer. Other elements keep what they have. */
export function withPlate(model: Model, { thickness, material }: Plate): Model {
  const { elements, sections, beamShapes, linkAreas, materials } = model;
  const ofOthers = elements.sections.filter((_, element) => !isShell(model, element));
  const section = nextId([
    ...sections.keys(),
    ...beamShapes.keys(),
    ...linkAreas.keys(),
    ...ofOthers,
  ]);
  const id = nextId(materials.keys());
  const onShells = (numbers: Int32Array, value: number): Int32Array =>
    numbers.map((old, element) => (isShell(model, element) ? value : old));
  return {
    ...model,
    elements: {
      ...elements,
      sections: onShells(elements.sections, section),
      materials: onShells(elements.materials, id),
    },
    sections: new Map([[section, { layers: [{ thickness, material: id }] }]]),
    materials: new Map(materials).set(id, material),
    initialStates: new Map(),
  };
}

export function replacementNotes({ sections }: Model): Diagnostic[] {
  if (sections.size === 0) return [];
  return [
    note('The given thickness and material take the place of the shell sections in the file.'),
  ];
}
