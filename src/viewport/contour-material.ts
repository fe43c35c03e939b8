import { DataTexture, DoubleSide, ShaderMaterial, Vector4, type IUniform } from 'three';
import { NO_VALUE, type CutPlane } from '../results/plot';
import { NO_VALUE_COLOUR, OUT_OF_RANGE, screenColour, type Bands } from './colour-scale';

/** A value this share of the range outside it is rounding, not out of range. */
const RANGE_MARGIN = 1e-4;

// A bilinear value is a linear one plus twist · s · t. The linear part, s and t all interpolate
// exactly over a patch's two triangles, so the band edges show no trace of its diagonal.
// The underside is cut where the upper side is, its anchor, so that the wall closes the gap.
const vertexShader = /* glsl */ `
  attribute float value;
  attribute float twist;
  attribute float picked;
  attribute vec3 anchor;
  uniform vec4 cut;
  varying vec4 field;
  varying vec3 flags;
  varying vec3 viewPosition;

  void main() {
    int corner = gl_VertexID % 4;
    vec2 st = vec2(corner == 1 || corner == 2, corner >= 2);
    bool isBlank = value > ${(NO_VALUE / 2).toExponential()};
    field = isBlank ? vec4(0.0) : vec4(st, twist, value - twist * st.x * st.y);
    flags = vec3(dot(cut, vec4(anchor, 1.0)), isBlank, picked);
    viewPosition = mat3(modelViewMatrix) * position;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform sampler2D palette;
  uniform vec3 belowColour;
  uniform vec3 aboveColour;
  uniform vec3 blankColour;
  uniform float lowest;
  uniform float perRange;
  uniform float margin;
  varying vec4 field;
  varying vec3 flags;
  varying vec3 viewPosition;

  void main() {
    // Just enough shade to show the shape, so that a colour still matches its band in the legend.
    vec3 normal = normalize(cross(normalize(dFdx(viewPosition)), normalize(dFdy(viewPosition))));
    float light = clamp(abs(dot(normal, vec3(-0.26, 0.53, 0.81))), 0.0, 1.0);
    #ifdef IS_CUT
      if (flags.x < 0.0) discard;
    #endif
    float share = (field.w + field.z * field.x * field.y - lowest) * perRange;
    vec3 colour = texture2D(palette, vec2(share, 0.5)).rgb;
    if (share < -margin) colour = belowColour;
    if (share > 1.0 + margin) colour = aboveColour;
    if (flags.y > 0.5) colour = blankColour;
    // Stripes show on any colour, where a tint would not.
    float stripe = mod(gl_FragCoord.x + gl_FragCoord.y, 8.0);
    if (flags.z > 0.5) colour = stripe < 2.0 ? vec3(0.1, 0.13, 0.19) : mix(colour, vec3(1.0), 0.55);
    gl_FragColor = vec4(colour * (0.8 + 0.2 * light), 1.0);
  }
`;

/** A material that can leave out what lies beyond a plane. */
class CutMaterial extends ShaderMaterial {
  setCut(cut: CutPlane | undefined): void {
    const plane = (this.uniforms.cut as IUniform<Vector4>).value.set(0, 0, 0, 1);
    if (cut) plane.setComponent(cut.axis, cut.keeps).setW(-cut.keeps * cut.at);
    // A shader that may discard is slower, so it is compiled only for a cut.
    if (Boolean(cut) === 'IS_CUT' in this.defines) return;
    this.defines = cut ? { IS_CUT: true } : {};
    this.needsUpdate = true;
  }
}

/** Picks the band for each fragment from an interpolated value. */
export class ContourMaterial extends CutMaterial {
  private colours?: Bands['colours'];

  constructor() {
    super({
      vertexShader,
      fragmentShader,
      uniforms: {
        palette: { value: null },
        belowColour: { value: screenColour(OUT_OF_RANGE.below) },
        aboveColour: { value: screenColour(OUT_OF_RANGE.above) },
        blankColour: { value: screenColour(NO_VALUE_COLOUR) },
        lowest: { value: 0 },
        perRange: { value: 0 },
        margin: { value: 0 },
        cut: { value: new Vector4() },
      },
      side: DoubleSide,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 2,
    });
    Object.assign(this.defaultAttributeValues, { picked: [0], anchor: [0, 0, 0] });
  }

  setBands({ low, high, colours, isFixed }: Bands): void {
    const { uniforms } = this;
    uniforms.lowest.value = low;
    uniforms.perRange.value = colours.length === 1 ? 0 : 1 / (high - low);
    // Smoothed edges read a little beyond a patch, which must not show as out of range.
    uniforms.margin.value = isFixed ? RANGE_MARGIN : NO_VALUE;
    if (colours === this.colours) return;
    this.colours = colours;
    const bytes = colours.flatMap((style) => [...screenColour(style).toArray(), 1]);
    const texture = new DataTexture(
      Uint8Array.from(bytes, (part) => Math.round(255 * part)),
      colours.length,
      1,
    );
    texture.needsUpdate = true;
    this.palette()?.dispose();
    uniforms.palette.value = texture;
  }

  override dispose(): void {
    this.palette()?.dispose();
    super.dispose();
  }

  private palette(): DataTexture | null {
    return (this.uniforms.palette as IUniform<DataTexture | null>).value;
  }
}

/**
 * Dark lines, or a light shadow for them, by which they show on dark colours too. They can be
 * brought toward the camera, where a bend would swallow a straight mark.
 */
export class LineMaterial extends CutMaterial {
  constructor(opacity: number, isShadow = false) {
    super({
      vertexShader: /* glsl */ `
        uniform vec4 cut;
        uniform float nearer;
        varying float side;
        void main() {
          side = dot(cut, vec4(position, 1.0));
          gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.0) + vec4(0.0, 0.0, nearer, 0.0));
          gl_Position.xy += ${isShadow ? 'vec2(0.002, -0.002)' : '0.0'};
        }
      `,
      fragmentShader: /* glsl */ `
        uniform float opacity;
        varying float side;
        void main() {
          #ifdef IS_CUT
            if (side < 0.0) discard;
          #endif
          gl_FragColor = vec4(${isShadow ? '1.0, 1.0, 1.0' : '0.06, 0.08, 0.11'}, opacity);
        }
      `,
      uniforms: {
        opacity: { value: opacity },
        nearer: { value: 0 },
        cut: { value: new Vector4() },
      },
      transparent: true,
      depthWrite: false,
    });
  }
}
