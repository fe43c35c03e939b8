// Scripts and decks depend on these names. Later releases may add to them, and may change none.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FUNCTIONS } from '../commands/language/functions';
import { runDeck } from '../commands/run-deck';
import { COMMANDS } from '../commands/table';
import { FORMATS } from '../formats/formats';
import { commandLine, SUBCOMMANDS } from './command-line';
import { LENGTH_UNITS } from './options';
import { outputTo } from './output';

const words = (text) => text.trim().split(/\s+/);
const including = (text) => expect.arrayContaining(words(text));

describe('the command line', () => {
  const folder = mkdtempSync(join(tmpdir(), 'camber-'));
  const PLATE = '--thickness 2 --young 70000 --poisson 0.33';
  async function report(text) {
    const { stdout } = await commandLine([...words(text), '--json', '--out-dir', folder]);
    return JSON.parse(stdout.join('\n'));
  }

  beforeAll(async () => {
    writeFileSync(join(folder, 'rows.csv'), '1,2,3\n4,5,6');
    writeFileSync(join(folder, 'si.inp'), '/UNITS,SI\nN,1');
    writeFileSync(
      join(folder, 'loose.inp'),
      'ET,1,4 $ R,1,1,1,1 $ MP,EX,1,1\nN,1 $ N,2,1 $ E,1,2\nSOLVE',
    );
    writeFileSync(
      join(folder, 'absent.inp'),
      'ET,1,4 $ N,1 $ E,1,1 $ R,1,1,1,1 $ MP,EX,1,1\nSOLVE',
    );
    await report('run public/examples/cantilever.inp');
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ['serve', 0, 'port'],
    ['run', 1, 'json out-dir'],
    ['eens', 1, 'json out-dir thickness young poisson out unit'],
    ['info', 1, 'json out-dir'],
    ['convert', 2, 'json out-dir thickness young poisson unit'],
  ])('%s takes %d files and %s', (name, fileCount, options) => {
    expect(SUBCOMMANDS.get(name)).toMatchObject({ fileCount, options: including(options) });
  });

  test.each(words('--help -h help --version -v'))('%s answers', async (flag) => {
    expect(await commandLine([flag])).toMatchObject({ status: 0, stderr: [] });
  });

  test('its units, its formats and the endings of its outputs', () => {
    expect([...LENGTH_UNITS.keys()]).toEqual(including('um mm cm m in ft'));
    expect(FORMATS.map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        ...['Camber project', 'MAPDL result file', 'APDL archive', 'APDL deck', 'Initial state'],
        ...words('PLY Gmsh OFF STL Abaqus OBJ Table'),
      ]),
    );
    for (const ending of words('camber inp ans apdl mac dat cdb rst ist vtu csv obj stl dxf svg')) {
      expect(() => outputTo(`out.${ending}`, 'in', {})).not.toThrow();
    }
  });

  test.each([
    ['run public/examples/cantilever.inp', 'parameters.TIP'],
    [
      `eens public/examples/cone.obj ${PLATE}`,
      'bendingStress.min bendingStress.max membraneStress.max',
    ],
    ['convert public/examples/cantilever.inp beam.cdb', 'nodes'],
    ['info public/examples/cantilever.inp', 'format elementTypes.BEAM4 extent.2'],
    ['info OUT/si.inp', 'units'],
    ['info OUT/file.rst', 'sets displacement.max'],
    ['info OUT/rows.csv', 'rows'],
    ['info OUT/none.inp', 'diagnostics.0.severity diagnostics.0.message'],
    ['run OUT/absent.inp', 'diagnostics.0.element'],
  ])('the JSON of %s has %s', async (text, paths) => {
    const json = await report(text.replace('OUT', folder));
    for (const path of words(`diagnostics nodes elements ${paths}`)) {
      expect(json).toHaveProperty(path);
    }
  });

  test('a diagnostic has nothing that is meant for the app', async () => {
    const { diagnostics } = await report(`run ${folder}/loose.inp`);
    expect(diagnostics).toEqual([
      { severity: 'error', message: expect.any(String), line: 3, node: expect.any(Number) },
    ]);
  });
});

