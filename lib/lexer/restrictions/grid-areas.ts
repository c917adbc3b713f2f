// https://drafts.csswg.org/css-grid-2/#grid-template-areas-property
import { Char, isName, isWhiteSpace } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { Check } from '../restriction.js';

/** The columns of a named area, and the last row that it has been seen in. */
interface Area {
  start: number;
  end: number;
  row: number;
}

const isDot = (code: number): boolean => code === Char.Dot;

/** A row's cells, with `''` for an empty one. Null if the row has a character that is no part of a cell. */
function readCells(row: string): string[] | null {
  const cells: string[] = [];
  for (let offset = 0; offset < row.length;) {
    const start = offset;
    const code = row.charCodeAt(offset++);
    if (isWhiteSpace(code)) continue;
    const continues = isDot(code) ? isDot : isName;
    if (!continues(code)) return null;
    while (offset < row.length && continues(row.charCodeAt(offset))) offset++;
    cells.push(isDot(code) ? '' : row.slice(start, offset));
  }
  return cells;
}

/** Adds a row to the areas, and tells whether each is still a filled rectangle. */
function extendAreas(areas: Map<string, Area>, cells: string[], row: number): boolean {
  for (let start = 0, end = 0; start < cells.length; start = end) {
    const name = cells[start];
    while (cells[end] === name) end++;
    if (name === '') continue;
    const area = areas.get(name);
    if (area !== undefined && (area.start !== start || area.end !== end || area.row !== row - 1)) return false;
    areas.set(name, { start, end, row });
  }
  return true;
}

/** The strings among the tokens are rows of equal length, whose named areas are rectangles. */
export const gridAreas: Check = (tokens) => {
  const areas = new Map<string, Area>();
  let columns = 0;
  return tokens
    .filter(({ type }) => type === Token.String)
    .find(({ value }, row) => {
      const cells = readCells(value);
      if (cells === null || cells.length === 0) return true;
      columns ||= cells.length;
      return cells.length !== columns || !extendAreas(areas, cells, row);
    });
};
