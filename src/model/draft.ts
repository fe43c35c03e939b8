import { listAt } from '../linalg/lists';
import type { Vector } from '../linalg/vector';
import { InputError } from './diagnostics';
import {
  addElements,
  changeElements,
  removeEntry,
  setEntries,
  setNodes,
  type ElementChange,
  type EntryOf,
  type NewElement,
  type TableName,
} from './edits';
import { checkLimit } from './limits';
import { elementIndex, missingElement, missingNode } from './lookup';
import type { Model, Table } from './model';

/**
 * Gathers edits that arrive one at a time, as a deck's do, and applies them in batches when the
 * Model is next read, so that its arrays are not copied once a line. Each is checked as it arrives.
 */
export class Draft {
  highestNodeId: number;
  highestElementId: number;
  private readonly nodeIds: Set<number>;
  private readonly elementIds: Set<number>;
  private nodes = { ids: [] as number[], coordinates: [] as number[] };
  private elements: NewElement[] = [];
  private changes: ElementChange[] = [];
  private readonly entries = new Map<TableName, Map<number, EntryOf<TableName>>>();

  constructor(private applied: Model) {
    this.nodeIds = new Set(applied.nodeIds);
    this.elementIds = new Set(applied.elements.ids);
    this.highestNodeId = applied.nodeIds.reduce((a, b) => Math.max(a, b), 0);
    this.highestElementId = applied.elements.ids.reduce((a, b) => Math.max(a, b), 0);
  }

  get model(): Model {
    if (this.nodes.ids.length > 0) this.applied = setNodes(this.applied, this.nodes);
    if (this.elements.length > 0) this.applied = addElements(this.applied, this.elements);
    if (this.changes.length > 0) this.applied = changeElements(this.applied, this.changes);
    for (const [name, entries] of this.entries) {
      this.applied = setEntries(this.applied, name, entries);
    }
    this.nodes = { ids: [], coordinates: [] };
    this.elements = [];
    this.changes = [];
    this.entries.clear();
    return this.applied;
  }

  /** Applies an edit that leaves the nodes, the elements and the tables alone. */
  apply(edit: (model: Model) => Model): void {
    this.applied = edit(this.applied);
  }

  allNodeIds(): Iterable<number> {
    return this.nodeIds;
  }

  requireNode(id: number): void {
    if (!this.nodeIds.has(id)) throw missingNode(id);
  }

  setNode(id: number, position: Vector): void {
    if (!this.nodeIds.has(id)) checkLimit('nodes', this.nodeIds.size + 1);
    this.nodeIds.add(id);
    this.highestNodeId = Math.max(this.highestNodeId, id);
    this.nodes.ids.push(id);
    this.nodes.coordinates.push(...position);
  }

  addElement(element: NewElement): void {
    const { id, nodeIds } = element;
    if (this.elementIds.has(id)) {
      throw new InputError(`Element ${id} exists already.`, { element: id });
    }
    checkLimit('elements', this.elementIds.size + 1);
    nodeIds.forEach((nodeId) => this.requireNode(nodeId));
    this.elementIds.add(id);
    this.highestElementId = Math.max(this.highestElementId, id);
    this.elements.push(element);
  }

  /** What no change alters: an element's count of nodes, and a type that has its name. */
  outlineOf(id: number): { type: number; nodeCount: number } {
    if (!this.elementIds.has(id)) throw missingElement(id);
    const model = this.elements.length > 0 ? this.model : this.applied;
    const element = elementIndex(model, id);
    const nodeCount = listAt(model.elements.nodes, element).length;
    return { type: model.elements.types[element], nodeCount };
  }

  changeElement(change: ElementChange): void {
    if (!this.elementIds.has(change.id)) throw missingElement(change.id);
    change.nodeIds.forEach((nodeId) => this.requireNode(nodeId));
    this.changes.push(change);
  }

  get components(): Model['components'] {
    return this.applied.components;
  }

  removeEntry(name: TableName, id: number): void {
    this.entries.get(name)?.delete(id);
    if (this.applied[name].has(id)) this.applied = removeEntry(this.applied, name, id);
  }

  entry<Name extends TableName>(name: Name, id: number): EntryOf<Name> | undefined {
    const applied: Table<unknown> = this.applied[name];
    return (this.entries.get(name)?.get(id) ?? applied.get(id)) as EntryOf<Name> | undefined;
  }

  setEntry<Name extends TableName>(name: Name, id: number, entry: EntryOf<Name>): void {
    const entries = this.entries.get(name) ?? new Map<number, EntryOf<TableName>>();
    this.entries.set(name, entries.set(id, entry as EntryOf<TableName>));
  }
}
