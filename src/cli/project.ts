// Projects. This is loaded only for one, since the app's schema and store take time to load.
import { isShell } from '../elements/kinds';
import { writeRst } from '../formats/rst';
import type { Content } from '../formats/writers';
import { InputError, note, warning, type Diagnostic } from '../model/diagnostics';
import { guessUnitSet } from '../model/unit-guess';
import { APP_UNITS, convertModel, UNIT_SETS, unitSetNamed } from '../model/unit-sets';
import { PROJECT_VERSION, projectFileText, type Project } from '../store/project';
import { checkProject, readProject } from '../store/project-reader';
import { FIRST_VIEW } from '../store/view';
import { MOST_STUDIED, studyOf } from '../worker/protocol';

function designIn(bytes: Uint8Array, name: string): Project['design'] {
  try {
    return readProject(bytes).design;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name} was not opened. ${error.message}`);
  }
}

export function projectContent(
  bytes: Uint8Array,
  name: string,
): Content & { diagnostics: Diagnostic[] } {
  const { kind, model, analysis, study, holding, resultFile } = designIn(bytes, name);
  const usual = kind === 'sheet' ? 'eens' : 'static';
  const hasMore = holding ?? resultFile ?? (study?.isPlane || study?.divisions);
  const message =
    'Only the project’s model is read. To include its holding, plane bracing, divisions or result file, export it from the app.';
  return {
    model,
    units: APP_UNITS,
    analysis: { ...study, kind: analysis ?? usual },
    diagnostics: hasMore ? [warning(message)] : [],
  };
}

/** A project is in mm, N and MPa, whatever its source was in. */
export function projectFile(content: Content): { text: string; remarks: Diagnostic[] } {
  const { model, results, analysis } = content;
  const named = unitSetNamed(content.units);
  const units = named ?? guessUnitSet(model);
  const isRecorded = results?.some(({ kind }) => kind !== 'eens');
  const hasShells = model.elements.ids.some((_, element) => isShell(model, element));
  const project: Project = {
    format: 'camber',
    version: PROJECT_VERSION,
    design: {
      kind: hasShells || isRecorded ? 'sheet' : 'frame',
      model: convertModel(model, units, APP_UNITS),
      analysis: analysis?.kind === 'eens' ? undefined : analysis?.kind,
      study: analysis && studyOf(analysis),
      sourceUnits: units,
      resultFile: results && isRecorded ? writeRst(results, { units: content.units }) : undefined,
      ...{ probes: [], diagnostics: [], kept: [] },
    },
    view: FIRST_VIEW,
  };
  // A deck may leave what no project can hold, such as elements whose type it has deleted.
  checkProject(project);
  const guess = `The input does not name its units, and is taken to be in ${UNIT_SETS[units].label}.`;
  const fewer = `The project asks for the first ${MOST_STUDIED.modes} modes, the most that the app shows.`;
  const remarks = [
    ...(named ? [] : [warning(guess)]),
    ...((analysis?.modeCount ?? 0) > MOST_STUDIED.modes ? [note(fewer)] : []),
  ];
  return { text: projectFileText(project), remarks };
}
