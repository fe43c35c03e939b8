import { describe, expect, it } from 'vitest';
import { solveModal } from '../analysis/solve/modal';
import { solveStatic } from '../analysis/solve/static';
import { solveWhirl } from '../analysis/solve/whirl';
import { guessUnitSet } from '../model/unit-guess';
import { convertModel, UNIT_SET_NAMES, unitFactor, unitSetNamed } from '../model/unit-sets';
import { within } from './decks.fixture';
import { runDeck } from './run-deck';

function modelOf(deck) {
  const { model, diagnostics } = runDeck(deck);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return model;
}

/** In SI, with every kind of element, constant and load. The link and the spring share set 3. */
const FRAME = `
MP,EX,1,2e11 $ MP,GXY,1,8e10 $ MP,DENS,1,7850 $ MP,ALPX,1,1.2e-5
N,1 $ N,2,2 $ N,3,4,0.5 $ N,4,4,2,1 $ N,5,2,-1,-1 $ N,6,5,2,1
ET,1,BEAM4 $ R,1,3e-3,2e-6,9e-6,0.18,0.09,20 $ RMORE,1e-4,4e-6,1.2,2.5,0,12
E,1,2 $ E,2,3
SECTYPE,9,BEAM,RECT $ SECDATA,0.05,0.1 $ REAL,9 $ SECNUM,9 $ E,3,4
ET,2,LINK180 $ R,2,1e-4,3 $ TYPE,2 $ REAL,2 $ E,2,5
ET,3,LINK8 $ R,3,2e-4 $ TYPE,3 $ REAL,3 $ E,3,5
ET,4,COMBIN14 $ TYPE,4 $ E,4,6
ET,5,COMBIN14 $ KEYOPT,5,3,1 $ R,5,4e4 $ TYPE,5 $ REAL,5 $ E,4,6
ET,6,MASS21 $ R,6,10,20,30,1,2,3 $ TYPE,6 $ REAL,6 $ E,3
ET,7,SPRING6 $ R,7,1e5,2e5,3e5,1e4,2e4,3e4 $ TYPE,7 $ REAL,7 $ E,4
ET,8,LINK180 $ SECTYPE,8,LINK $ SECDATA,5e-5 $ TYPE,8 $ SECNUM,8 $ REAL,1 $ E,4,5
D,1,ALL $ D,1,UZ,0.002 $ D,1,ROTY,0.001 $ D,5,ALL $ D,6,ALL
F,3,FY,900 $ F,4,MZ,300 $ ACEL,0,0,9.81 $ TREF,10 $ TUNIF,25 $ BF,4,TEMP,60
SFBEAM,1,1,PRES,500,200,,,0.3,0.4 $ SFBEAM,2,2,PRES,700,,,,0.5,-1 $ SFBEAM,3,4,PRES,400
SFBEAM,3,1,PRES,100,300,,,0.25,0.1,1 $ BFE,1,TEMP,1,40,10`;

const PLATE = `
ET,1,SHELL181 $ MP,EX,1,7e10 $ MP,PRXY,1,0.22 $ MP,DENS,1,2500
SECTYPE,1,SHELL $ SECDATA,0.004,1 $ SECDATA,0.002,1 $ SECOFFSET,USER,0.001
N,1 $ N,2,0.3 $ N,3,0.3,0.2 $ N,4,0,0.2 $ E,1,2,3,4 $ D,1,ALL $ D,4,ALL
SFE,1,1,PRES,,800 $ SFE,1,4,PRES,,5e4 $ ACEL,0,0,9.81
INISTATE,SET,CSYS,-2 $ INISTATE,DEFINE,1,,,,1e6,2e5`;

const ROTOR = `
ET,1,BEAM4 $ KEYOPT,1,7,1 $ MP,EX,1,2e11 $ MP,DENS,1,7850
R,1,8e-3,5e-6,5e-6,0.1,0.1 $ RMORE,0,0,0,0,3000
N,1 $ N,2,0.3 $ N,3,0.6 $ E,1,2 $ E,2,3 $ D,1,ALL`;

