import { InputError, quoted } from './diagnostics';
import { checkLimit } from './limits';

/** Gives the value of an upper-case name, which has arguments when it is a function. */
export type Resolver = (name: string, values?: number[]) => number;

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[ED][+-]?\d+)?`;
const SIGNED_NUMBER = new RegExp(`^[+-]?${NUMBER}$`, 'i');
const TOKEN = new RegExp(String.raw`${NUMBER}|[A-Z_]\w*|\*\*|\S`, 'g');

/** A finite decimal number, with E or Fortran's D before its exponent; else undefined. */
export function parseNumber(text: string): number | undefined {
  if (!SIGNED_NUMBER.test(text)) return undefined;
  const value = Number(text) || Number(text.replace(/d/i, 'e'));
  return Number.isFinite(value) ? value : undefined;
}

class Parser {
  private readonly tokens: string[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly resolve: Resolver,
  ) {
    this.tokens = text.toUpperCase().match(TOKEN) ?? [];
  }

  whole(): number {
    const value = this.sum();
    if (this.position < this.tokens.length) throw this.unexpected();
    return value;
  }

  private accept(token: string): boolean {
    if (this.tokens[this.position] !== token) return false;
    this.position++;
    return true;
  }

  private unexpected(): InputError {
    const token = this.tokens.at(this.position);
    const fault = token === undefined ? 'it ends too soon' : `${quoted(token)} is out of place`;
    return new InputError(`${quoted(this.text)} is not a number or an expression: ${fault}.`);
  }

  /** Checked at every step, since 1/(1/0) would hide the fault. */
  private finite(value: number): number {
    if (Number.isFinite(value)) return value;
    throw new InputError(`${quoted(this.text)} has no finite value.`);
  }

  private sum(): number {
    let value = this.product();
    for (;;) {
      if (this.accept('+')) value += this.product();
      else if (this.accept('-')) value -= this.product();
      else return this.finite(value);
    }
  }

  private product(): number {
    let value = this.signedPower();
    for (;;) {
      if (this.accept('*')) value *= this.signedPower();
      else if (this.accept('/')) value /= this.signedPower();
      else return value;
    }
  }

  private signedPower(): number {
    checkLimit('nesting', this.depth++);
    const sign = this.accept('-') ? -1 : 1;
    if (sign > 0) this.accept('+');
    const base = this.operand();
    const value = this.accept('**') ? base ** this.signedPower() : base;
    this.depth--;
    return this.finite(sign * value);
  }

  private operand(): number {
    if (this.accept('(')) return this.closed(this.sum());
    const token = this.tokens.at(this.position) ?? '';
    const number = parseNumber(token);
    if (number === undefined && !/^[A-Z_]/.test(token)) throw this.unexpected();
    this.position++;
    if (number !== undefined) return number;
    if (!this.accept('(')) return this.resolve(token);
    const values = [this.sum()];
    while (this.accept(',')) values.push(this.sum());
    return this.resolve(token, this.closed(values));
  }

  private closed<Value>(value: Value): Value {
    if (!this.accept(')')) throw this.unexpected();
    return value;
  }
}

/** Evaluates + − * / ** and brackets. ** binds tightest, and from the right. */
export function evaluate(text: string, resolve: Resolver): number {
  return parseNumber(text) ?? new Parser(text, resolve).whole();
}