describe('decks', () => {
  test('Camber’s own commands keep their fields in order, and a new one is listed here', () => {
    const own = Object.entries(COMMANDS).filter(([, { isOwn }]) => isOwn);
    expect(own.map(([name, { fields }]) => [name, ...fields].join()).sort()).toEqual([
      'EENSOPT,Method,Neutral,Radius,Crease',
      'GRAIN,Action,ANGLE,Elem',
      'HINGE,Elem,End,Lab1,Lab2,Lab3',
      'LIMIT,MAT,Rule,VALUE,ACROSS,SHEAR',
      'NAME,Kind,ID,Text',
      'NOSHEAR,SECID',
      'ROLL,Elem,THETA',
      'SPINSWEEP,SPEED,NSTEP',
    ]);
  });

  test('the lines that release 1 writes for Camber alone mean the same', () => {
    const { model, diagnostics, parameters } = runDeck(`/PREP7
ET,1,BEAM4 $ MP,EX,1,1 $ MP,EX,2,1 $ MP,EX,3,1 $ MP,EX,4,1 $ R,1 $ N,1 $ N,2,1 $ EN,1,1,2 $ EN,2,1,2
CAMBER_=0
!CAMBER: CAMBER_=1
*IF,CAMBER_,EQ,0,THEN
R,1,99
*ENDIF
CAMBER_=
!CAMBER: NAME,TITLE,,Hall\\u0021
!CAMBER: NAME,MAT,1,Steel
!CAMBER: NAME,REAL,1,Rafter
!CAMBER: LIMIT,1,TENSION,45
!CAMBER: LIMIT,2,EQUIVALENT,235
!CAMBER: LIMIT,3,STRAIN,0.01
!CAMBER: LIMIT,4,GRAIN,0.1,0.2,0.3
!CAMBER: SECTYPE,7,BEAM,RECT
!CAMBER: SECDATA,2,3
!CAMBER: NOSHEAR,7
!CAMBER: ET,2,SPRING6
!CAMBER: HINGE,1,I,ROTX,ROTZ
!CAMBER: HINGE,2,BOTH
!CAMBER: HINGE,2,I,NONE
!CAMBER: ROLL,2,30
!CAMBER: SFBEAM,1,6,PRES,1
!CAMBER: SFBEAM,1,7,PRES,2
!CAMBER: SFBEAM,1,8,PRES,3
!CAMBER: EENSOPT,AVERAGE,BALANCED,12,40
!CAMBER: GRAIN,TURN,15
!CAMBER: GRAIN,START,20,2`);
    expect([diagnostics, [...parameters]]).toEqual([[], []]);
    expect(model).toMatchObject({
      title: 'Hall!',
      releases: new Map([
        [1, [3, 5]],
        [2, [10, 11]],
      ]),
      rolls: new Map([[2, 30]]),
      eensOptions: { method: 'AVERAGE', neutral: 'BALANCED', radius: 12, creaseAngle: 40 },
      grain: { angle: 15, starts: new Map([[2, 20]]) },
    });
    expect([...model.materials.values()]).toMatchObject([
      { name: 'Steel', limit: { rule: 'tension', value: 45 } },
      { limit: { rule: 'equivalent', value: 235 } },
      { limit: { rule: 'strain', value: 0.01 } },
      { limit: { rule: 'grain', value: 0.1, across: 0.2, shear: 0.3 } },
    ]);
    expect(model.realSets.get(1)).toEqual({ name: 'Rafter', values: [0, 0, 0, 0, 0, 0] });
    expect(model.beamShapes.get(7).ignoresShear).toBe(true);
    expect(model.elementTypes.get(2).name).toBe('SPRING6');
    expect(model.pressures.get(1)).toMatchObject(
      [6, 7, 8].map((face) => ({ face, atI: face - 5 })),
    );
  });

  test('the other labels of Camber’s own are still known', () => {
    const deck = `MP,EX,1,1 $ LIMIT,1,NONE $ GRAIN,OFF $ EENSOPT,FIT,NODES
      SHELL,POINT,2 $ SHELL,DEPTH,0.25`;
    expect(runDeck(deck).diagnostics).toEqual([]);
  });

  test('every command and function of release 1 is still there', () => {
    const commands = words(`
      *AFUN *ASK *CFCLOS *CFOPEN *CREATE *CYCLE *DEL *DIM *DO *DOWHILE *ELSE *ELSEIF *END *ENDDO
      *ENDIF *EXIT *GET *GO *IF *LIST *MSG *PREAD *REPEAT *RETURN *SET *STATUS *USE *VFILL *VGET
      *VLEN *VWRITE /CLEAR /COM /CONTOUR /DSCALE /EOF /ESHAPE /EXIT /FILNAME /INPUT /OUTPUT /POST1
      /PREP7 /SOLU /TITLE /UNITS /VIEW A AATT ACEL AESIZE AGEN AL ALLSEL AMESH ANTYPE ASEL ASLL BF
      BFBLOCK BFDELE BFE BFEBLOCK BFEDELE BFUNIF BLC4 BUCOPT C*** CDREAD CDWRITE CM CMBLOCK CMDELE
      CMSEL CP CPDELE CSDELE CSYS D DA DBLOCK DDELE DELTIM DK DKDELE DL DLDELE DLIST DSYM DTRAN E
      EALL EBLOCK EDELE EENS EENSOPT EGEN ELIST EMODIF EN ENDRELEASE ENGEN ESEL ESIZE ESLA ESLL ESLN
      ESORT ESYS ET ETABLE ETBLOCK ETDELE EUSORT F FBLOCK FDELE FILE FILL FINISH FK FKDELE FLIST
      FSUM FTRAN GRAIN HINGE INISTATE K KATT KEYOPT KGEN KMESH KSEL KSLL L LARC LATT LAYER LESIZE
      LGEN LIMIT LMESH LOCAL LSEL LSLA LSLK LSTR LUMPM MAT MODOPT MP MPDATA MPDELE MPTEMP MSHAPE
      MSHKEY MXPAND N NALL NAME NBLOCK NDELE NGEN NLIST NOSHEAR NROTAT NSEL NSLA NSLE NSLK NSLL
      NSORT NSUBST NUMCMP NUMMRG NUMOFF NUSORT PARRES PARSAV PLDISP PLESOL PLETAB PLLS PLNSOL PRESOL
      PRETAB PRNSOL PRRFOR PRRSOL PSTRES R RDELE REAL RECTNG RESUME RLBLOCK RMODIF RMORE ROLL RSYS
      SADD SAVE SBCTRAN SDELETE SECBLOCK SECDATA SECNUM SECOFFSET SECTYPE SELTOL SET SF SFA SFADELE
      SFBEAM SFCUM SFE SFEBLOCK SFEDELE SFL SFLDELE SFTRAN SHELL SMULT SOLVE SPINSWEEP SSUM TB
      TBDATA TBPT TREF TUNIF TYPE`);
    expect(Object.keys(COMMANDS)).toEqual(expect.arrayContaining(commands));
    expect(Object.keys(FUNCTIONS)).toEqual(
      including(`
        ABS ACOS ARNEXT ASEL ASIN ATAN ATAN2 CENTRX CENTRY CENTRZ CHRVAL COS COSH DISTKP DISTND
        ELNEXT ENEARN ESEL EXP KP KPNEXT KSEL KX KY KZ LOG LOG10 LSEL LSNEXT LWCASE MAX MIN MOD
        NDNEXT NELEM NINT NNEAR NODE NSEL NX NY NZ RAND ROTX ROTY ROTZ SIGN SIN SINH SQRT STRCAT TAN
        TANH UPCASE UX UY UZ VALCHR`),
    );
  });
});
