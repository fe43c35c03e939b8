import { OrbitControls } from '@react-three/drei/core/OrbitControls';
import { useFrame, useThree, type RootState } from '@react-three/fiber';
import { useEffect, useRef, type ComponentRef, type ReactNode } from 'react';
import { Vector3, type OrthographicCamera } from 'three';
import {
  addScaled,
  axesAbout,
  boundingDiagonal,
  cross,
  subtract,
  toGlobal,
  unit,
  vectorAt,
  type Vector,
} from '../linalg/vector';
import type { Design } from '../store/design';
import { guidesOf, handlesOf } from '../store/handles';
import { currentDesign, useStore, type Shown } from '../store/store';
import { boundsIn } from './bounds';
import { PRESENTED_ZOOM, STANDARD_VIEWS, towardCamera, useCamera } from './camera-store';

type Controls = ComponentRef<typeof OrbitControls>;

/** Pixels kept clear for the legend, the toolbar and the hint. */
const MARGINS = {
  sheet: { left: 140, right: 70, top: 110, bottom: 120 },
  frame: { left: 230, right: 150, top: 130, bottom: 120 },
  compared: { left: 24, right: 50, top: 110, bottom: 120 },
};
/** The camera's distance, in sizes of the model: room for it to grow during a drag. */
const DISTANCE = 20;

/** The corners of the room that an empty frame is given to be drawn in. */
const DRAWING_ROOM: Vector[] = [
  [0, 0, 0],
  [7000, 0, 5000],
];

/** With the nodes that have been made since the last answer. */
function nodesOf({ kind, model }: Design, { summary }: Shown): Vector[] {
  if (kind === 'sheet' && summary.kind !== 'unsolved') return [];
  const nodes = Array.from(model.nodeIds, (_, node) => vectorAt(model.coordinates, node));
  return boundingDiagonal(model.coordinates) > 0 ? nodes : [...nodes, ...DRAWING_ROOM];
}

/** A view straight down has no way up. */
function firstViewpoint(): Vector {
  const { viewpoint = STANDARD_VIEWS.oblique.from } = useStore.getState();
  return Math.hypot(viewpoint[0], viewpoint[1]) < 1e-6 ? STANDARD_VIEWS.top.from : unit(viewpoint);
}

function cameraAxis({ camera }: RootState, column: number): Vector {
  return new Vector3().setFromMatrixColumn(camera.matrixWorld, column).toArray();
}

function fit(state: RootState, controls: Controls, from = cameraAxis(state, 2)): void {
  const { shown, keptShown, isPresenting } = useStore.getState();
  if (!shown) return;
  const axes = axesAbout(from, cross([0, 0, 1], from));
  const handles = handlesOf(shown.design, undefined).map(({ position }) => position);
  const box = boundsIn(axes, shown.plot, [
    ...handles,
    ...guidesOf(shown.design).flat(),
    ...nodesOf(currentDesign(), shown),
  ]);
  if (keptShown) box.union(boundsIn(axes, keptShown.plot));
  const usual = MARGINS[keptShown ? 'compared' : shown.design.kind];
  const margin = isPresenting ? { ...usual, left: PRESENTED_ZOOM * usual.left } : usual;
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
  const isBoxing = useStore(
    ({ tool, shown }) =>
      shown?.design.kind === 'sheet' && (tool === 'elements' || tool === 'nodes'),
  );
  const compared = useStore((state) => state.keptShown?.name);
  const controls = useRef<Controls>(null);
  const isPlacedByUser = useRef(false);
  const isInHand = useRef(false);
  const getState = useThree((state) => state.get);
  const size = useThree((state) => state.size);

  useEffect(() => {
    function refit(from?: Vector): void {
      isPlacedByUser.current = false;
      if (controls.current) fit(getState(), controls.current, from);
    }
    refit(firstViewpoint());
    return useCamera.subscribe(({ fitRequest }, before) => {
      if (fitRequest !== before.fitRequest) refit(fitRequest.from);
    });
  }, [framing, getState]);

  useEffect(() => {
    isPlacedByUser.current = false;
  }, [compared]);

  useEffect(() => {
    const isDrawing = useStore.getState().frameTool === 'draw';
    if (controls.current && !isPlacedByUser.current && !isDrawing) {
      fit(getState(), controls.current);
    }
  }, [size.width, size.height, compared, getState]);

  useFrame(publishProjection);
  return (
    <OrbitControls
      ref={controls}
      enableDamping={false}
      enableRotate={!isBoxing}
      zoomToCursor
      onStart={() => (isInHand.current = true)}
      onChange={() => (isPlacedByUser.current ||= isInHand.current)}
      onEnd={() => (isInHand.current = false)}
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
