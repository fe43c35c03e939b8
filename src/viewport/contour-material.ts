import { Color, DoubleSide, LinearSRGBColorSpace, ShaderMaterial } from 'three';
import type { Plot } from '../results/plot';
import { BAND_COLOURS, UNIFORM_BAND } from './bands';

// A bilinear value is a linear one plus twist · s · t. The linear part, s and t all interpolate
// exactly over a patch's two triangles, so the band edges show no trace of its diagonal.
const vertexShader = /* glsl */ `
  attribute float value;
  attribute float twist;
  varying float linearPart;
  varying float patchTwist;
  varying vec2 st;
  varying vec3 viewPosition;

  void main() {
    int corner = gl_VertexID % 4;
    st = vec2(corner == 1 || corner == 2, corner >= 2);
    patchTwist = twist;
    linearPart = value - twist * st.x * st.y;
    viewPosition = mat3(modelViewMatrix) * position;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform vec3 colours[BANDS];
  uniform float lowest;
  uniform float bandsPerUnit;
  uniform float firstBand;
  varying float linearPart;
  varying float patchTwist;
  varying vec2 st;
  varying vec3 viewPosition;

  void main() {
    float value = linearPart + patchTwist * st.x * st.y;
    int band = clamp(int(firstBand + (value - lowest) * bandsPerUnit), 0, BANDS - 1);
    // Just enough shade to show the shape, so that a colour still matches its band in the legend.
    vec3 normal = normalize(cross(normalize(dFdx(viewPosition)), normalize(dFdy(viewPosition))));
    float light = clamp(abs(dot(normal, vec3(-0.26, 0.53, 0.81))), 0.0, 1.0);
    gl_FragColor = vec4(colours[band] * (0.8 + 0.2 * light), 1.0);
  }
`;

/** Picks the band for each fragment from an interpolated value. */
export class ContourMaterial extends ShaderMaterial {
  constructor() {
    // The shader writes straight to the screen, so the colours must not be converted.
    const colours = BAND_COLOURS.map((colour) =>
      new Color().setStyle(colour, LinearSRGBColorSpace),
    );
    super({
      vertexShader,
      fragmentShader,
      defines: { BANDS: BAND_COLOURS.length },
      uniforms: {
        colours: { value: colours },
        lowest: { value: 0 },
        bandsPerUnit: { value: 0 },
        firstBand: { value: 0 },
      },
      side: DoubleSide,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 2,
    });
  }

  setRange({ min, max, isUniform }: Plot): void {
    this.uniforms.lowest.value = min.value;
    this.uniforms.bandsPerUnit.value = isUniform
      ? 0
      : BAND_COLOURS.length / (max.value - min.value);
    this.uniforms.firstBand.value = isUniform ? UNIFORM_BAND : 0;
  }
}
