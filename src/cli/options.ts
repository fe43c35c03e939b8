// The options of the command line. Their names are public: public-names.test.ts holds them.
import { LENGTH_UNITS as APP_LENGTH_UNITS } from '../model/units';

/** In mm. */
export const LENGTH_UNITS = new Map(Object.entries({ um: 1e-3, ...APP_LENGTH_UNITS }));

interface Option {
  /** What stands for its value in the help. A switch has none. */
  readonly value?: string;
  readonly summary: string;
}

export const OPTIONS = {
  port: { value: 'N', summary: 'The port to serve on; 0 takes any that is free' },
  thickness: { value: 'T', summary: 'The thickness of every shell, in the mesh’s unit of length' },
  young: { value: 'E', summary: 'Young’s modulus. Stress comes in the same unit' },
  poisson: { value: 'NU', summary: 'Poisson’s ratio. Give all of these three, or none' },
  out: { value: 'FILE', summary: 'Also write the result, in the format of this ending' },
  unit: {
    value: 'UNIT',
    summary: `The unit of length, for a pattern: ${[...LENGTH_UNITS.keys()].join(' ')}`,
  },
  'out-dir': { value: 'DIR', summary: 'The folder for output; by default the current one' },
  json: { summary: 'Print one JSON object, also after an error in the input' },
} satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;
/** The values that were given. */
export type Options = Readonly<Partial<Record<Exclude<OptionName, 'json'>, string>>>;

export function optionOf(name: OptionName): Option {
  return OPTIONS[name];
}
