import { describe, expect, test } from 'vitest';
import { parameters, within } from '../decks.fixture';
import { runDeck } from '../run-deck';
import { Session } from '../session';

/** A cantilever, 3 long in three elements, with 6 down at its tip. */
const BEAM = `ET,1,BEAM4 $ R,1,10,20,30,2,2 $ MP,EX,1,1000 $ N,1 $ N,4,3 $ FILL $ E,1,2 $ EGEN,3,1,1
  D,1,ALL $ F,4,FY,-6 $ SOLVE\n`;
const sag = (x) => (-6 * x * x * (9 - x)) / (6 * 1000 * 20);
const near = (value) => within(1e-9, value);

test('sorts, sums and columns of results', () => {
  expect(
    parameters(`${BEAM}NSORT,U,Y $ *GET,LOW,SORT,,MIN $ *GET,AT,SORT,,IMIN
      ETABLE,MI,SMISC,6 $ ETABLE,MJ,SMISC,12 $ SADD,MID,MI,MJ,0.5,0.5 $ ESORT,ETAB,MID,,1 $ *GET,MOST,SORT,,MAX
      ESEL,S,ETAB,MID,-10,0 $ SSUM $ *GET,SUM,SSUM,,ITEM,MI $ ESEL,ALL
      *DIM,V,,3 $ *VGET,V(1),NODE,2,U,Y $ PLNSOL,S,X $ *GET,PEAK,PLNSOL,,MAX`),
  ).toEqual({
    LOW: near(sag(3)),
    AT: 4,
    MOST: near(15),
    SUM: near(-18),
    V: [1, 2, 3].map(sag).map(near),
    PEAK: near(18 / 20),
  });
});

test('FSUM is what the selected elements exert on a node', () => {
  const { F, M } = parameters(
    `${BEAM}NSEL,S,,,2 $ ESEL,S,,,2 $ FSUM $ *GET,F,FSUM,,ITEM,FY $ *GET,M,FSUM,,ITEM,MZ`,
  );
  expect({ F, M }).toEqual({ F: near(-6), M: near(-18) });
});

test('listings follow the selection, the sort and RSYS', () => {
  const { listings } = runDeck(
    `${BEAM}LOCAL,11,0,,,,90 $ RSYS,11 $ NSORT,U,X,1,,2 $ PRNSOL,U $ NUSORT $ NSEL,S,,,1 $ PRRSOL`,
  );
  expect(listings[0].rows.map((row) => row.slice(0, 2))).toEqual([
    [4, near(sag(3))],
    [3, near(sag(2))],
  ]);
  expect(listings[1].rows.map((row) => row.slice(0, 2))).toEqual([
    [1, near(6)],
    ['SUM', near(6)],
  ]);
});

test('plots ask for what they name', () => {
  const { display } = runDeck(
    `${BEAM}ETABLE,I,SMISC,6 $ ETABLE,J,SMISC,12 $ /CONT,,4,0,5 $ /DSCALE,,OFF $ /VIEW,,1,2,3 $ PLLS,I,J`,
  );
  expect(display).toMatchObject({
    contour: { bands: 4, range: [0, 20] },
    magnification: 0,
    viewpoint: [1, 2, 3],
  });
  expect([...display.plot.table.values]).toEqual([-18, -12, -6].map(near));
  expect(display.plot.table.atJ[0]).toEqual(near(-12));
});

test('a result file is written once, and another deck reads its load steps', () => {
  const written = [];
  runDeck(`/FILNAME,job $ ${BEAM}F,4,FY,-12 $ SOLVE`, {
    read: () => undefined,
    write: (...file) => written.push(file),
  });
  expect(written.map(([name]) => name)).toEqual(['job.rst']);
  const { parameters: found, diagnostics } = runDeck(
    'FILE,job,rst $ SET,1 $ A = UY(NODE(3,0,0)) $ SET,LAST $ *GET,M,ELEM,1,SMISC,6',
    { read: (name) => (name === 'job.rst' ? written[0][1] : undefined), write: () => undefined },
  );
  expect(diagnostics).toEqual([]);
  expect(Object.fromEntries(found)).toEqual({ A: near(sag(3)), M: within(1e-6, -36) });
});

