import type { Lists } from '../linalg/lists';

export const DOFS = ['UX', 'UY', 'UZ', 'ROTX', 'ROTY', 'ROTZ'] as const;
export const FORCES = ['FX', 'FY', 'FZ', 'MX', 'MY', 'MZ'] as const;
export const MATERIAL_PROPERTIES = ['EX', 'PRXY', 'GXY', 'DENS', 'ALPX'] as const;

export type ElementName = 'BEAM4' | 'SHELL181' | 'SHELL281';
export type MaterialProperty = (typeof MATERIAL_PROPERTIES)[number];

/** Entries under the numbers that the user gave them. */
export type Table<Entry> = ReadonlyMap<number, Entry>;

export interface ElementType {
  readonly name: ElementName;
  /** KEYOPT values by their number; one that is absent is 0. */
  readonly keyOptions: Readonly<Partial<Record<number, number>>>;
}

export type Material = Readonly<Partial<Record<MaterialProperty, number>>>;

/** Real constants in the order of `R` and `RMORE`; those past the end are 0. */
export interface RealSet {
  readonly name?: string;
  readonly values: readonly number[];
}

export interface Layer {
  readonly thickness: number;
  /** When absent, the element's own material. */
  readonly material?: number;
}

export interface ShellSection {
  /** Bottom first. */
  readonly layers: readonly Layer[];
}

/** One entry an element in each array. */
export interface Elements {
  readonly ids: Int32Array;
  readonly types: Int32Array;
  readonly materials: Int32Array;
  readonly realSets: Int32Array;
  readonly sections: Int32Array;
  /** Node indices, not node numbers. */
  readonly nodes: Lists;
}

/** By node number, a value or null for each of the six DOFs. */
export type NodalValues = Table<readonly (number | null)[]>;

/**
 * Plain, immutable data in any consistent units. An edit keeps the identity of every part that it
 * leaves alone: the worker is sent only the parts that differ, and caches are keyed on them.
 *
 * An `id` is the user's number for a node or element; a bare `node` or `element` is its index.
 */
export interface Model {
  readonly title: string;
  readonly nodeIds: Int32Array;
  /** x, y, z of each node. */
  readonly coordinates: Float64Array;
  readonly elements: Elements;
  readonly elementTypes: Table<ElementType>;
  readonly materials: Table<Material>;
  readonly realSets: Table<RealSet>;
  readonly sections: Table<ShellSection>;
  /** Prescribed displacements and rotations. */
  readonly supports: NodalValues;
  readonly forces: NodalValues;
}

const NONE = new Int32Array(0);

export const EMPTY_MODEL: Model = {
  title: '',
  nodeIds: NONE,
  coordinates: new Float64Array(0),
  elements: {
    ids: NONE,
    types: NONE,
    materials: NONE,
    realSets: NONE,
    sections: NONE,
    nodes: { starts: Int32Array.of(0), items: NONE },
  },
  elementTypes: new Map(),
  materials: new Map(),
  realSets: new Map(),
  sections: new Map(),
  supports: new Map(),
  forces: new Map(),
};
