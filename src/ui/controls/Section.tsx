import type { ReactNode } from 'react';

interface SectionProps {
  readonly title: string;
  readonly link?: { readonly label: string; readonly run: () => void };
  readonly children: ReactNode;
}

export function Section({ title, link, children }: SectionProps): ReactNode {
  return (
    <section className="section" aria-label={title}>
      <div className="row">
        <h2>{title}</h2>
        {link && (
          <button className="link" onClick={link.run}>
            {link.label}
          </button>
        )}
      </div>
      {children}
    </section>
  );
}

export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="row" role="group" aria-label={label}>
      <span className="muted">{label}</span>
      <span className="value">{children}</span>
    </div>
  );
}
