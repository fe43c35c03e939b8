// Keypoints, lines and areas, with their meshes and the loads that wait to be passed to those.
import type { Vector } from '../../linalg/vector';
import type { CoordinateSystem } from '../../model/coordinate-systems';
import { InputError } from '../../model/diagnostics';
import type { Attributes } from '../../model/edits';
import { checkLimit } from '../../model/limits';
import { renumbered, renumberedTable, type Renumbering } from '../../model/renumbering';
import type { Curve } from './curves';

export const NOUNS = { NODE: 'node', ELEM: 'element', KP: 'keypoint', LINE: 'line', AREA: 'area' };
export type Entity = keyof typeof NOUNS;
export const ENTITIES = Object.keys(NOUNS) as Entity[];
export type Solid = 'KP' | 'LINE' | 'AREA';

/** By label, such as UX, FY, SYMM or PRES2: the values of a load. */
export type SolidLoads = Readonly<Partial<Record<string, readonly number[]>>>;

export interface Part {
  readonly attributes?: Partial<Attributes>;
  readonly loads?: SolidLoads;
  /** Once it is meshed: its own nodes, without those on its border. A line's are in order. */
  readonly nodeIds?: readonly number[];
  readonly elementIds?: readonly number[];
}

interface Keypoint extends Part {
  readonly position: Vector;
}

export interface Line extends Part {
  readonly ends: readonly number[];
  readonly curve: Curve;
  readonly divisions?: number;
  readonly ratio?: number;
  /** Where the depth of its beams points, at its two ends. */
  readonly pointers?: readonly Vector[];
  /** Whether its nodes include the middles of its divisions. */
  readonly isQuadratic?: boolean;
}

export interface Area extends Part {
  /** Each line runs from the corner at its own place to the next, or the other way. */
  readonly corners: readonly number[];
  readonly lines: readonly number[];
  /** It lies on a cylinder or a sphere of this system, if its lines do. */
  readonly system: CoordinateSystem;
  readonly size?: number;
}

interface Parts {
  KP: Keypoint;
  LINE: Line;
  AREA: Area;
}

export class Geometry {
  tables: { [Name in Solid]: Map<number, Parts[Name]> } = {
    KP: new Map(),
    LINE: new Map(),
    AREA: new Map(),
  };
  components = new Map<string, { readonly entity: Solid; readonly ids: readonly number[] }>();
  /** Of `ESIZE`, `MSHKEY` and `MSHAPE`. */
  meshing: { size?: number; divisions?: number; isMapped?: boolean; hasTriangles?: boolean } = {};
  /** No number below these is free. */
  private lowestFree = { KP: 1, LINE: 1, AREA: 1 };

  get<Name extends Solid>(entity: Name, id: number): Parts[Name] {
    const part = this.tables[entity].get(id);
    if (part) return part;
    throw new InputError(`There is no ${NOUNS[entity]} ${id}. Define it before it is used.`);
  }

  /** Without a number, it takes the lowest that is free. */
  add<Name extends Solid>(entity: Name, part: Parts[Name], given?: number): number {
    const table = this.tables[entity];
    while (table.has(this.lowestFree[entity])) this.lowestFree[entity]++;
    const id = given ?? this.lowestFree[entity];
    checkLimit('id', id);
    checkLimit('nodes', table.size + 1);
    table.set(id, part);
    return id;
  }

  change<Name extends Solid>(entity: Name, id: number, changes: Partial<Parts[Name]>): void {
    this.tables[entity].set(id, { ...this.get(entity, id), ...changes });
  }

  remove(entity: Solid, id: number): void {
    this.tables[entity].delete(id);
    this.lowestFree[entity] = Math.min(id, this.lowestFree[entity]);
  }

  positionOf(keypoint: number): Vector {
    return this.get('KP', keypoint).position;
  }

  /** Those of its border too. A line's are in order from its first end. */
  nodesOn(entity: Solid, id: number): number[] {
    const own = this.get(entity, id).nodeIds ?? [];
    if (entity === 'KP') return [...own];
    if (entity === 'AREA') {
      return [
        ...new Set([
          ...this.get('AREA', id).lines.flatMap((line) => this.nodesOn('LINE', line)),
          ...own,
        ]),
      ];
    }
    const [first, last] = this.get('LINE', id).ends.map((end) => this.nodesOn('KP', end));
    return [...first, ...own, ...last];
  }

  copy(): Geometry {
    const copy = new Geometry();
    const { KP, LINE, AREA } = this.tables;
    copy.tables = { KP: new Map(KP), LINE: new Map(LINE), AREA: new Map(AREA) };
    copy.components = new Map(this.components);
    copy.meshing = this.meshing;
    return copy;
  }

  /** Of two parts that get one number, the one that stays takes what it lacks from the other. */
  renumber(entity: Entity, numbers: Renumbering): void {
    const each = (ids: readonly number[], of: Entity): number[] =>
      ids.map((id) => (of === entity ? (numbers.get(id) ?? id) : id));
    const table = <Entry extends Part>(
      name: Solid,
      old: Map<number, Entry>,
      more?: (part: Entry) => Partial<Entry>,
    ): Map<number, Entry> => {
      const entries = [...old].map(([id, part]) => {
        const nodeIds = part.nodeIds && { nodeIds: each(part.nodeIds, 'NODE') };
        const elementIds = part.elementIds && { elementIds: each(part.elementIds, 'ELEM') };
        return [id, { ...part, ...nodeIds, ...elementIds, ...more?.(part) }] as const;
      });
      return renumberedTable(entries, name === entity ? numbers : new Map(), (kept, other) =>
        name === 'KP' ? { ...other, ...kept, loads: { ...other.loads, ...kept.loads } } : kept,
      );
    };
    const { KP, LINE, AREA } = this.tables;
    this.tables = {
      KP: table('KP', KP),
      LINE: table('LINE', LINE, ({ ends }) => ({ ends: each(ends, 'KP') })),
      AREA: table('AREA', AREA, ({ corners, lines }) => ({
        corners: each(corners, 'KP'),
        lines: each(lines, 'LINE'),
      })),
    };
    for (const [name, { entity: of, ids }] of this.components) {
      if (of === entity) this.components.set(name, { entity, ids: renumbered(ids, numbers) });
    }
    this.lowestFree = { KP: 1, LINE: 1, AREA: 1 };
  }
}

export function hasLoads({ loads = {} }: Part): boolean {
  return Object.keys(loads).length > 0;
}
