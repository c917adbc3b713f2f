// The items of a block or a stylesheet, each in its old place or in one like its neighbours'.
import { needsSemicolon } from '../ast/block-contents.js';
import type { Block, CssNode, DeclarationList, StyleSheet } from '../ast/nodes.generated.js';
import { findPlaces, originOf } from './origin.js';
import { hasLineEnd, type Place } from './places.js';
import type { Source } from './source.js';

export interface ItemWriter {
  source: Source;
  /** Adds text that is new or has moved. */
  write(text: string): void;
  /** Adds text that stood after the last item, and so may follow one that the end of the input left open. */
  writeTail(text: string): void;
  node(node: CssNode, margin: string): void;
}

type Container = Block | DeclarationList | StyleSheet;

const marginOf = (space: string): string | undefined => /[\r\n\f]([ \t]*)$/.exec(space)?.[1];
const lineEnds = (space: string): number => space.split('\n').length;

/** What must follow an item before another may. */
function terminatorOf(item: CssNode, container: Container): string {
  if (item.type === 'Raw' && container.type === 'StyleSheet') return originOf(item) || needsSemicolon(item) ? '{}' : '';
  return needsSemicolon(item) ? ';' : '';
}

/** The white space before an item that has no place, given that before a neighbour. */
function newSpace(
  item: CssNode,
  sample: string | undefined,
  margin: string,
  isTopLevel: boolean,
  source: Source,
): string {
  if (sample === undefined) {
    const isApart = isTopLevel && 'block' in item && item.block !== null;
    return source.isCompact ? '' : source.lineEnd.repeat(isApart ? 2 : 1) + margin;
  }
  const isOneLine = !('block' in item && item.block);
  return isOneLine && hasLineEnd(sample) ? source.lineEnd + (marginOf(sample) ?? '') : sample;
}

/** `margin` is the indentation of the line that the container starts on. */
export function printItems(container: Container, places: Place[], tail: string, margin: string, out: ItemWriter): void {
  const { source } = out;
  const items = [...container.children];
  const past = (originOf(container)?.fields.children ?? []) as CssNode[];
  const isBlock = container.type === 'Block';
  const taken = findPlaces(
    items,
    past,
    (item, gone) => (item.type === 'Declaration') === (gone.type === 'Declaration'),
  );
  const kept = new Set(taken);
  const lastDeclaration = places[past.findLastIndex((item) => item.type === 'Declaration')] as Place | undefined;
  const endsWithSemicolon = lastDeclaration ? lastDeclaration.semicolon !== '' : !source.isCompact;
  /** The first item's space tells how items are parted only if it is in a block and starts a line. */
  const spaceAt = (index: number): string | undefined => {
    const space = places[index]?.space as string | undefined;
    if (index > 0 || space === undefined || (isBlock && hasLineEnd(space))) return space;
    if (places.length > 1) return places[1].space;
    return container.type === 'StyleSheet' ? undefined : source.isCompact ? '' : ' ';
  };
  let itemMargin = isBlock ? margin + source.indent : margin;
  let isFirst = true;
  let passed = 0;
  let neighbour = 0;
  let freedSpace = '';

  const writeSpace = (space: string): void => {
    out.write(isFirst && (places.length > 0 || !isBlock) ? (places[0]?.space ?? '') : space);
    isFirst = false;
  };
  /** The comments of removed items stay. So does a blank line that was above one. */
  const passRemoved = (limit: number): void => {
    for (; passed < limit; passed++) {
      if (kept.has(passed)) continue;
      const { space, comments, remark } = places[passed];
      const text = (comments + remark.trimStart()).trimEnd();
      if (text !== '') writeSpace(space);
      else if (passed > 0 && lineEnds(space) > lineEnds(freedSpace)) freedSpace = space;
      out.write(text);
    }
  };

  if (items.length > 0 && places.length === 0 && tail.trimEnd().endsWith('*/')) {
    out.write(tail.trimEnd());
    tail = tail.slice(tail.trimEnd().length);
    isFirst = false;
  }
  items.forEach((item, index) => {
    const place = places[taken[index]] as Place | undefined;
    if (place) passRemoved((neighbour = taken[index]));
    const ownSpace =
      place && taken[index] > 0 ? place.space : newSpace(item, spaceAt(neighbour), itemMargin, !isBlock, source);
    writeSpace(lineEnds(freedSpace) > lineEnds(ownSpace) ? freedSpace : ownSpace);
    freedSpace = '';
    itemMargin = marginOf(ownSpace + (place?.comments ?? '')) ?? itemMargin;
    out.write(place?.comments ?? '');
    out.node(item, itemMargin);
    const isLast = index === items.length - 1;
    const wantsEnd = !isLast || (item.type === 'Declaration' && !place && endsWithSemicolon);
    if (place?.semicolon) out.write(place.semicolon);
    else if (wantsEnd) out.write(terminatorOf(item, container));
    if (isLast) out.writeTail(place?.remark ?? '');
    else out.write(place?.remark ?? '');
  });
  passRemoved(places.length);
  const opensUp = places.length === 0 && items.length > 0 && isBlock && !source.isCompact && !hasLineEnd(tail);
  out.writeTail(opensUp ? source.lineEnd + margin : isFirst && !isBlock && places.length > 0 ? tail.trimStart() : tail);
}
