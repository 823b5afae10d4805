export const TAB_WIDTH = 4;

/** How wide a margin looks, with a tab stop every four columns. */
export function columnsOfMargin(margin: string): number {
  let columns = 0;
  for (const character of margin)
    columns += character === '\t' ? TAB_WIDTH - (columns % TAB_WIDTH) : 1;
  return columns;
}
