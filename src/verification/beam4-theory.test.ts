// What Ansys documents of BEAM4, entry by entry. Matrices are rebuilt here by another route.
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { parameters, within } from '../commands/decks.fixture';
import { runDeck } from '../commands/run-deck';
import { partOf } from '../elements/kinds';
import { cross, dot, length, unit } from '../linalg/vector';

const [E, G, DENS, ALPX, L] = [900, 320, 3, 0.002, 7];
const [AREA, IZZ, IYY, TKZ, TKY] = [1.3, 0.21, 0.47, 1.9, 1.1];
const [ISTRN, IXX, SHEARZ, SHEARY, ADDMAS] = [0.04, 0.33, 1.2, 2.9, 0.8];
const MASS = (DENS * AREA + ADDMAS) * L * (1 - ISTRN);
const MATERIAL = `MP,EX,1,${E} $ MP,GXY,1,${G} $ MP,DENS,1,${DENS} $ MP,ALPX,1,${ALPX}`;
const [UX, UY, UZ, ROTY, ROTZ] = [0, 1, 2, 4, 5];

function deckOf({ end = [L, 0, 0], theta = 0, third = undefined, strain = ISTRN } = {}) {
  return `ET,1,BEAM4 $ ${MATERIAL} $ R,1,${AREA},${IZZ},${IYY},${TKZ},${TKY},${theta}
    RMORE,${strain},${IXX},${SHEARZ},${SHEARY},,${ADDMAS}
    N,1 $ N,2,${end} $ ${third ? `N,3,${third} $ E,1,2,3` : 'E,1,2'}\n`;
}

function partIn(deck) {
  const { model, diagnostics } = runDeck(deck);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return partOf(model, 0);
}

const square = (values) => Matrix.from1DArray(12, 12, values);

function expectSame(found, expected, share = 1e-12) {
  expect(expected.norm()).toBeGreaterThan(0);
  expect(Matrix.sub(found, expected).norm() / expected.norm()).toBeLessThan(share);
}

/** How the tip of a cantilever of length x moves under each unit force and moment there. */
function flexibility(x) {
  const matrix = Matrix.diag([
    x / (E * AREA),
    x ** 3 / (3 * E * IZZ) + (x * SHEARZ) / (G * AREA),
    x ** 3 / (3 * E * IYY) + (x * SHEARY) / (G * AREA),
    x / (G * IXX),
    x / (E * IYY),
    x / (E * IZZ),
  ]);
  const [inXY, inXZ] = [(x * x) / (2 * E * IZZ), (-x * x) / (2 * E * IYY)];
  return matrix.set(UY, ROTZ, inXY).set(ROTZ, UY, inXY).set(UZ, ROTY, inXZ).set(ROTY, UZ, inXZ);
}

/** The rigid motion at a distance x from a point, for each motion of that point. */
const carried = (x) => Matrix.eye(6).set(UY, ROTZ, x).set(UZ, ROTY, -x);
const sideBySide = (left, right) =>
  new Matrix(6, 12).setSubMatrix(left, 0, 0).setSubMatrix(right, 0, 6);

/** The motion of J beyond what I carries it through, and the force at J which that takes. */
const DEFORMATION = sideBySide(carried(L).neg(), Matrix.eye(6));
const END_FORCE = inverse(flexibility(L)).mmul(DEFORMATION);

/** The six motions at x, for each of the twelve DOFs, of a beam that is loaded at its ends alone. */
function shapesAt(x) {
  const elastic = flexibility(x)
    .mmul(carried(L - x).transpose())
    .mmul(END_FORCE);
  return elastic.add(sideBySide(carried(x), new Matrix(6, 6)));
}

/** Over the length, by Simpson's rule. */
function integral(at, steps = 600) {
  const terms = Array.from({ length: steps + 1 }, (_, k) => {
    const weight = k % steps === 0 ? 1 : 2 + 2 * (k % 2);
    return at((k * L) / steps).mul((weight * L) / (3 * steps));
  });
  return terms.reduce((sum, term) => sum.add(term));
}

const energyOf = (weights) =>
  integral((x) => shapesAt(x).transpose().mmul(weights).mmul(shapesAt(x)));

