import type { Vector } from '../linalg/vector';
import { profileModel, profileWarnings, reshapeProfile, type Profile } from '../shapes/profile';
import { stockOf } from '../shapes/sheet';
import type { Design } from './design';

/** Only a change of grid makes new elements; any other moves the nodes. */
export function withProfile(design: Design, changes: Partial<Profile>): Design {
  const stock = stockOf(design.model);
  if (!design.profile || !stock) return design;
  const profile = { ...design.profile, ...changes };
  const { title, eensOptions, grain } = design.model;
  const model =
    changes.element || changes.divisions
      ? { ...profileModel(title, profile, stock), eensOptions, grain }
      : reshapeProfile(design.model, profile);
  return { ...design, profile, model, diagnostics: profileWarnings(profile) };
}

export function withHandle(design: Design, handle: number, position: Vector): Design {
  return withProfile(design, { handles: design.profile?.handles.with(handle, position) });
}
