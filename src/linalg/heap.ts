const PAGE_BYTES = 65_536;
const MOST_SPARE_BYTES = 1 << 27;
const ALIGNMENT = 64;

type Numbers = Float64Array | Float32Array | Int32Array;

interface NumbersType<Values extends Numbers> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, address: number, length: number): Values;
}

/** The functions of a kernel. Each takes counts, addresses and plain numbers. */
export type Kernel<Name extends string> = Readonly<Record<Name, (...values: number[]) => number>>;

/** Something that the browser or Node lacks. It is no fault of the input, nor of Camber. */
export class UnsupportedError extends Error {}

function newMemory(): WebAssembly.Memory {
  if (typeof WebAssembly === 'object') return new WebAssembly.Memory({ initial: 1 });
  throw new UnsupportedError(
    'Camber cannot calculate here, because WebAssembly is turned off. Turn it on, or use another browser.',
  );
}

/** The kernels are sound, so only their SIMD instructions can make them invalid. */
function compiled(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  if (WebAssembly.validate(bytes)) return new WebAssembly.Module(bytes);
  throw new UnsupportedError(
    'Camber cannot calculate here, because WebAssembly SIMD is missing. It needs a current browser ' +
      'or Node, on a processor with SSE4.1 or NEON.',
  );
}

const modules = new WeakMap<Uint8Array, WebAssembly.Module>();

/** An array that a kernel reaches by its address. */
export class Block<Values extends Numbers> {
  private view: Values;

  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly Type: NumbersType<Values>,
    readonly address: number,
    readonly length: number,
  ) {
    this.view = new Type(memory.buffer, address, length);
  }

  /** Growth of the heap empties every view of it, so do not keep this across a `reserve`. */
  get array(): Values {
    if (this.view.length === 0) {
      this.view = new this.Type(this.memory.buffer, this.address, this.length);
    }
    return this.view;
  }

  addressOf(index: number): number {
    return this.address + index * this.Type.BYTES_PER_ELEMENT;
  }
}

/** Memory that several kernels share. Nothing in it is freed until all of it is. */
export class Heap {
  private readonly memory = newMemory();
  private readonly reusable = new Map<string, Block<Float64Array>>();
  private end = 0;

  /** A block of zeros. */
  reserve<Values extends Numbers>(Type: NumbersType<Values>, length: number): Block<Values> {
    const address = this.end;
    this.end += ALIGNMENT * Math.ceil((length * Type.BYTES_PER_ELEMENT) / ALIGNMENT);
    const missing = this.end - this.memory.buffer.byteLength;
    // Pages cost nothing until they are written, and each growth costs a collection.
    if (missing > 0) {
      this.memory.grow(
        Math.ceil((missing + Math.min(this.end / 4, MOST_SPARE_BYTES)) / PAGE_BYTES),
      );
    }
    return new Block(this.memory, Type, address, length);
  }

  /** At least that many doubles, which the next call with this name takes over. */
  scratch(name: string, length: number): Block<Float64Array> {
    const kept = this.reusable.get(name);
    const block = kept && kept.length >= length ? kept : this.reserve(Float64Array, length);
    this.reusable.set(name, block);
    return block;
  }

  copy<Values extends Numbers>(
    Type: NumbersType<Values>,
    values: ArrayLike<number>,
  ): Block<Values> {
    const block = this.reserve(Type, values.length);
    block.array.set(values);
    return block;
  }

  /** Runs a kernel on this memory. It must have no static data, which would overwrite a block. */
  load<Name extends string>(bytes: Uint8Array<ArrayBuffer>): Kernel<Name> {
    const module = modules.get(bytes) ?? compiled(bytes);
    modules.set(bytes, module);
    const { exports } = new WebAssembly.Instance(module, { env: { memory: this.memory } });
    return exports as Kernel<Name>;
  }
}