test('a SET that may mean a substep is warned of', () => {
  parameters(`NSUBST,10 $ ${BEAM}SET,LAST $ SET,1\nSET,FIRST`, /keeps no substeps/);
});

test('a file that is only opened is not solved', () => {
  const {
    analysis,
    parameters: found,
    diagnostics,
  } = runDeck(`${BEAM}SET,LAST $ A = UY(4) $ B = 1`, undefined, { solves: false });
  expect([analysis, [...found], diagnostics]).toEqual([{ kind: 'static' }, [['B', 1]], []]);
});

describe('a deck that is only opened', () => {
  const open = (text) => runDeck(`${BEAM}${text}`, undefined, { solves: false });

  test.each([
    'ETABLE,M,SMISC,5 $ SADD,N,M $ PRETAB $ PLLS,M,N $ SSUM $ *GET,S,SSUM,,ITEM,M',
    'U = UY(4) $ RATIO = 1/U $ /COM,%RATIO%',
    '*GET,F,MODE,1,FREQ $ T = 1/F',
    '*VWRITE,UY(4)\n(F8.3)\n*MSG,INFO,UY(4)\nIt moves %G',
    '*VGET,ALONG,NODE,1,U,Y $ A = 1/ALONG(2)',
    '*DIM,T,,2 $ T(1) = UY(4) $ A = 1/T(1)',
  ])('passes quietly over %s', (text) => {
    const { diagnostics, model } = open(`${text}\nN,77`);
    expect(diagnostics).toEqual([]);
    expect(model.nodeIds).toContain(77);
  });

  test('warns of a load that depends on a result, and takes no earlier value for it', () => {
    const { diagnostics, model } = open('U = 5 $ *GET,U,NODE,4,U,Y $ F,2,MX,10*U');
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/^F depends on results/) },
    ]);
    expect(model.forces.get(2)?.[3] ?? null).toBeNull();
  });

  test.each([
    '*IF,UY(4),GT,0,THEN $ N,77 $ *ENDIF',
    'GAP = 1 $ *DOWHILE,GAP $ SOLVE $ GAP = UY(4) $ *ENDDO $ N,77',
  ])('is read up to %s', (text) => {
    const { diagnostics, model } = open(text);
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/read no further/) },
    ]);
    expect(model.nodeIds).not.toContain(77);
  });
});

test('/CLEAR leaves no result to read', () => {
  expect(runDeck(`${BEAM}/CLEAR $ A = UY(4)`).diagnostics[0].message).toMatch(/no result yet/);
});

test('a result from before the model was changed outside is warned of', () => {
  const session = new Session();
  session.adopt({ ...session.run(BEAM).model, forces: new Map() });
  expect(session.run('A = UY(4)').diagnostics).toMatchObject([
    { message: expect.stringMatching(/before it was edited/) },
  ]);
  expect(session.run('SOLVE $ A = UY(4)').diagnostics).toEqual([]);
});

test('*GET finds the highest numbers in use', () => {
  expect(
    parameters(
      'ET,3,4 $ ET,7,SURF154 $ R,5,1,2 $ *GET,T,ETYP,,NUM,MAX $ *GET,R,RCON,,NUM,MAX $ *GET,C,RCON,5,CONST,2',
    ),
  ).toEqual({ T: 7, R: 5, C: 2 });
});

test('a LINK180 has its stress at both ends', () => {
  const { I, J } =
    parameters(`ET,1,180 $ R,1,4 $ MP,EX,1,1e6 $ N,1 $ N,2,1 $ E,1,2 $ D,ALL,ALL $ DDELE,2,UX $ F,2,FX,10
    SOLVE $ *GET,I,ELEM,1,LS,1 $ *GET,J,ELEM,1,LS,2`);
  expect([I, J]).toEqual([near(2.5), near(2.5)]);
});
