import type { Material } from '../model/model';

/** Quiet tints, since strong colour belongs to results. The first word that a name holds decides. */
const TINTS = {
  glass: '#8fc1d4',
  interlayer: '#e6d59c',
  plywood: '#d3b07c',
  steel: '#97a1b0',
  aluminium: '#bfc7d2',
  copper: '#d29270',
  polyimide: '#e2bd6b',
  pet: '#a9cdb5',
  carbon: '#737b88',
};
const OTHER_TINT = '#b5a9cf';

export function materialColour(material: Material | undefined): string {
  const name = material?.name?.toLowerCase() ?? '';
  return Object.entries(TINTS).find(([word]) => name.includes(word))?.[1] ?? OTHER_TINT;
}
