/** One link of a `List`. */
export interface ListItem<TData> {
  prev: ListItem<TData> | null;
  next: ListItem<TData> | null;
  data: TData;
}

/** A callback that gets each element, its link and the list. */
export type IteratorFn<TData, TResult, TContext = List<TData>> = (
  this: TContext,
  data: TData,
  item: ListItem<TData>,
  list: List<TData>,
) => TResult;
/** An `IteratorFn` that narrows the element's type. */
export type FilterFn<TData, TResult extends TData, TContext = List<TData>> = (
  this: TContext,
  data: TData,
  item: ListItem<TData>,
  list: List<TData>,
) => data is TResult;
/** The callback of `reduce`. */
export type ReduceFn<TData, TValue, TContext = List<TData>> = (
  this: TContext,
  accumulator: TValue,
  data: TData,
  item: ListItem<TData>,
  list: List<TData>,
) => TValue;

/** Where a running iteration goes next. The list updates it, which makes changes during an iteration safe. */
export interface ListCursor<TData> {
  prev: ListItem<TData> | null;
  next: ListItem<TData> | null;
  /** The iteration around this one on the same list. */
  cursor: ListCursor<TData> | null;
}

type Link<TData> = ListItem<TData> | null;

/** The doubly linked list that holds a node's children. It may be changed while it is iterated. */
export class List<TData> {
  head: ListItem<TData> | null = null;
  tail: ListItem<TData> | null = null;
  /** @internal */
  cursor: ListCursor<TData> | null = null;

  /** A link that is in no list yet. */
  static createItem<T>(data: T): ListItem<T> {
    return { prev: null, next: null, data };
  }

  /** A link that is in no list yet. */
  createItem(data: TData): ListItem<TData> {
    return List.createItem(data);
  }

  /** @internal */
  allocateCursor(prev: Link<TData>, next: Link<TData>): ListCursor<TData> {
    return (this.cursor = { prev, next, cursor: this.cursor });
  }

  /** @internal */
  releaseCursor(): void {
    this.cursor = this.cursor?.cursor ?? null;
  }

  /** @internal */
  updateCursors(oldPrev: Link<TData>, newPrev: Link<TData>, oldNext: Link<TData>, newNext: Link<TData>): void {
    for (let { cursor } = this; cursor !== null; cursor = cursor.cursor) {
      if (cursor.prev === oldPrev) cursor.prev = newPrev;
      if (cursor.next === oldNext) cursor.next = newNext;
    }
  }

  *[Symbol.iterator](): IterableIterator<TData> {
    const cursor = this.allocateCursor(null, this.head);
    try {
      for (let item; (item = cursor.next) !== null;) {
        cursor.next = item.next;
        yield item.data;
      }
    } finally {
      dropCursor(this, cursor);
    }
  }

  /** The number of elements, counted on each call. */
  get size(): number {
    let size = 0;
    for (let item = this.head; item !== null; item = item.next) size++;
    return size;
  }

  get isEmpty(): boolean {
    return this.head === null;
  }

  get first(): TData | null {
    return this.head && this.head.data;
  }

  get last(): TData | null {
    return this.tail && this.tail.data;
  }

  /** Replaces the contents with the array's elements. */
  fromArray(array: Iterable<TData>): List<TData> {
    const elements = Array.isArray(array) ? (array as TData[]) : [...array];
    this.clear();
    for (const data of elements) this.push(data);
    return this;
  }

  toArray(): TData[] {
    const array: TData[] = [];
    for (let item = this.head; item !== null; item = item.next) array.push(item.data);
    return array;
  }

  toJSON(): TData[] {
    return this.toArray();
  }

  forEach<TContext = List<TData>>(visit: IteratorFn<TData, void, TContext>, context?: TContext): void {
    iterate(this, this.head, false, false, visit, context);
  }

  forEachRight<TContext = List<TData>>(visit: IteratorFn<TData, void, TContext>, context?: TContext): void {
    iterate(this, this.tail, true, false, visit, context);
  }

  /** Goes forward from `start` until `visit` returns a true value. */
  nextUntil<TContext = List<TData>>(
    start: Link<TData>,
    visit: IteratorFn<TData, unknown, TContext>,
    context?: TContext,
  ): void {
    iterate(this, start, false, true, visit, context);
  }

  /** Goes backward from `start` until `visit` returns a true value. */
  prevUntil<TContext = List<TData>>(
    start: Link<TData>,
    visit: IteratorFn<TData, unknown, TContext>,
    context?: TContext,
  ): void {
    iterate(this, start, true, true, visit, context);
  }

  reduce<TValue, TContext = List<TData>>(
    step: ReduceFn<TData, TValue, TContext>,
    initial: TValue,
    context?: TContext,
  ): TValue {
    return fold(this, false, step, initial, context);
  }

  reduceRight<TValue, TContext = List<TData>>(
    step: ReduceFn<TData, TValue, TContext>,
    initial: TValue,
    context?: TContext,
  ): TValue {
    return fold(this, true, step, initial, context);
  }

  some<TContext = List<TData>>(test: IteratorFn<TData, unknown, TContext>, context?: TContext): boolean {
    return iterate(this, this.head, false, true, test, context);
  }

  map<TContext, TResult>(convert: IteratorFn<TData, TResult, TContext>, context: TContext): List<TResult>;
  map<TResult>(convert: IteratorFn<TData, TResult>): List<TResult>;
  map<TResult>(convert: IteratorFn<TData, TResult>, context: List<TData> = this): List<TResult> {
    const result = new List<TResult>();
    this.forEach((data, item) => result.push(convert.call(context, data, item, this)));
    return result;
  }

