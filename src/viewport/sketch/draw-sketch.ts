import { INKS, type Ink, type InkColour, type Sketch } from './sketch';

/** Those of the light theme, for a picture on white. */
export const PRINT_COLOURS: Readonly<Record<InkColour, string>> = {
  ...{ text: '#1c2230', muted: '#626d80', accent: '#2456d6', panel: '#fff' },
  ...{ good: '#157a3c', bad: '#c22f22', caution: '#a35a00' },
};

export function drawSketch(pen: CanvasRenderingContext2D, sketch: Sketch): void {
  pen.save();
  pen.lineJoin = 'round';
  for (const [name, text] of sketch.paths()) {
    const { colour, width, opacity = 1, dash, fill }: Ink = INKS[name];
    const path = new Path2D(text);
    if (fill) {
      Object.assign(pen, { fillStyle: PRINT_COLOURS[fill[0]], globalAlpha: fill[1] });
      pen.fill(path);
    }
    Object.assign(pen, {
      strokeStyle: PRINT_COLOURS[colour],
      lineWidth: width,
      globalAlpha: opacity,
    });
    pen.setLineDash(dash ? [dash] : []);
    pen.stroke(path);
  }
  pen.setLineDash([]);
  Object.assign(pen, {
    strokeStyle: PRINT_COLOURS.panel,
    lineWidth: 3,
    globalAlpha: 1,
    textAlign: 'center',
  });
  pen.font = `600 ${sketch.typeSize}px 'Inter Variable', sans-serif`;
  for (const { ink, text, middle } of sketch.labels()) {
    pen.fillStyle = PRINT_COLOURS[INKS[ink].colour];
    pen.strokeText(text, ...middle);
    pen.fillText(text, ...middle);
  }
  pen.restore();
}
