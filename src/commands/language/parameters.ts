import { attempt } from '../../model/attempt';
import { InputError, quoted } from '../../model/diagnostics';
import { asNumber, evaluateValue, type Resolver, type Value } from '../../model/expression';
import { checkLimit } from '../../model/limits';
import { NoResult } from '../no-result';
import { ArrayParameter, type Nested, type Sizes } from './array';
import { fieldsOf } from './syntax';

export type Parameter = Value | ArrayParameter;

/** An entry of an array, from which a command works down the column. */
interface ArrayPlace {
  readonly array: ArrayParameter;
  readonly start: number;
}

interface Surroundings {
  warn(message: string): void;
  /** Undefined if there is no function of that name. */
  call(name: string, values: Value[]): Value | undefined;
}

const REFERENCE = /^([A-Z_]\w*)\s*(?:\((.*)\))?$/i;
/** A macro's own: its arguments, and AR20 to AR99 for scratch. */
export const LOCAL_NAME = /^(ARG[1-9]|AR[1-9]\d)$/;
const LONGEST_TEXT = 1024;

/** Without the rounding of binary fractions. */
export function valueText(value: Value): string {
  return typeof value === 'string' ? value.trimEnd() : `${Number(value.toPrecision(15))}`;
}

function checkName(name: string): string {
  if (/^[A-Z_]\w{0,31}$/.test(name)) return name;
  throw new InputError(
    `${quoted(name)} is no name for a parameter: use a letter, then letters or digits.`,
  );
}

/** NaN stands for a value that was withheld. */
function known(value: Value): Value {
  if (Number.isNaN(value)) throw new NoResult();
  return value;
}

/** A deck's named numbers, texts and arrays. Names are kept in upper case. */
export class Parameters {
  values = new Map<string, Parameter>();

  constructor(private readonly surroundings: Surroundings) {}

  /** Gives a parameter a value, or takes its value away. */
  set(name: string, value: Value | undefined): void {
    checkName(name);
    if (value === undefined) return void this.values.delete(name);
    if (this.values.get(name) instanceof ArrayParameter) {
      throw new InputError(`${name} is an array. Give it a subscript, as in ${name}(1).`);
    }
    this.values.set(name, typeof value === 'string' ? value.slice(0, LONGEST_TEXT) : value);
  }

  /** To a name, or to an entry of an array and those below it. */
  assign(target: string, values: readonly (Value | undefined)[]): void {
    if (!target.includes('(')) return this.set(target.toUpperCase(), values[0]);
    const { array, start } = this.arrayAt(target);
    array.fill(start, values);
  }

  /** For want of a result, a parameter or an entry has no value, and nor has whatever uses it. */
  withhold(target: string, takesColumn: boolean): void {
    const name = target.replace(/\s*\(.*/, '').toUpperCase();
    const array = this.values.get(name);
    if (!(array instanceof ArrayParameter)) return this.set(name, NaN);
    if (!(array.values instanceof Float64Array)) return;
    // Its subscripts may be withheld too.
    const start = attempt(() => this.arrayAt(target).start);
    if (start === undefined) array.values.fill(NaN);
    else array.values.fill(NaN, start, start + (takesColumn ? array.roomFrom(start) : 1));
  }

  dimension(name: string, kind: ArrayParameter['kind'], sizes: Sizes): void {
    const others = [...this.values].map(([other, value]) =>
      value instanceof ArrayParameter && other !== name ? value.values.length : 0,
    );
    checkLimit(
      'arrayEntries',
      others.reduce((a, b) => a + b, sizes[0] * sizes[1] * sizes[2]),
    );
    this.values.set(checkName(name), new ArrayParameter(name, kind, sizes));
  }

  /** For `A` or `A(2,1)`; undefined for anything else. */
  findArray(text: string): ArrayPlace | undefined {
    const [, name = '', subscripts] = REFERENCE.exec(text) ?? [];
    const array = this.values.get(name.toUpperCase());
    if (!(array instanceof ArrayParameter)) return undefined;
    if (/^[^(]*\)/.test(subscripts ?? '')) return undefined;
    const given = subscripts ? fieldsOf(subscripts).map((field) => this.value(field || '1')) : [];
    return { array, start: array.placeOf(given) };
  }

  arrayAt(text: string): ArrayPlace {
    const place = this.findArray(text);
    if (place) return place;
    throw new InputError(
      `${quoted(text.replace(/\(.*/, ''))} is no array. Make it with *DIM first.`,
    );
  }

  value(text: string): Value {
    return evaluateValue(text, this.resolve);
  }

  evaluate(text: string): number {
    return asNumber(this.value(text));
  }

  /** What a label or a name stands for: the text in its quotes or in its parameter, or itself. */
  textOf(field: string): string {
    if (/^'.*'$/.test(field)) return field.slice(1, -1).trim();
    const held = this.values.get(field.replace(/\(.*/, '').toUpperCase());
    const isText =
      typeof held === 'string' || (held instanceof ArrayParameter && held.kind !== 'ARRAY');
    return isText || /^(STRCAT|CHRVAL)\(/i.test(field) ? valueText(this.value(field)) : field;
  }

  /** Puts in the value of each `%name%`. Per cent signs round anything else stay. */
  substituted(field: string): string {
    if (!field.includes('%')) return field;
    return field.replace(/%([^%\s]+)%/g, (whole, inner: string) => {
      const names = inner.toUpperCase().match(/(?<![\w.])[A-Z_]\w*(?![\w(])/g) ?? [];
      const isKnown = /[A-Z_]/i.test(inner) && names.every((name) => this.values.has(name));
      return isKnown ? valueText(this.value(inner)) : whole;
    });
  }

  copy(): Map<string, Parameter> {
    return copyOf(this.values);
  }

  /** As plain data. */
  report(): Map<string, Nested> {
    const entries = [...this.values].map(
      ([name, value]) => [name, value instanceof ArrayParameter ? value.nested() : value] as const,
    );
    return new Map(entries.filter(([, value]) => !Number.isNaN(value)));
  }

  private readonly resolve: Resolver = (name, values) => {
    const held = this.values.get(name);
    if (held instanceof ArrayParameter) return known(held.values[held.placeOf(values ?? [])]);
    if (values) {
      const value = this.surroundings.call(name, values);
      if (value !== undefined) return value;
      // *VGET would have made this array.
      if (Number.isNaN(held)) throw new NoResult();
      throw new InputError(`There is no function or array ${name}.`);
    }
    if (held === undefined && !LOCAL_NAME.test(name)) {
      this.surroundings.warn(`The parameter ${name} is not defined, and is taken as 0.`);
    }
    return known(held ?? 0);
  };
}

export function copyOf(values: ReadonlyMap<string, Parameter>): Map<string, Parameter> {
  return new Map(
    [...values].map(([name, value]) => [
      name,
      value instanceof ArrayParameter ? value.copy() : value,
    ]),
  );
}
