import { InputError } from '../model/diagnostics';
import type { SheetPoint } from '../model/sheet-point';
import { editDesign } from './steps';
import { currentDesign, useStore } from './store';

const MOST_PROBES = 8;

export function addProbe(point: SheetPoint): void {
  const { length } = currentDesign().probes;
  if (length >= MOST_PROBES) {
    throw new InputError(`There are ${MOST_PROBES} probes already. Remove one first.`);
  }
  editDesign((design) => ({ ...design, probes: [...design.probes, point] }));
  useStore.setState({ selectedProbe: length });
}

export function removeProbe(index: number): void {
  editDesign((design) => ({ ...design, probes: design.probes.toSpliced(index, 1) }));
}

export function setLine(from: SheetPoint, to: SheetPoint): void {
  editDesign((design) => ({ ...design, line: [from, to] }));
}

/** The first call starts a line, and the second ends it. */
export function addLineEnd(point: SheetPoint): void {
  const { lineStart } = useStore.getState();
  if (lineStart) setLine(lineStart, point);
  useStore.setState({ lineStart: lineStart ? undefined : point });
}

export function removeLine(): void {
  editDesign((design) => ({ ...design, line: undefined }));
}
