import { describe, expect, test } from 'vitest';
import { runDeck } from './run-deck';
import { messages } from '../analysis/sheets.fixture';

const NODES = 'N,1 $ N,2,1000 $ N,3,1000,1000 $ N,4,0,1000';
const MODELS = {
  beam: 'ET,1,BEAM4 $ R,1,100,800,800,10,10 $ E,1,2',
  link: 'ET,1,LINK8 $ R,1,100 $ E,1,2',
  shell: 'ET,1,SHELL181 $ SECTYPE,1,SHELL $ SECDATA,5 $ E,1,2,3,4',
};

const said = (elements, loads) =>
  messages(
    runDeck(`MP,EX,1,2e5 $ MP,PRXY,1,0.3 $ ${NODES} $ ${elements} $ D,ALL,ALL $ ${loads} $ SOLVE`),
  );

describe.each(Object.entries(MODELS))('a %s', (_, elements) => {
  test('says that heat does nothing without ALPX', () => {
    for (const heat of ['TUNIF,50', 'BF,2,TEMP,50', 'MP,ALPX,1,0 $ TUNIF,50']) {
      expect(said(elements, heat)).toMatch(/^Material 1 has no thermal expansion.*$/);
    }
  });

  test('says nothing if it expands, or is at the reference temperature', () => {
    expect(said(elements, 'MP,ALPX,1,1e-5 $ TUNIF,50')).toBe('');
    expect(said(elements, 'TREF,50 $ TUNIF,50')).toBe('');
  });

  test('says that gravity does nothing without DENS', () => {
    expect(said(elements, 'ACEL,,,9810')).toMatch(/^Nothing has any mass/);
    expect(said(elements, 'MP,DENS,1,7.85e-9 $ ACEL,,,9810')).toBe('');
  });
});

test('a point mass is weight enough, and is not strained by heat', () => {
  const mass = 'ET,2,MASS21,,,2 $ R,2,0.1 $ TYPE,2 $ REAL,2 $ MAT,2 $ E,2';
  expect(said(`${MODELS.beam} $ ${mass}`, 'MP,ALPX,1,1e-5 $ TUNIF,50 $ ACEL,,,9810')).toBe('');
});

test('only the layer that lacks ALPX is named', () => {
  const layers = MODELS.shell.replace('SECDATA,5', 'SECDATA,5,1 $ SECDATA,5,2');
  const loads = 'MP,EX,2,7e4 $ MP,PRXY,2,0.3 $ MP,ALPX,1,1e-5 $ TUNIF,50';
  expect(said(layers, loads)).toMatch(/^Material 2 has no thermal expansion.*$/);
});
