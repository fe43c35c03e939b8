import type { Campbell } from '../analysis/solve/campbell';
import type { ModeSet } from '../analysis/result';
import type { Listing } from './listings';

export function modeListing({ analysis, modes, totalMass }: ModeSet): Listing {
  if (analysis === 'buckling') {
    const rows = modes.map(({ value }, k) => [k + 1, value]);
    return { title: 'Buckling factors', columns: ['MODE', 'FACTOR'], rows };
  }
  if (analysis === 'whirl') {
    const rows = modes.map(({ value, direction = 'none' }, k) => [k + 1, value, direction]);
    return { title: 'Whirl frequencies', columns: ['MODE', 'FREQ', 'WHIRL'], rows };
  }
  return {
    title: `Natural frequencies and effective masses, of a total mass of ${totalMass?.toPrecision(6)}`,
    columns: ['MODE', 'FREQ', 'X', 'Y', 'Z', 'ROTX', 'ROTY', 'ROTZ'],
    rows: modes.map(({ value, participations = [] }, k) => [
      k + 1,
      value,
      ...participations.map((factor) => factor * factor),
    ]),
  };
}

export function campbellListing({ speeds, branches }: Campbell): Listing {
  return {
    title: 'Whirl frequencies against speed, and the speed at which each is once a revolution',
    columns: ['STEP', 'SPEED', ...branches.map((_, k) => `BRANCH ${k + 1}`)],
    rows: [
      ...speeds.map((speed, step) => [
        step + 1,
        speed,
        ...branches.map(({ frequencies }) => frequencies[step]),
      ]),
      ['WHIRL', '', ...branches.map(({ direction }) => direction)],
      ['CRITICAL', '', ...branches.map(({ criticalSpeed }) => criticalSpeed ?? NaN)],
    ],
  };
}
