// The viewport as a PNG, with its legend and its pins. It is always on white, for a page.
import { useThree, type RootState } from '@react-three/fiber';
import { useEffect } from 'react';
import { InputError } from '../model/diagnostics';
import { UNITS } from '../model/number-text';
import { useStore, warningsOf, type Answer } from '../store/store';
import { screenPoints, useCamera, type Projection } from './camera-store';
import { OUT_OF_RANGE } from './colour-scale';
import { drawSketch, PRINT_COLOURS as INK } from './sketch/draw-sketch';
import { sketchOf } from './sketch/sketch-of';
import { hasLegend, legendContent } from './legend-content';
import { pinsOf, tagOf, type Pin } from './pins';
import { keptBeside, shownItem, type ShownItem } from './shown-item';

type Pane = 'live' | 'kept';
type Pen = CanvasRenderingContext2D;

const SHARPNESS = 2;
const LEFT = 24;
const LINE = 17;
/** Beside two panes, as on screen, the legend has a column of its own. */
const LEGEND_COLUMN = 120;

const renderers = new Map<Pane, () => RootState>();

/** Makes the canvas that it is in part of the picture. */
export function Photographed({ pane }: { pane: Pane }): null {
  const getState = useThree((state) => state.get);
  useEffect(() => {
    renderers.set(pane, getState);
    return () => void renderers.delete(pane);
  }, [pane, getState]);
  return null;
}

function write(
  pen: Pen,
  text: string,
  x: number,
  y: number,
  colour = INK.text,
  weight = 400,
): void {
  pen.font = `${weight} 12px 'Inter Variable', sans-serif`;
  pen.fillStyle = colour;
  pen.fillText(text, x, y);
}

function fillBox(pen: Pen, colour: string, ...box: [number, number, number, number]): void {
  pen.fillStyle = colour;
  pen.fillRect(...box);
}

function drawLegend(pen: Pen, shown: Answer, item: ShownItem): void {
  const { captions, ticks, height } = legendContent(shown, item, UNITS[useStore.getState().units]);
  const { colours, isFixed } = item.bands;
  write(pen, shown.design.model.title, LEFT, 28, INK.text, 650);
  write(pen, `${item.label} · ${shown.question.item}  ${item.unit}`, LEFT, 56, INK.text, 650);
  captions.forEach((caption, k) => write(pen, caption, LEFT, 56 + LINE * (k + 1), INK.muted));
  const top = 76 + LINE * captions.length + (isFixed ? 24 : 0);
  // Each band is drawn to the bottom of the bar, so that no seam shows between two.
  colours.toReversed().forEach((colour, k) => {
    const from = (height * k) / colours.length;
    fillBox(pen, colour, LEFT, top + from, 16, height - from);
  });
  for (const { share, text } of ticks) write(pen, text, LEFT + 24, top + share * height);
  if (!isFixed) return;
  for (const [side, y] of [
    ['above', top - 20],
    ['below', top + height + 20],
  ] as const) {
    fillBox(pen, OUT_OF_RANGE[side], LEFT, y - 6, 16, 12);
    write(pen, side, LEFT + 24, y, INK.muted);
  }
}

function drawPin(pen: Pen, pin: Pin): void {
  const [x, y] = pin.place;
  const { middle, size } = tagOf(pin);
  const colour = pin.isProbe ? INK.accent : INK.text;
  fillBox(pen, colour, x - 2.5, y - 2.5, 5, 5);
  fillBox(pen, colour, x - 0.5, y, 1, middle[1] - y);
  fillBox(pen, colour, x - size[0] / 2, middle[1] - size[1] / 2, ...size);
  pen.textAlign = 'center';
  write(pen, `${pin.name} ${pin.value}`, ...middle, INK.panel, 600);
  pen.textAlign = 'left';
}

function drawPane(
  pen: Pen,
  pane: Pane,
  answer: Answer,
  item: ShownItem,
  projection: Projection,
): void {
  const state = renderers.get(pane)?.();
  if (!state) return;
  // The drawing buffer can be read only in the task that fills it.
  const { gl, scene, camera, invalidate } = state;
  const ratio = gl.getPixelRatio();
  gl.setPixelRatio(SHARPNESS);
  gl.render(scene, camera);
  pen.drawImage(gl.domElement, 0, 0, projection.width, projection.height);
  gl.setPixelRatio(ratio);
  invalidate();

  if (pane === 'live') drawSketch(pen, sketchOf(answer, item, useStore.getState(), projection));
  const line = answer.readings?.line?.positions ?? [];
  if (line.length > 0) pen.stroke(new Path2D(`M${screenPoints(projection, line)}`));
  for (const pin of pinsOf(answer, item, projection)) drawPin(pen, pin);
}

/** A picture goes on to people who never saw the panel, so its warnings go with it. */
function drawWarnings(pen: Pen, answers: readonly Answer[], width: number, bottom: number): void {
  const messages = new Set(answers.flatMap(warningsOf).map(({ message }) => message));
  const perLine = Math.floor((width - 2 * LEFT) / 6.6);
  const lines = [...messages].flatMap(
    (message) => message.match(new RegExp(`\\S.{0,${perLine}}(?=\\s|$)`, 'g')) ?? [],
  );
  lines.forEach((line, k) =>
    write(pen, line, LEFT, bottom - LINE * (lines.length - k), INK.caution),
  );
}

export async function takePicture(): Promise<Blob> {
  const state = useStore.getState();
  const { shown } = state;
  const { projection } = useCamera.getState();
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d');
  if (!shown || !projection || !pen) throw new InputError('There is no picture to export yet.');
  const kept = keptBeside(state);
  const item = shownItem(shown, kept, state);
  const width = kept ? LEGEND_COLUMN + 2 * projection.width : projection.width;
  canvas.width = SHARPNESS * width;
  canvas.height = SHARPNESS * projection.height;
  pen.scale(SHARPNESS, SHARPNESS);
  pen.textBaseline = 'middle';
  fillBox(pen, '#fff', 0, 0, width, projection.height);

  const panes = kept
    ? ([
        ['live', shown, 'Live'],
        ['kept', kept, kept.name],
      ] as const)
    : ([['live', shown, '']] as const);
  panes.forEach(([pane, answer, name], k) => {
    pen.save();
    pen.translate(kept ? LEGEND_COLUMN + k * projection.width : 0, 0);
    drawPane(pen, pane, answer, item, projection);
    pen.textAlign = 'center';
    write(pen, name, projection.width / 2, projection.height - 100, INK.text, 650);
    pen.restore();
  });
  if (hasLegend(shown)) drawLegend(pen, shown, item);
  drawWarnings(
    pen,
    panes.map(([, answer]) => answer),
    width,
    projection.height,
  );
  const blob = await new Promise<Blob | null>((settle) => canvas.toBlob(settle));
  if (!blob) {
    throw new InputError('The browser could not make the picture. Make the window smaller.');
  }
  return blob;
}
