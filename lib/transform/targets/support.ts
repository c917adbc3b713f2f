import type { CssNode, Declaration } from '../../ast/nodes.generated.js';
import { flagOf } from './features.js';
import { featuresOfSelector } from './selector-features.js';
import { rowOf, spellingsOf, type Span } from './table.js';
import { listTargets, type Target, type Targets } from './targets.js';
import { isUntracked } from './untracked-forms.js';
import { featuresOfDeclaration } from './value-features.js';

type Gap = readonly [from: number, to: number];

/** What is left of `gaps` outside `spans`. */
function uncovered(gaps: readonly Gap[], spans: readonly Span[]): readonly Gap[] {
  return spans.reduce<readonly Gap[]>(
    (left, span) =>
      left
        .flatMap(([from, to]): Gap[] => [
          [from, Math.min(to, span.from)],
          [Math.max(from, span.to), to],
        ])
        .filter(([from, to]) => from < to),
    gaps,
  );
}

const gapsOf = (target: Target, spans: readonly Span[]): readonly Gap[] =>
  uncovered([[target.version, Infinity]], spans);

/** What the targets make of one feature. */
interface Verdict {
  /** Every target is known to support it in full. */
  readonly full: boolean;
  /** The targets that are known not to have it. */
  readonly lacking: readonly Target[];
  /** `include` asks to treat it as lacking. */
  readonly forced: boolean;
  spellings?: readonly string[];
  narrowed?: Support;
}

/**
 * Answers what a set of browsers supports. A target stands for its version and all later ones. Features have names
 * such as `property.inset`, `property.display.flex`, `function.oklch`, `unit.dvh`, `selector.is` and `at-rule.layer`.
 * With no targets, every feature that the data knows is supported.
 */
export class Support {
  readonly targets: readonly Target[];
  private readonly include: number;
  private readonly verdicts = new Map<string, Verdict>();

  constructor(targets: readonly Target[], include: number) {
    this.targets = targets;
    this.include = include;
  }

  get hasTargets(): boolean {
    return this.targets.length > 0;
  }

  private judge(feature: string): Verdict {
    let verdict = this.verdicts.get(feature);
    if (verdict !== undefined) return verdict;
    const row = rowOf(feature);
    const failing = (counts: (span: Span) => boolean): Target[] =>
      row === null ? [] : this.targets.filter((target) => gapsOf(target, row[target.column].filter(counts)).length > 0);
    const forced = row !== null && this.include !== 0 && (this.include & flagOf(feature)) !== 0;
    const full = row !== null && !forced && failing((span) => !span.partial).length === 0;
    verdict = { full, forced, lacking: full ? [] : failing(() => true) };
    this.verdicts.set(feature, verdict);
    return verdict;
  }

  /** Whether every target is known to support a feature in full. False for a feature that the data does not have. */
  has(feature: string): boolean {
    return this.judge(feature).full;
  }

  /** Whether some target is known to lack a feature, or `include` says to act so. False for an unknown feature. */
  lacks(feature: string): boolean {
    const { forced, lacking } = this.judge(feature);
    return forced || lacking.length > 0;
  }

  /** The targets that are known to lack a feature under its standard name and under each of `spellings`. */
  lacking(feature: string, spellings: readonly string[] = []): readonly Target[] {
    const { lacking } = this.judge(feature);
    if (lacking.length === 0 || spellings.length === 0) return lacking;
    const others = spellingsOf(feature).filter(({ name }) => spellings.includes(name));
    const rows = [rowOf(feature)!, ...others.map(({ row }) => row)];
    return lacking.filter(
      (target) =>
        gapsOf(
          target,
          rows.flatMap((row) => row[target.column]),
        ).length > 0,
    );
  }

  /** The other names of a feature that some target needs. */
  neededSpellings(feature: string): readonly string[] {
    const verdict = this.judge(feature);
    if (verdict.spellings !== undefined) return verdict.spellings;
    const all = verdict.lacking.length === 0 ? [] : spellingsOf(feature);
    const needed = new Set<string>();
    for (const target of verdict.lacking) {
      const { column } = target;
      let gaps = gapsOf(target, rowOf(feature)![column]);
      // A browser's own prefix is older than the ones that it took over from others, and makes them needless.
      const own = all.filter(({ row }) => row[column].length > 0);
      for (const { name, row } of own.sort((a, b) => a.row[column][0].from - b.row[column][0].from)) {
        if (gaps.some(([from, to]) => row[column].some((span) => span.from < to && from < span.to))) needed.add(name);
        gaps = uncovered(gaps, row[column]);
      }
    }
    return (verdict.spellings = all.map(({ name }) => name).filter((name) => needed.has(name)));
  }

  /** Another name of a feature that every target has, if there is one. */
  commonSpelling(feature: string): string | undefined {
    if (!this.hasTargets) return undefined;
    return spellingsOf(feature).find(({ row }) =>
      this.targets.every((target) => gapsOf(target, row[target.column]).length === 0),
    )?.name;
  }

  /** The support of those versions of the targets that have all of `features`, as inside an `@supports` for them. */
  given(features: readonly string[]): Support {
    return features.reduce<Support>((support, feature) => support.having(feature), this);
  }

  /** The support of those versions of the targets that have one feature. */
  having(feature: string): Support {
    if (!this.lacks(feature)) return this;
    const verdict = this.judge(feature);
    if (verdict.narrowed !== undefined) return verdict.narrowed;
    const row = rowOf(feature)!;
    const targets = this.targets.flatMap(({ column, version }) => {
      const span = row[column].find(({ to }) => to > version);
      return span === undefined ? [] : [{ column, version: Math.max(version, span.from) }];
    });
    return (verdict.narrowed = new Support(targets, this.include & ~flagOf(feature)));
  }

  /**
   * Whether every target is known to support a property and each keyword, function, unit and notation of its value.
   * It does not say that the value is valid: that is the lexer's to tell.
   */
  declaration(node: Pick<Declaration, 'property' | 'value'>): boolean {
    let all = true;
    featuresOfDeclaration(node, (feature) => void (all &&= this.has(feature)));
    return all && !isUntracked(node);
  }

  /** Whether every target is known to support each part of a selector or selector list. */
  selector(node: CssNode): boolean {
    let all = true;
    featuresOfSelector(node, (feature) => void (all &&= this.has(feature)));
    return all;
  }
}

/** The support that the options describe. What `include` names, unless `exclude` does too, counts as lacking. */
export function supportFor(options: {
  targets?: Targets | undefined;
  include?: number | undefined;
  exclude?: number | undefined;
}): Support {
  return new Support(listTargets(options.targets), (options.include ?? 0) & ~(options.exclude ?? 0));
}
