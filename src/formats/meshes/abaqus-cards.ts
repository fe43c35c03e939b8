// The syntax of an Abaqus input file: keyword lines with parameters, each followed by rows of data.
import { InputError } from '../../model/diagnostics';
import { forEachLine } from '../text';

/** Upper case, and without the blanks that Abaqus ignores. */
export interface Card {
  readonly keyword: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly line: number;
}

/** `isContinued` says that the row ends in a comma. */
export type RowReader = (fields: string[], line: number, isContinued: boolean) => void;

function cardOf(text: string, line: number): Card {
  const [keyword, ...rest] = text.slice(1).replace(/[\s"]/g, '').toUpperCase().split(',');
  const pairs = rest.map((parameter): [string, string] => {
    const [name, value = ''] = parameter.split('=');
    return [name, value];
  });
  return { keyword, parameters: new Map(pairs), line };
}

/** `open` gives the reader of a card's rows, or nothing for a card that is passed over. */
export function forEachCard(text: string, open: (card: Card) => RowReader | undefined): void {
  let heading: { parts: string[]; line: number } | undefined;
  let readRow: RowReader | undefined;

  function openHeading(): void {
    if (!heading) return;
    const card = cardOf(heading.parts.join(''), heading.line);
    heading = undefined;
    try {
      readRow = open(card);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.message, { line: card.line, ...error.place });
    }
  }

  forEachLine(text, (raw, line) => {
    const content = raw.trim();
    if (content === '' || content.startsWith('**')) return;
    if (heading?.parts.at(-1)?.endsWith(',') && /^[a-z]/i.test(content)) {
      heading.parts.push(content);
      return;
    }
    openHeading();
    if (content.startsWith('*')) {
      heading = { parts: [content], line };
    } else if (readRow) {
      const isContinued = content.endsWith(',');
      readRow((isContinued ? content.slice(0, -1) : content).split(','), line, isContinued);
    }
  });
  openHeading();
}
