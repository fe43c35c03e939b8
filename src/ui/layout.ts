import { create } from 'zustand';

export type SidePanel = 'model' | 'results';

interface Layout {
  /** On a narrow screen, the one side panel that is unfolded. */
  readonly sidePanel?: SidePanel;
  readonly isDrawerOpen: boolean;
  readonly showsEarlierWork?: boolean;
}

export const useLayout = create<Layout>(() => ({ isDrawerOpen: false }));

export function toggleSidePanel(panel: SidePanel): void {
  useLayout.setState(({ sidePanel }) => ({ sidePanel: sidePanel === panel ? undefined : panel }));
}
