import { sideFamilies } from '../../../../data/lowerings.js';

/** A flow-relative longhand's physical twin in horizontal text, left to right and right to left. */
type Twins = readonly [ltr: string, rtl: string];

const sides: Readonly<Record<string, Twins>> = {
  'block-start': ['top', 'top'],
  'block-end': ['bottom', 'bottom'],
  'inline-start': ['left', 'right'],
  'inline-end': ['right', 'left'],
};

interface LogicalProperties {
  readonly twins: Map<string, Twins>;
  /** The start and end of each shorthand for an axis. */
  readonly ends: Map<string, readonly [start: string, end: string]>;
}

function list(): LogicalProperties {
  const table: LogicalProperties = { twins: new Map(), ends: new Map() };
  const add = (logical: string, physical: string, [ltr, rtl]: Twins): unknown =>
    table.twins.set(logical, [physical.replace('*', ltr), physical.replace('*', rtl)]);
  for (const [logical, physical] of sideFamilies) {
    const named = (side: string): string => logical.replace('*', side);
    for (const [side, twins] of Object.entries(sides)) add(named(side), physical, twins);
    for (const axis of ['block', 'inline']) table.ends.set(named(axis), [named(`${axis}-start`), named(`${axis}-end`)]);
  }
  for (const bound of ['', 'min-', 'max-']) {
    add(`${bound}inline-size`, `${bound}*`, ['width', 'width']);
    add(`${bound}block-size`, `${bound}*`, ['height', 'height']);
  }
  for (const block of ['start', 'end']) {
    for (const inline of ['start', 'end']) {
      const corner = `border-${sides[`block-${block}`][0]}-*-radius`;
      add(`border-${block}-${inline}-radius`, corner, sides[`inline-${inline}`]);
    }
  }
  return table;
}

let properties: LogicalProperties | undefined;

/** https://drafts.csswg.org/css-logical/#box */
export const logicalProperties = (): LogicalProperties => (properties ??= list());
