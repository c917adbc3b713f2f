// Which columns a table's cells are in, for `||` and `:nth-col()`. https://html.spec.whatwg.org/#forming-a-table
import { inherited, type Tree, type TreeNode } from '../tree.js';

/** From the first column, counted from 0, up to the one after the last. */
type Span = readonly [start: number, end: number];

interface Grid {
  cells: Map<TreeNode, Span>;
  columns: Map<TreeNode, Span>;
  width: number;
}

const MAX_SPAN = 1000;

function spanOf(tree: Tree, element: TreeNode, attribute: string): number {
  return Math.min(Math.max(parseInt(tree.attribute(element, attribute) ?? '', 10) || 1, 1), MAX_SPAN);
}

const childrenNamed = (tree: Tree, parent: TreeNode, ...names: string[]): TreeNode[] =>
  tree.children(parent).filter((child) => names.includes(tree.htmlName(child)));

function addColumns(tree: Tree, table: TreeNode, grid: Grid): void {
  for (const group of childrenNamed(tree, table, 'colgroup', 'col')) {
    const start = grid.width;
    for (const column of childrenNamed(tree, group, 'col')) {
      grid.columns.set(column, [grid.width, (grid.width += spanOf(tree, column, 'span'))]);
    }
    if (grid.width === start) grid.width += spanOf(tree, group, 'span');
    grid.columns.set(group, [start, grid.width]);
  }
}

function addRows(tree: Tree, group: TreeNode, grid: Grid): void {
  /** For each column, the first row that a cell from above leaves free. */
  const freeFrom: number[] = [];
  childrenNamed(tree, group, 'tr').forEach((row, rowIndex) => {
    let column = 0;
    for (const cell of childrenNamed(tree, row, 'td', 'th')) {
      while (freeFrom[column] > rowIndex) column++;
      const end = column + spanOf(tree, cell, 'colspan');
      const rows = parseInt(tree.attribute(cell, 'rowspan') ?? '', 10);
      grid.cells.set(cell, [column, end]);
      for (; column < end; column++) freeFrom[column] = rows === 0 ? Infinity : rowIndex + (rows || 1);
    }
    grid.width = Math.max(grid.width, column);
  });
}

function formTable(tree: Tree, table: TreeNode): Grid {
  const grid: Grid = { cells: new Map(), columns: new Map(), width: 0 };
  addColumns(tree, table, grid);
  for (const group of [table, ...childrenNamed(tree, table, 'thead', 'tbody', 'tfoot')]) addRows(tree, group, grid);
  return grid;
}

const ownGrid = (tree: Tree, element: TreeNode): Grid | undefined =>
  tree.htmlName(element) === 'table' ? formTable(tree, element) : undefined;

const gridAround = (tree: Tree, element: TreeNode): Grid | null => inherited<Grid | null>(tree, element, ownGrid, null);

function overlapping(span: Span | undefined, others: Map<TreeNode, Span> | undefined): TreeNode[] {
  if (!span || !others) return [];
  return [...others].filter(([, [start, end]]) => start < span[1] && span[0] < end).map(([element]) => element);
}

export function columnsOfCell(tree: Tree, cell: TreeNode): TreeNode[] {
  const grid = gridAround(tree, cell);
  return overlapping(grid?.cells.get(cell), grid?.columns);
}

export function cellsOfColumn(tree: Tree, column: TreeNode): TreeNode[] {
  const grid = gridAround(tree, column);
  return overlapping(grid?.columns.get(column), grid?.cells);
}

/** The numbers, from 1, of the columns that a cell spans. */
export function columnPositions(tree: Tree, cell: TreeNode, fromEnd: boolean): number[] {
  const grid = gridAround(tree, cell);
  const [start, end] = grid?.cells.get(cell) ?? [0, 0];
  return Array.from({ length: end - start }, (_, index) => (fromEnd ? grid!.width - start - index : start + index + 1));
}