describe('in element axes, on UX UY UZ ROTX ROTY ROTZ at I and then at J', () => {
  test('the stiffness is the inverse of a cantilever’s flexibility, from R, RMORE and MP', () => {
    expectSame(square(partIn(deckOf()).stiffness()), DEFORMATION.transpose().mmul(END_FORCE));
  });

  test('the consistent mass is the kinetic energy of those shapes, with the polar moment in torsion', () => {
    const inertias = Matrix.diag([AREA, AREA, AREA, IYY + IZZ, IYY, IZZ]).mul(MASS / L / AREA);
    expectSame(square(partIn(deckOf()).mass()), energyOf(inertias), 1e-9);
  });

  test('the lumped mass is half of that on each translation, and nothing on the rotations', () => {
    const atNode = [MASS / 2, MASS / 2, MASS / 2, 0, 0, 0];
    expectSame(square(partIn(`${deckOf()}LUMPM,ON`).mass()), Matrix.diag([...atNode, ...atNode]));
  });

  test.each([
    [1, UZ, -1],
    [2, UY, -1],
    [3, UX, 1],
  ])('a pressure that tapers along face %d does its work through them', (face, dof, sign) => {
    const loads = partIn(`${deckOf({ strain: 0 })}SFBEAM,1,${face},PRES,2,9`).loads();
    const work = integral((x) =>
      shapesAt(x)
        .getRowVector(dof)
        .mul(sign * (2 + (7 * x) / L)),
    );
    expectSame(Matrix.rowVector(loads), work, 1e-9);
  });
});

describe('temperature', () => {
  const loadsOf = (commands) => [...partIn(deckOf({ strain: 0 }) + commands).loads()];
  const near = (values) => values.map((value) => expect.closeTo(value, 10));

  test('at the nodes is even over the section, and linear between them', () => {
    const push = E * AREA * ALPX * 25;
    expect(loadsOf('BF,1,TEMP,10 $ BF,2,TEMP,40')).toEqual(
      near([-push, 0, 0, 0, 0, 0, push, 0, 0, 0, 0, 0]),
    );
  });

  test('at the corners is bilinear: its mean pushes, its slopes bend, and its twist does nothing', () => {
    // 20 + 6 y/TKY + 14 z/TKZ + 20 y z/(TKY TKZ), at both ends.
    const corners = '15,11,35,19';
    const push = E * AREA * ALPX * 20;
    const [aboutY, aboutZ] = [(E * IYY * ALPX * 14) / TKZ, (-E * IZZ * ALPX * 6) / TKY];
    expect(loadsOf(`BFE,1,TEMP,1,${corners} $ BFE,1,TEMP,5,${corners}`)).toEqual(
      near([-push, 0, 0, 0, -aboutY, -aboutZ, push, 0, 0, 0, aboutY, aboutZ]),
    );
  });
});

describe('BEAM4 shares', () => {
  test('its gyroscopic matrix with PIPE16', () => {
    const area = Math.PI * (1 - 0.8 ** 2);
    const inertia = (Math.PI * (1 - 0.8 ** 4)) / 4;
    const spinOf = (type) =>
      square(
        partIn(`${MATERIAL} $ ${type} $ KEYOPT,1,7,1 $ N,1 $ N,2,3,4,5 $ E,1,2`).spinning().matrix,
      );
    expectSame(
      spinOf(`ET,1,BEAM4 $ R,1,${area},${inertia},${inertia} $ RMORE,,,2,2,50`),
      spinOf('ET,1,PIPE16 $ R,1,2,0.2 $ RMORE,,,,,,50'),
    );
  });

  test('its loads from pressure and temperature with BEAM3', () => {
    const plane = `ET,1,BEAM3 $ ${MATERIAL} $ R,1,${AREA},${IZZ},${TKY},${SHEARZ}
      N,1 $ N,2,${L} $ E,1,2\n`;
    const loadsOf = (deck, face) =>
      Matrix.rowVector(partIn(`${deck}SFBEAM,1,${face},PRES,2,9 $ BFE,1,TEMP,1,5,30`).loads());
    expectSame(loadsOf(deckOf({ strain: 0 }), 2), loadsOf(plane, 1));
  });
});

