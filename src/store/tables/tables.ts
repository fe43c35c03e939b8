import { stateCaptions } from '../../results/solved-summary';
import type { Design } from '../design';
import { isSolvedSheet } from '../sheet-look';
import type { Answer } from '../store';
import {
  attachmentTable,
  forceTable,
  memberLoadTable,
  supportTable,
  temperatureTable,
} from './load-tables';
import { memberTable, sectionTable } from './member-tables';
import { cornerTable, displacementTable, memberForceTable, reactionTable } from './result-tables';
import { materialTable, nodeTable } from './shared-tables';
import { holdTable, layerTable, sheetLoadTable, shellTable } from './sheet-tables';
import type { DataTable } from './table';

type TableSource =
  | { readonly label: string; readonly ofDesign: (design: Design) => DataTable }
  | { readonly label: string; readonly ofAnswer: (answer: Answer) => DataTable | undefined };

const nodes = { label: 'Nodes', ofDesign: nodeTable };
const materials = { label: 'Materials', ofDesign: materialTable };

/** The name of a table of results begins with "result", which asks the worker for its rows. */
export const TABLES: Readonly<Record<Design['kind'], Readonly<Record<string, TableSource>>>> = {
  frame: {
    nodes,
    elements: { label: 'Elements', ofDesign: memberTable },
    sections: { label: 'Sections', ofDesign: sectionTable },
    materials,
    supports: { label: 'Supports', ofDesign: supportTable },
    attachments: { label: 'Masses, springs', ofDesign: attachmentTable },
    loads: { label: 'Node loads', ofDesign: forceTable },
    memberLoads: { label: 'Member loads', ofDesign: memberLoadTable },
    temperatures: { label: 'Temperatures', ofDesign: temperatureTable },
    resultMotions: { label: 'Displacements', ofAnswer: displacementTable },
    resultReactions: { label: 'Reactions', ofAnswer: reactionTable },
    results: { label: 'Member forces', ofAnswer: memberForceTable },
  },
  sheet: {
    nodes,
    elements: { label: 'Elements', ofDesign: shellTable },
    sections: { label: 'Sections', ofDesign: layerTable },
    materials,
    supports: { label: 'Supports', ofDesign: holdTable },
    loads: { label: 'Loads', ofDesign: sheetLoadTable },
    results: { label: 'Stress and strain', ofAnswer: cornerTable },
  },
};

const { frame, sheet } = TABLES;

/** Its caption says which set or mode it is of. */
function ofState(label: string, tableOf: (answer: Answer) => DataTable | undefined): TableSource {
  function ofAnswer(answer: Answer): DataTable | undefined {
    const { summary } = answer;
    const table = tableOf(answer);
    if (!table || summary.kind !== 'solve') return undefined;
    return {
      ...table,
      caption: [...stateCaptions(summary), table.caption].filter(Boolean).join(' · '),
    };
  }
  return { label, ofAnswer };
}

/** A solved sheet has its model's own supports and loads, and may have members. */
const OF_SOLVES: Readonly<Record<string, TableSource>> = {
  nodes,
  elements: { ...sheet.elements, label: 'Shells' },
  members: { ...frame.elements, label: 'Members' },
  sections: { ...sheet.sections, label: 'Layers' },
  materials,
  supports: frame.supports,
  loads: frame.loads,
  memberLoads: frame.memberLoads,
  results: ofState('Stress and strain', cornerTable),
  resultMotions: ofState('Displacements', displacementTable),
  resultReactions: ofState('Reactions', reactionTable),
  resultMembers: ofState('Member forces', memberForceTable),
};

export function tablesOf(design: Design): Readonly<Record<string, TableSource>> {
  return isSolvedSheet(design) ? OF_SOLVES : TABLES[design.kind];
}
