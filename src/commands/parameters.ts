import { InputError, quoted } from '../model/diagnostics';
import { evaluate } from '../model/expression';

const FUNCTIONS: Readonly<Partial<Record<string, (...values: number[]) => number>>> = {
  ABS: Math.abs,
  SQRT: Math.sqrt,
  EXP: Math.exp,
  LOG: Math.log,
  LOG10: Math.log10,
  SIN: Math.sin,
  COS: Math.cos,
  TAN: Math.tan,
  ASIN: Math.asin,
  ACOS: Math.acos,
  ATAN: Math.atan,
  ATAN2: Math.atan2,
};

export const FUNCTION_NAMES = Object.keys(FUNCTIONS);

/** A deck's named numbers. Names are kept in upper case. */
export class Parameters {
  readonly values = new Map<string, number>();

  constructor(private readonly warn: (message: string) => void) {}

  /** Gives a parameter a value, or takes its value away. */
  set(name: string, value: number | undefined): void {
    if (!/^[A-Z_]\w{0,31}$/.test(name)) {
      throw new InputError(
        `${quoted(name)} is no name for a parameter: use a letter, then letters or digits.`,
      );
    }
    if (value === undefined) this.values.delete(name);
    else this.values.set(name, value);
  }

  evaluate(text: string): number {
    return evaluate(text, (name, values) => (values ? this.call(name, values) : this.get(name)));
  }

  private get(name: string): number {
    const value = this.values.get(name);
    if (value === undefined) this.warn(`The parameter ${name} is not defined, and is taken as 0.`);
    return value ?? 0;
  }

  private call(name: string, values: number[]): number {
    const operation = FUNCTIONS[name];
    if (!operation) throw new InputError(`Camber has no function ${name}.`);
    if (values.length !== operation.length) {
      throw new InputError(
        `${name} takes ${operation.length} in its brackets, not ${values.length}.`,
      );
    }
    return operation(...values);
  }
}
