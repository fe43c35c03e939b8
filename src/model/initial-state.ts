/** How the numbers of a row are meant: `CSYS` −2 or −1, and `DTYP`. */
export interface StateMeaning {
  readonly axes: 'element' | 'layer';
  readonly kind: 'STRE' | 'EPEL';
}

export const FIRST_MEANING: StateMeaning = { axes: 'element', kind: 'STRE' };

/** One `INISTATE,DEFINE`, or one row of an .ist file. A place that is absent stands for every one. */
export interface StateRow {
  readonly elementId?: number;
  /** Each from 1. */
  readonly point?: number;
  readonly layer?: number;
  readonly sectionPoint?: number;
  /** XX, YY, ZZ, XY, YZ and XZ. */
  readonly values: readonly number[];
  readonly meaning: StateMeaning;
  readonly line?: number;
}
