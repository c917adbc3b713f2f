import { decodeIdent } from '../../ast/escapes.js';
import { isCustomProperty, property } from '../../ast/names.js';
import { isOperator, keywordOf } from '../../ast/node-kinds.js';
import type { CssNode, Declaration } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { walk } from '../../walker/index.js';
import type { Root } from '../context.js';
import { testsOf } from '../targets/supports-tests.js';

/** What the whole stylesheet does that decides whether a lowering in one place is exact. */
export interface Survey {
  /** Some text may run vertically. */
  setsWritingMode: boolean;
  /** Direction may come from CSS, and not only from `dir` attributes. */
  setsDirection: boolean;
  /** `unknown`: some `color-scheme` is not plain keywords. */
  colorScheme: 'unset' | 'keywords' | 'unknown';
  /** Some transition longhand pairs a list of values with the list of properties. */
  pairsTransitions: boolean;
  /** Some `transition` is a list, whose durations a `transition-property` may be paired with. */
  listsTransitions: boolean;
  /** The properties that some `@supports not` tests. */
  readonly negatedTests: Set<string>;
  /** The custom properties whose text some `@container style()` compares. */
  readonly queriedProperties: Set<string>;
}

const isList = (value: Declaration['value']): boolean =>
  value.type === 'Value' && value.children.some((node) => isOperator(node, ','));

function note({ property: name, value }: Declaration, survey: Survey): void {
  switch (property(canonicalName(name)).basename) {
    case 'writing-mode':
      survey.setsWritingMode ||= value.type === 'Raw' || keywordOf(value.children.first) !== 'horizontal-tb';
      break;
    case 'direction':
      survey.setsDirection = true;
      break;
    case 'color-scheme':
      if (value.type === 'Raw' || value.children.some((node) => node.type !== 'Identifier')) {
        survey.colorScheme = 'unknown';
      } else if (survey.colorScheme === 'unset') {
        survey.colorScheme = 'keywords';
      }
      break;
    case 'transition':
      survey.listsTransitions ||= isList(value);
      break;
    case 'transition-behavior':
    case 'transition-delay':
    case 'transition-duration':
    case 'transition-timing-function':
      survey.pairsTransitions ||= isList(value);
  }
}

function noteQueries(prelude: CssNode, { queriedProperties }: Survey): void {
  walk(prelude, (node) => {
    if (node.type === 'Declaration' && isCustomProperty(node.property))
      queriedProperties.add(decodeIdent(node.property));
  });
}

/** Reads the stylesheet once, before anything is lowered. */
export function surveySheet(root: Root): Survey {
  const survey: Survey = {
    setsWritingMode: false,
    setsDirection: false,
    colorScheme: 'unset',
    pairsTransitions: false,
    listsTransitions: false,
    negatedTests: new Set(),
    queriedProperties: new Set(),
  };
  walk(root, { visit: 'Declaration', enter: (node) => note(node, survey) });
  walk(root, {
    visit: 'Atrule',
    enter(node) {
      if (canonicalName(node.name) === 'container' && node.prelude !== null) noteQueries(node.prelude, survey);
      for (const { test, isNegated } of testsOf(node)) {
        if (!isNegated || test.type !== 'SupportsDeclaration') continue;
        survey.negatedTests.add(canonicalName(test.declaration.property));
      }
    },
  });
  return survey;
}
