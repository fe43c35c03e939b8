import type { ReactNode } from 'react';
import type { DepthProfile } from '../../results/depth-profile';
import { hasValue } from '../../results/plot';
import { useUnits } from '../../store/store';
import { FigureTable } from '../controls/FigureTable';

const PLACES = ['bottom', 'middle', 'top'];

/** A file has values at a few depths, so no curve is drawn through them. */
export function RecordedDepths({ profile: { layers } }: { profile: DepthProfile }): ReactNode {
  const units = useUnits();
  const samples = layers
    .flatMap((layer, k) =>
      layer.samples.map((sample, place) => ({
        ...sample,
        name: layers.length > 1 ? `${k + 1}, ${PLACES[place]}` : `The ${PLACES[place]}`,
      })),
    )
    .filter(({ stress, strain }) => hasValue(stress) || hasValue(strain))
    .reverse();
  if (samples.length === 0) return <p className="muted">The file has no stress or strain here.</p>;
  const measures = ['stress', 'strain'] as const;
  const peaks = measures.map((measure) =>
    Math.max(
      ...samples
        .map((sample) => sample[measure])
        .filter(hasValue)
        .map(Math.abs),
    ),
  );
  const rows = samples.map((sample) => ({
    name: sample.name,
    cells: measures.map((measure, k) =>
      hasValue(sample[measure]) ? units.bare(sample[measure], measure, peaks[k], 4) : '–',
    ),
  }));
  return (
    <FigureTable
      headings={[layers.length > 1 ? 'Layer' : 'Depth', ...measures.map((of) => units.unit(of))]}
      rows={rows}
    />
  );
}
