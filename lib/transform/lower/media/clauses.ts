// Any media condition can be said in the syntax of Media Queries 3, with no copy of the rule's contents: a list is an
// "or", nested rules are an "and", and `not all and …` negates. So conditions are kept in conjunctive normal form.
// Each step also holds in the three-valued logic that unknown features bring.

/** One query of Media Queries 3. */
interface Query {
  readonly modifier: '' | 'only' | 'not';
  /** `all` if the query names none. */
  readonly type: string;
  readonly features: readonly string[];
}

/** Lists of queries. It matches if some query of each list does. */
export type Clauses = ReadonlyArray<readonly Query[]>;

/** Pays for characters that are about to be written. */
export type Spend = (characters: number) => void;

export const ALWAYS: Clauses = [];
export const NEVER: Clauses = [[]];

/** Up to this many queries, one list is shorter than two nested rules. */
const MAX_PRODUCT = 16;

export const featureClauses = (feature: string): Clauses => [[{ modifier: '', type: 'all', features: [feature] }]];

function printQuery({ modifier, type, features }: Query): string {
  const head = modifier === '' ? type : `${modifier} ${type}`;
  return (head === 'all' && features.length > 0 ? features : [head, ...features]).join(' and ');
}

/** The text of each list, outermost first. */
export function printClauses(clauses: Clauses): string[] {
  if (clauses.some((list) => list.length === 0)) return ['not all'];
  return clauses.length === 0 ? ['all'] : clauses.map((list) => [...new Set(list.map(printQuery))].join(','));
}

/** About the length of the clauses' text. */
export function sizeOf(clauses: Clauses): number {
  let size = 1;
  for (const list of clauses) {
    for (const { type, features } of list) size += features.reduce((sum, text) => sum + text.length, type.length);
  }
  return size;
}

function joinQueries(a: Query, b: Query): Query[] {
  if (a.type !== b.type && a.type !== 'all' && b.type !== 'all') return [];
  const features = [...new Set([...a.features, ...b.features])];
  return [{ modifier: a.modifier || b.modifier, type: a.type === 'all' ? b.type : a.type, features }];
}

/** Matches where all of `terms` do. */
export function allOf(terms: readonly Clauses[], spend: Spend): Clauses {
  let merged: readonly Query[] | null = null;
  const others: Array<readonly Query[]> = [];
  for (const list of terms.flat()) {
    if (list.some(({ modifier }) => modifier === 'not') || list.length * (merged?.length ?? 0) > MAX_PRODUCT) {
      others.push(list);
    } else {
      merged = merged === null ? list : merged.flatMap((a) => list.flatMap((b) => joinQueries(a, b)));
      spend(sizeOf([merged]));
    }
  }
  return merged === null ? others : [merged, ...others];
}

/** Matches where any of `terms` does. */
export function anyOf(terms: readonly Clauses[], spend: Spend): Clauses {
  let product: Query[][] = [[]];
  for (const term of terms) {
    spend(sizeOf(term) * product.length);
    if (term.length === 1) {
      for (const list of product) for (const query of term[0]) list.push(query);
    } else {
      spend(sizeOf(product) * term.length);
      product = product.flatMap((list) => term.map((other) => [...list, ...other]));
    }
  }
  return product;
}

/** Matches where `clauses` do not. */
export function negate(clauses: Clauses, spend: Spend): Clauses {
  const flip = (query: Query): Clauses => [[{ ...query, modifier: query.modifier === 'not' ? '' : 'not' }]];
  const negatedLists = clauses.map((list) => allOf(list.map(flip), spend));
  return anyOf(negatedLists, spend);
}
