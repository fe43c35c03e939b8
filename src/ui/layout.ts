import { create } from 'zustand';

export type SidePanel = 'model' | 'results';

interface Layout {
  /** On a narrow screen, the one side panel that is unfolded. */
  readonly sidePanel?: SidePanel;
  readonly isDrawerTall?: boolean;
  /** The step of a beam's explanation that is in view. */
  readonly beamStep?: string;
  readonly showsLessonMatrix?: boolean;
  readonly showsEarlierWork?: boolean;
}

export const useLayout = create<Layout>(() => ({}));

export function toggleSidePanel(panel: SidePanel): void {
  useLayout.setState(({ sidePanel }) => ({ sidePanel: sidePanel === panel ? undefined : panel }));
}