const OTHERS = UNIT_SET_NAMES.filter((set) => set !== 'SI');

describe('a model in other units', () => {
  it('uses the defined sizes of the units', () => {
    expect(unitFactor('stress', 'BIN')).toEqual(within(1e-6, 6.894757e-3));
    expect(unitFactor('mass', 'BFT', 'SI')).toEqual(within(1e-6, 14.5939));
    expect(unitFactor('density', 'CGS', 'SI')).toEqual(within(1e-12, 1000));
    expect(unitFactor('mass', 'UMKS', 'SI')).toEqual(within(1e-12, 1));
    expect(unitFactor('mass', 'GPA_MS', 'SI')).toEqual(within(1e-12, 1));
    expect(['mks', 'BIN', 'USER'].map(unitSetNamed)).toEqual(['SI', 'BIN', undefined]);
  });

  it.each(OTHERS)('moves as far, with the same reactions, in %s', (set) => {
    for (const model of [FRAME, PLATE].map(modelOf)) {
      const [before, after] = [model, convertModel(model, 'SI', set)].map((m) => solveStatic(m));
      for (const [part, along, about] of [
        ['displacements', 'length', 'none'],
        ['reactions', 'force', 'moment'],
      ]) {
        const size = Math.max(...before[part].map(Math.abs));
        after[part].forEach((value, dof) => {
          const back = value * unitFactor(dof % 6 < 3 ? along : about, set, 'SI');
          expect(Math.abs(back - before[part][dof]) / size).toBeLessThan(1e-8);
        });
      }
    }
  });

  it.each(['MPA', 'BIN', 'GPA_MS'])('vibrates and whirls as fast in %s', (set) => {
    for (const [deck, solve] of [
      [FRAME, solveModal],
      [ROTOR, solveWhirl],
    ]) {
      const model = modelOf(deck);
      const valuesOf = (of) => solve(of, { count: 4 }).modes.map(({ value }) => value);
      const factor = unitFactor('frequency', 'SI', set);
      expect(valuesOf(convertModel(model, 'SI', set))).toEqual(
        valuesOf(model).map((value) => within(1e-7, value * factor)),
      );
    }
  });

  it('is the same object in its own units, and shares its mesh in others', () => {
    const model = modelOf(PLATE);
    expect(convertModel(model, 'SI', 'SI')).toBe(model);
    expect(convertModel(model, 'SI', 'MPA').elements).toBe(model.elements);
  });
});

describe('the guess at units', () => {
  it.each([
    ['MP,EX,1,2.1e11', 2, 'SI'],
    ['MP,EX,1,3e10', 30, 'SI'],
    ['MP,EX,1,3e9', 1, 'SI'],
    ['MP,EX,1,210000', 2000, 'MPA'],
    ['MP,EX,1,70000', 10, 'MPA'],
    ['MP,EX,1,2500', 80, 'MPA'],
    ['MP,EX,1,30e6', 120, 'BIN'],
    ['MP,EX,1,10e6', 20, 'BIN'],
    ['MP,EX,1,3e7 $ MP,PRXY,1,0.2 $ MP,DENS,1,2.5', 12, 'KPA'],
    ['MP,EX,1,2.1e8', 6, 'KPA'],
    ['MP,EX,1,29000 $ MP,PRXY,1,0.3', 240, 'KSI'],
    ['MP,EX,1,30000 $ MP,PRXY,1,0.2', 6000, 'MPA'],
    ['MP,EX,1,4.176e9 $ ACEL,0,32.2', 20, 'BFT'],
    ['MP,EX,1,210 $ MP,DENS,1,7.85e-6', 500, 'GPA_MS'],
    ['', 1, 'MPA'],
  ])('takes %s over a span of %d for %s', (commands, span, set) => {
    expect(guessUnitSet(modelOf(`N,1 $ N,2,${span} $ ${commands}`))).toBe(set);
  });
});
