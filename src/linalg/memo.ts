/** Keeps one value for as long as the things that it was made from stay the same objects. */
export class Memo<Value> {
  private kept?: { inputs: readonly unknown[]; value: Value };

  get(inputs: readonly unknown[], make: () => Value): Value {
    if (this.kept?.inputs.every((input, k) => input === inputs[k])) return this.kept.value;
    // Making the next value may overwrite the last, even if it then fails.
    this.forget();
    const value = make();
    this.kept = { inputs, value };
    return value;
  }

  forget(): void {
    this.kept = undefined;
  }
}
