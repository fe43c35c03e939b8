import { OrbitControls } from '@react-three/drei/core/OrbitControls';
import { useFrame, useThree, type RootState } from '@react-three/fiber';
import { useEffect, useRef, type ComponentRef, type ReactNode } from 'react';
import { Vector3, type OrthographicCamera } from 'three';
import { addScaled, axesAbout, cross, subtract, toGlobal, type Vector } from '../linalg/vector';
import { handlesOf } from '../store/handles';
import { useStore, type Shown } from '../store/store';
import { boundsIn } from './bounds';
import { STANDARD_VIEWS, towardCamera, useCamera } from './camera-store';

type Controls = ComponentRef<typeof OrbitControls>;

/** Pixels kept clear for the legend, the toolbar and the hint. */
const MARGINS = {
  alone: { left: 140, right: 70, top: 110, bottom: 120 },
  compared: { left: 24, right: 50, top: 110, bottom: 120 },
};
/** The camera's distance, in sizes of the model: room for it to grow during a drag. */
const DISTANCE = 20;

function cameraAxis({ camera }: RootState, column: number): Vector {
  return new Vector3().setFromMatrixColumn(camera.matrixWorld, column).toArray();
}

function fit(state: RootState, controls: Controls, from = cameraAxis(state, 2)): void {
  const { shown, keptShown } = useStore.getState();
  if (!shown) return;
  const axes = axesAbout(from, cross([0, 0, 1], from));
  const handles = handlesOf(shown.design, undefined).map(({ position }) => position);
  const box = boundsIn(axes, shown.plot, handles);
  if (keptShown) box.union(boundsIn(axes, keptShown.plot));
  const margin = MARGINS[keptShown ? 'compared' : 'alone'];
  const extent = box.getSize(new Vector3());
  const width = Math.max(100, state.size.width - margin.left - margin.right);
  const height = Math.max(100, state.size.height - margin.top - margin.bottom);
  const zoom = Math.min(width / extent.x, height / extent.y);
  const middle = box.getCenter(new Vector3());
  const target = toGlobal(axes, [
    middle.x - (margin.left - margin.right) / 2 / zoom,
    middle.y + (margin.top - margin.bottom) / 2 / zoom,
    middle.z,
  ]);
  const distance = DISTANCE * extent.length();
  const camera = state.camera as OrthographicCamera;
  camera.position.fromArray(addScaled(target, from, distance));
  camera.zoom = zoom;
  camera.near = 0;
  camera.far = 2 * distance;
  camera.updateProjectionMatrix();
  controls.target.fromArray(target);
  controls.update();
  camera.updateMatrixWorld();
  state.invalidate();
}

function publishProjection(state: RootState): void {
  const { camera, size } = state;
  camera.updateMatrixWorld();
  const projection = {
    centre: camera.position.toArray(),
    right: cameraAxis(state, 0),
    up: cameraAxis(state, 1),
    pixelsPerUnit: camera.zoom,
    width: size.width,
    height: size.height,
    depth: camera.far,
  };
  // Most frames of a drag leave the camera alone, and need not redraw what lies over the canvas.
  const isNew = JSON.stringify(projection) !== JSON.stringify(useCamera.getState().projection);
  if (isNew) useCamera.setState({ projection });
}

/** Orbits, and fits the view when asked, when something is opened, and when the window changes. */
export function CameraRig({ framing }: Pick<Shown, 'framing'>): ReactNode {
  const isBoxing = useStore(({ tool }) => tool === 'elements' || tool === 'nodes');
  const compared = useStore((state) => state.keptShown?.name);
  const controls = useRef<Controls>(null);
  const isPlacedByUser = useRef(false);
  const getState = useThree((state) => state.get);
  const size = useThree((state) => state.size);

  useEffect(() => {
    function refit(from?: Vector): void {
      isPlacedByUser.current = false;
      if (controls.current) fit(getState(), controls.current, from);
    }
    refit(STANDARD_VIEWS.oblique.from);
    return useCamera.subscribe(({ fitRequest }, before) => {
      if (fitRequest !== before.fitRequest) refit(fitRequest.from);
    });
  }, [framing, getState]);

  useEffect(() => {
    isPlacedByUser.current = false;
  }, [compared]);

  useEffect(() => {
    if (controls.current && !isPlacedByUser.current) fit(getState(), controls.current);
  }, [size.width, size.height, compared, getState]);

  useFrame(publishProjection);
  return (
    <OrbitControls
      ref={controls}
      enableDamping={false}
      enableRotate={!isBoxing}
      zoomToCursor
      onStart={() => (isPlacedByUser.current = true)}
    />
  );
}

/** Looks from wherever the live view's camera does. */
export function CameraFollower(): ReactNode {
  const getState = useThree((state) => state.get);
  useEffect(() => {
    function follow(): void {
      const { projection } = useCamera.getState();
      const { camera, invalidate } = getState();
      if (!projection) return;
      camera.position.fromArray(projection.centre);
      camera.up.fromArray(projection.up);
      camera.lookAt(...subtract(projection.centre, towardCamera(projection)));
      Object.assign(camera, { zoom: projection.pixelsPerUnit, near: 0, far: projection.depth });
      camera.updateProjectionMatrix();
      invalidate();
    }
    follow();
    return useCamera.subscribe(follow);
  }, [getState]);
  return null;
}