  filter<TContext, TResult extends TData>(test: FilterFn<TData, TResult, TContext>, context: TContext): List<TResult>;
  filter<TResult extends TData>(test: FilterFn<TData, TResult>): List<TResult>;
  filter<TContext = List<TData>>(test: IteratorFn<TData, unknown, TContext>, context?: TContext): List<TData>;
  filter(test: IteratorFn<TData, unknown>, context: List<TData> = this): List<TData> {
    const result = new List<TData>();
    this.forEach((data, item) => {
      if (test.call(context, data, item, this)) result.push(data);
    });
    return result;
  }

  clear(): void {
    this.head = this.tail = null;
    for (let { cursor } = this; cursor !== null; cursor = cursor.cursor) cursor.prev = cursor.next = null;
  }

  /** A new list of the same elements. */
  copy(): List<TData> {
    return new List<TData>().fromArray(this.toArray());
  }

  prepend(item: ListItem<TData>): List<TData> {
    return this.insert(item, this.head);
  }

  prependData(data: TData): List<TData> {
    return this.prepend(List.createItem(data));
  }

  append(item: ListItem<TData>): List<TData> {
    return this.insert(item);
  }

  appendData(data: TData): List<TData> {
    return this.insert(List.createItem(data));
  }

  /** Puts `item` ahead of `before`, or at the end. */
  insert(item: ListItem<TData>, before: Link<TData> = null): List<TData> {
    splice(this, item, item, before);
    return this;
  }

  insertData(data: TData, before?: Link<TData>): List<TData> {
    return this.insert(List.createItem(data), before);
  }

  remove(item: ListItem<TData>): ListItem<TData> {
    const { prev, next } = item;
    if ((prev === null && this.head !== item) || (next === null && this.tail !== item)) {
      throw new Error("item doesn't belong to list");
    }
    this.updateCursors(item, prev, item, next);
    if (prev === null) this.head = next;
    else prev.next = next;
    if (next === null) this.tail = prev;
    else next.prev = prev;
    item.prev = item.next = null;
    return item;
  }

  push(data: TData): void {
    const prev = this.tail;
    const item: ListItem<TData> = { prev, next: null, data };
    if (prev === null) this.head = item;
    else prev.next = item;
    this.tail = item;
    if (this.cursor !== null) this.updateCursors(prev, item, null, item);
  }

  pop(): ListItem<TData> | null {
    return this.tail && this.remove(this.tail);
  }

  unshift(data: TData): void {
    this.prependData(data);
  }

  shift(): ListItem<TData> | null {
    return this.head && this.remove(this.head);
  }

  /** Moves all of `list` to the start of this one. */
  prependList(list: List<TData>): List<TData> {
    return this.insertList(list, this.head);
  }

  /** Moves all of `list` to the end of this one. */
  appendList(list: List<TData>): List<TData> {
    return this.insertList(list);
  }

  /** Moves all of `list` ahead of `before`, or to the end. */
  insertList(list: List<TData>, before: Link<TData> = null): List<TData> {
    if (list.head !== null && list.tail !== null) {
      splice(this, list.head, list.tail, before);
      list.head = list.tail = null;
    }
    return this;
  }

  /** Puts a link, or all of a list, in the place of `oldItem`. */
  replace(oldItem: ListItem<TData>, replacement: List<TData> | ListItem<TData>): void {
    if ('head' in replacement) this.insertList(replacement, oldItem);
    else this.insert(replacement, oldItem);
    this.remove(oldItem);
  }
}

function splice<TData>(list: List<TData>, first: ListItem<TData>, last: ListItem<TData>, before: Link<TData>): void {
  const prev = before === null ? list.tail : before.prev;
  if (prev === null && list.head !== before) throw new Error("before doesn't belong to list");
  list.updateCursors(prev, last, before, first);
  first.prev = prev;
  last.next = before;
  if (prev === null) list.head = first;
  else prev.next = first;
  if (before === null) list.tail = last;
  else before.prev = last;
}

/** Iterators may finish in any order, so the cursor is not always the innermost. */
function dropCursor<TData>(list: List<TData>, dropped: ListCursor<TData>): void {
  let holder: { cursor: ListCursor<TData> | null } = list;
  while (holder.cursor !== null && holder.cursor !== dropped) holder = holder.cursor;
  if (holder.cursor !== null) holder.cursor = dropped.cursor;
}

/** Returns whether `visit` stopped the iteration. */
function iterate<TData, TContext>(
  list: List<TData>,
  start: Link<TData>,
  backward: boolean,
  stoppable: boolean,
  visit: IteratorFn<TData, unknown, TContext>,
  context: TContext | undefined,
): boolean {
  const self = (context === undefined ? list : context) as TContext;
  const cursor = list.allocateCursor(start, start);
  try {
    for (let item; (item = backward ? cursor.prev : cursor.next) !== null;) {
      cursor.prev = item.prev;
      cursor.next = item.next;
      if (visit.call(self, item.data, item, list) && stoppable) return true;
    }
    return false;
  } finally {
    dropCursor(list, cursor);
  }
}

function fold<TData, TValue, TContext>(
  list: List<TData>,
  backward: boolean,
  step: ReduceFn<TData, TValue, TContext>,
  value: TValue,
  context: TContext | undefined,
): TValue {
  function visit(this: TContext, data: TData, item: ListItem<TData>): void {
    value = step.call(this, value, data, item, list);
  }
  iterate(list, backward ? list.tail : list.head, backward, false, visit, context);
  return value;
}

/** A list of one element. */
export function listOf<TData>(data: TData): List<TData> {
  const list = new List<TData>();
  list.push(data);
  return list;
}
