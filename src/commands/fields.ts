import type { Vector } from '../linalg/vector';
import { InputError, quoted } from '../model/diagnostics';
import { parseNumber } from '../model/expression';
import { checkLimit } from '../model/limits';
import type { Parameters } from './parameters';
import { matchName } from './syntax';

/** The fields of one statement, by the names that its command gives them. */
export class Fields {
  constructor(
    private readonly command: string,
    private readonly names: readonly string[],
    private readonly texts: readonly string[],
    private readonly parameters: Parameters,
  ) {
    // A field that the command does not read could change the answer, unless it is blank or 0.
    texts.forEach((text, position) => {
      if (text === '' || (names[position] ?? '-') !== '-' || parseNumber(text) === 0) return;
      throw new InputError(
        `Camber does not support ${quoted(text)} in field ${position + 1} of ${command}.`,
      );
    });
  }

  text(name: string): string {
    return this.texts[this.names.indexOf(name)] ?? '';
  }

  word(name: string): string {
    return this.text(name).toUpperCase();
  }

  isBlank(name: string): boolean {
    return this.text(name) === '';
  }

  /** A blank field is 0. */
  number(name: string): number {
    return this.isBlank(name) ? 0 : this.parameters.evaluate(this.text(name));
  }

  vector(x: string, y: string, z: string): Vector {
    return [this.number(x), this.number(y), this.number(z)];
  }

  /** The number of a node, an element or a table entry. Blank or 0 gives the fallback. */
  id(name: string, fallback?: number): number {
    const value = this.number(name) || fallback;
    if (value === undefined) throw this.error(name, 'needs a number from 1 up');
    const whole = Math.round(value);
    if (whole < 1 || Math.abs(value - whole) > 1e-6) {
      throw this.error(name, `must be a whole number from 1 up, not ${value}`);
    }
    checkLimit('id', whole);
    return whole;
  }

  label<Label extends string>(name: string, labels: readonly Label[], fallback?: Label): Label {
    const label = this.isBlank(name) ? fallback : matchName(this.word(name), labels);
    if (label !== undefined) return label;
    const found = this.isBlank(name) ? 'is blank' : `is ${quoted(this.text(name))}`;
    throw this.error(name, `${found}. Camber supports ${labels.join(', ')}`);
  }

  error(name: string, words: string): InputError {
    return new InputError(`${name} of ${this.command} ${words}.`);
  }
}
