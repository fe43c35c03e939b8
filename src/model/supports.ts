import type { Model } from './model';

export const SUPPORT_KINDS = {
  fixed: { label: 'Fixed', values: [0, 0, 0, 0, 0, 0] },
  pinned: { label: 'Pinned', values: [0, 0, 0, null, null, null] },
  free: { label: 'Free', values: [null, null, null, null, null, null] },
} as const;

export type SupportKind = keyof typeof SUPPORT_KINDS;

/** The kind that is nearest to how a node is held. */
export function supportKindOf(model: Model, id: number): SupportKind {
  const lastHeld = model.supports.get(id)?.findLastIndex((value) => value !== null) ?? -1;
  if (lastHeld < 0) return 'free';
  return lastHeld < 3 ? 'pinned' : 'fixed';
}
