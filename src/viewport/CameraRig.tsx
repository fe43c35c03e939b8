import { OrbitControls } from '@react-three/drei/core/OrbitControls';
import { useFrame, useThree, type RootState } from '@react-three/fiber';
import { useEffect, useRef, type ComponentRef, type ReactNode } from 'react';
import { Vector3, type OrthographicCamera } from 'three';
import { addScaled, axesAbout, cross, toGlobal, type Vector } from '../linalg/vector';
import { useStore } from '../store/store';
import { boundsIn } from './bounds';
import { STANDARD_VIEWS, useCamera } from './camera-store';

type Controls = ComponentRef<typeof OrbitControls>;

/** Pixels kept clear for the legend, the toolbar and the hint. */
const MARGIN = { left: 130, right: 50, top: 130, bottom: 100 };
/** The camera's distance, in sizes of the model: room for it to grow during a drag. */
const DISTANCE = 20;

function cameraAxis({ camera }: RootState, column: number): Vector {
  return new Vector3().setFromMatrixColumn(camera.matrixWorld, column).toArray();
}

function fit(state: RootState, controls: Controls, from = cameraAxis(state, 2)): void {
  const { shown } = useStore.getState();
  if (!shown) return;
  const axes = axesAbout(from, cross([0, 0, 1], from));
  const box = boundsIn(axes, shown.plot, shown.design.profile?.handles);
  const extent = box.getSize(new Vector3());
  const width = Math.max(100, state.size.width - MARGIN.left - MARGIN.right);
  const height = Math.max(100, state.size.height - MARGIN.top - MARGIN.bottom);
  const zoom = Math.min(width / extent.x, height / extent.y);
  const middle = box.getCenter(new Vector3());
  const target = toGlobal(axes, [
    middle.x - (MARGIN.left - MARGIN.right) / 2 / zoom,
    middle.y + (MARGIN.top - MARGIN.bottom) / 2 / zoom,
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
  useCamera.setState({
    projection: {
      centre: camera.position.toArray(),
      right: cameraAxis(state, 0),
      up: cameraAxis(state, 1),
      pixelsPerUnit: camera.zoom,
      width: size.width,
      height: size.height,
    },
  });
}

/** Orbits, and fits the view when asked, when something is opened, and when the window changes. */
export function CameraRig({ designId }: { designId: number }): ReactNode {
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
  }, [designId, getState]);

  useEffect(() => {
    if (controls.current && !isPlacedByUser.current) fit(getState(), controls.current);
  }, [size.width, size.height, getState]);

  useFrame(publishProjection);
  return (
    <OrbitControls
      ref={controls}
      enableDamping={false}
      zoomToCursor
      onStart={() => (isPlacedByUser.current = true)}
    />
  );
}
