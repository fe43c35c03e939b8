import type { Campbell } from '../analysis/solve/campbell';
import type { ModeSet, Result, StaticResult } from '../analysis/result';
import { Draft } from '../model/draft';
import { FIRST_ATTRIBUTES, type Attributes } from '../model/edits';
import { FIRST_MEANING } from '../model/initial-state';
import { EMPTY_MODEL } from '../model/model';
import type { ShapeName } from '../model/section-shapes';
import type { Level } from '../results/depths';
import { FIRST_OPTIONS, type AnalysisOptions } from './analysis-options';
import { Geometry, type Entity } from './geometry/geometry';

/** A column of `ETABLE`: what it holds, and its value for each element number. */
export interface TableColumn {
  readonly fill: () => ReadonlyMap<number, number>;
  readonly values: ReadonlyMap<number, number>;
}

export interface AnalysisRun {
  readonly kind: 'eens' | 'static' | ModeSet['analysis'];
  readonly modeCount?: number;
  readonly isPrestressed?: boolean;
  /** Whether its results depend on more than the model and these: a range, a selection or other loads. */
  readonly isSpecial?: boolean;
}

const NONE: ReadonlySet<number> = new Set();
export const ALL_SELECTED = { NODE: NONE, ELEM: NONE, KP: NONE, LINE: NONE, AREA: NONE };

/** What `/CLEAR` empties and `SAVE` keeps, beside the parameters. */
export class Database {
  draft = new Draft(EMPTY_MODEL);
  geometry = new Geometry();
  /** The names of the element types that Camber lacks, and the type of each element that has one. */
  foreignTypes = new Map<number, string>();
  foreignElements = new Map<number, number>();
  highestForeignId = 0;
  /** The label of `/UNITS`. */
  units?: string;

  attributes: Attributes = FIRST_ATTRIBUTES;
  /** What `RMORE`, `SECDATA` and `TBDATA` continue. */
  lastRealSet?: number;
  lastSection?: { readonly id: number; readonly type: 'SHELL' | 'LINK' | 'ASEC' | ShapeName };
  lastLaw?: { readonly material: number; readonly name: string };
  /** What `FILL` and `L` start from. */
  lastNodes: readonly (number | undefined)[] = [];
  lastKeypoint?: number;
  highestCoupling = 0;
  /** The `CSYS`. */
  inputSystem = 0;
  isInDegrees = false;
  /** Each set is replaced whole at a change. Whatever is new is selected. */
  unselected: Readonly<Record<Entity, ReadonlySet<number>>> = ALL_SELECTED;
  selectionTolerance?: number;
  /** Whether a pressure adds to the one on its face, as after `SFCUM,PRES,ADD`. */
  addsPressures = false;
  stateMeaning = FIRST_MEANING;
  /** After `INISTATE,WRITE,1`. */
  writesState = false;

  options: AnalysisOptions = FIRST_OPTIONS;
  analysis?: AnalysisRun;
  lastStatic?: StaticResult;
  modeSet?: ModeSet;
  campbell?: Campbell;
  /** The load steps that `SOLVE` adds to until `FINISH`. */
  openSteps: readonly Result[] = [];

  /** What `SET` reads; blank for the job's own file. */
  attachedFile = '';
  isFileUnread = false;
  current?: Result;
  level: Level = { layer: 0, depth: 'TOP' };
  /** The `RSYS`. */
  outputSystem: number | 'SOLU' = 0;
  table = new Map<string, TableColumn>();
  /** The numbers of nodes or elements, in the order of the last sort. */
  sorted: Partial<Record<Entity, readonly number[]>> = {};
  /** What the last PLNSOL, sort, SSUM and FSUM found, by the labels that `*GET` knows. */
  found: Partial<Record<'PLNSOL' | 'SORT' | 'SSUM' | 'FSUM', ReadonlyMap<string, number>>> = {};
}

/** One that shares nothing which a command changes in place. */
export function copyDatabase(from: Database): Database {
  const keys = Object.keys(new Database()) as (keyof Database)[];
  return Object.assign(new Database(), Object.fromEntries(keys.map((key) => [key, from[key]])), {
    draft: new Draft(from.draft.model),
    geometry: from.geometry.copy(),
    foreignTypes: new Map(from.foreignTypes),
    foreignElements: new Map(from.foreignElements),
    table: new Map(from.table),
  });
}