describe('from element axes to global ones', () => {
  /** Three turns in a row: about Z to the member's bearing, up to its slope, and about itself. */
  function turnOf([x, y, z], [cosRoll, sinRoll]) {
    const [span, level] = [Math.hypot(x, y, z), Math.hypot(x, y)];
    const bearing = level > 1e-4 * span ? [x / level, y / level] : [1, 0];
    const about = (a, b, [cos, sin]) =>
      Matrix.eye(3).set(a, a, cos).set(a, b, sin).set(b, a, -sin).set(b, b, cos);
    const turn = about(1, 2, [cosRoll, sinRoll])
      .mmul(about(0, 2, [level / span, z / span]))
      .mmul(about(0, 1, bearing));
    return Matrix.eye(4).kroneckerProduct(turn);
  }

  const LOADS = 'SFBEAM,1,1,PRES,2,9 $ SFBEAM,1,2,PRES,4 $ BFE,1,TEMP,1,5,30';
  const toLength = (direction) => unit(direction).map((share) => L * share);

  function expectTurned(placing, turn, share = 1e-12) {
    const [level, placed] = [{}, placing].map((options) => partIn(deckOf(options) + LOADS));
    for (const matrixOf of [
      (part) => part.stiffness(),
      (part) => part.mass(),
      (part) => part.stressStiffness(5),
    ]) {
      const expected = turn
        .transpose()
        .mmul(square(matrixOf(level)))
        .mmul(turn);
      expectSame(square(matrixOf(placed)), expected, share);
    }
    expectSame(Matrix.rowVector(placed.loads()), Matrix.rowVector(level.loads()).mmul(turn), share);
  }

  test.each([
    [[2, -3, 6], 0],
    [[-4, 1, -2], 35],
    [[0, 0, -1], 110],
  ])('K, M, S and the loads of a member along %j turn with THETA = %d', (direction, theta) => {
    const end = toLength(direction);
    const roll = (theta * Math.PI) / 180;
    expectTurned({ end, theta }, turnOf(end, [Math.cos(roll), Math.sin(roll)]));
  });

  test.each([0.9e-4, 1.1e-4])('a member counts as upright to a lean of 1e-4: %d', (lean) => {
    // Leaning toward Y, its y axis is +Y while it counts as upright, and then −X.
    const end = toLength([0, lean, 1]);
    expectTurned({ end }, turnOf(end, [1, 0]), 1e-3);
  });

  test.each([
    [
      [2, -3, 6],
      [5, 1, -1],
      [0, 0, 1],
    ],
    [
      [0, 0, 1],
      [2, 3, 4],
      [-1, 0, 0],
    ],
  ])('along %j, a third node at %j gives the roll in place of THETA', (direction, third, up) => {
    const end = toLength(direction);
    const [unrolled, rolled] = [up, third].map((toward) => unit(cross(toward, end)));
    const roll = [dot(unrolled, rolled), dot(cross(unrolled, rolled), end) / length(end)];
    expectTurned({ end, third, theta: 50 }, turnOf(end, roll));
  });
});

test('at each end, the extreme stresses are at the corners of the section’s rectangle', () => {
  const [pull, alongY, alongZ, aboutY, aboutZ] = [1.3, 0.2, -0.3, 0.5, 0.4];
  const reads = ['LS', 'NMISC'].flatMap((list) =>
    Array.from(
      { length: list === 'LS' ? 10 : 4 },
      (_, k) => `*GET,${list}${k},ELEM,1,${list},${k + 1}`,
    ),
  );
  const found =
    parameters(`${deckOf()}D,1,ALL $ F,2,FX,${pull} $ F,2,FY,${alongY} $ F,2,FZ,${alongZ}
    F,2,MY,${aboutY} $ F,2,MZ,${aboutZ} $ SOLVE\n${reads.join('\n')}`);
  const direct = pull / AREA;
  const ends = [L, 0].map((arm) => [
    (-(aboutZ + alongY * arm) * TKY) / (2 * IZZ),
    ((aboutY - alongZ * arm) * TKZ) / (2 * IYY),
  ]);
  const expected = [
    ...ends.flatMap(([atY, atZ]) => [direct, atY, -atY, atZ, -atZ]),
    ...ends.flatMap((bending) =>
      [1, -1].map((sign) => direct + sign * (Math.abs(bending[0]) + Math.abs(bending[1]))),
    ),
  ];
  expect(Object.values(found)).toEqual(expected.map((value) => within(1e-9, value)));
});
