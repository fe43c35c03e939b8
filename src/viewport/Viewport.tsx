import { Canvas } from '@react-three/fiber';
import { useState, type ReactNode } from 'react';
import { isStale, useStore } from '../store/store';
import { CameraRig } from './CameraRig';
import { Contour } from './Contour';
import { Ground } from './Ground';
import { Legend } from './Legend';
import { Overlay } from './Overlay';
import './viewport.css';

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

function Scene(): ReactNode {
  const shown = useStore((state) => state.shown);
  if (!shown) return null;
  return (
    <>
      <CameraRig designId={shown.design.id} />
      <Ground key={shown.design.id} plot={shown.plot} />
      <Contour plot={shown.plot} />
    </>
  );
}

function Annotations(): ReactNode {
  const shown = useStore((state) => state.shown);
  if (!shown) return null;
  const orbit = 'Drag to orbit · scroll to zoom · right-drag to pan';
  return (
    <>
      <Overlay shown={shown} />
      <Legend shown={shown} />
      <p className="hint">
        {shown.design.profile ? 'Drag a handle to reshape · drag elsewhere to orbit' : orbit}
      </p>
    </>
  );
}

export function Viewport(): ReactNode {
  const [canDraw] = useState(hasWebGl);
  const stale = useStore(isStale);
  return (
    <div className="viewport" data-stale={stale}>
      {canDraw ? (
        <Canvas orthographic flat frameloop="demand" camera={{ up: [0, 0, 1] }}>
          <Scene />
        </Canvas>
      ) : (
        <p className="no-graphics">
          This browser has no WebGL 2, so the model cannot be drawn. The numbers still hold.
        </p>
      )}
      <Annotations />
    </div>
  );
}
