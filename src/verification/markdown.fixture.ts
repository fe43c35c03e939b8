export const code = (words) => words.map((word) => `\`${word}\``).join(', ');

/** Without the padding that Prettier would add, which would be most of a generated page. */
export function table(headings, rows) {
  const lines = [headings, headings.map(() => '-'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  return ['<!-- prettier-ignore -->', ...lines].join('\n');
}

/** A written page, with new rows in the generated table that has these headings. */
export function withTable(page, headings, rows) {
  const start = page.indexOf(table(headings, []));
  if (start < 0) throw new Error(`The page has no generated table of ${headings.join(', ')}.`);
  return (
    page.slice(0, start) + page.slice(start).replace(/^(.+\n)+/, () => `${table(headings, rows)}\n`)
  );
}
