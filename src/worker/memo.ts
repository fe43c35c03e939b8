/** Keeps one value for as long as the things that it was made from stay the same objects. */
export class Memo<Value> {
  private kept?: { inputs: readonly unknown[]; value: Value };

  get(inputs: readonly unknown[], make: () => Value): Value {
    const { kept } = this;
    if (kept?.inputs.every((input, k) => input === inputs[k])) return kept.value;
    const value = make();
    this.kept = { inputs, value };
    return value;
  }
}
