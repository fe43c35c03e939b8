import { useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import type { Plot } from '../results/plot';
import { useStore } from '../store/store';
import { ContourGeometry } from './contour-geometry';
import { ContourMaterial } from './contour-material';

const LINE_COLOUR = '#10141c';

/** The finer the mesh, the fainter its lines, or they would hide the colours. */
function meshOpacity({ lines }: Plot): number {
  return Math.min(0.3, 12 / Math.sqrt(lines.mesh.length));
}

export function Contour({ plot }: { plot: Plot }): ReactNode {
  const invalidate = useThree((state) => state.invalidate);
  const showsMesh = useStore((state) => state.showsMesh);
  const { lines } = plot;
  const vertexCount = plot.values.length;
  const geometry = useMemo(() => new ContourGeometry(vertexCount, lines), [vertexCount, lines]);
  const material = useMemo(() => new ContourMaterial(), []);
  useEffect(() => () => geometry.dispose(), [geometry]);
  useEffect(() => () => material.dispose(), [material]);
  useLayoutEffect(() => {
    geometry.fill(plot);
    material.setRange(plot);
    invalidate();
  }, [geometry, material, plot, invalidate]);

  return (
    <group position={[...plot.origin]}>
      <mesh geometry={geometry.surface} material={material} frustumCulled={false} />
      <lineSegments geometry={geometry.mesh} visible={showsMesh} frustumCulled={false}>
        <lineBasicMaterial color={LINE_COLOUR} transparent opacity={meshOpacity(plot)} />
      </lineSegments>
      <lineSegments geometry={geometry.outline} frustumCulled={false}>
        <lineBasicMaterial color={LINE_COLOUR} transparent opacity={0.75} />
      </lineSegments>
    </group>
  );
}
