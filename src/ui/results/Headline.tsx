import type { ReactNode } from 'react';

export function Headline({ figure, caption }: { figure: string; caption: string }): ReactNode {
  return (
    <p className="headline">
      <strong>{figure}</strong> <span className="muted">{caption}</span>
    </p>
  );
}
