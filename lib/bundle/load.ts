import type { CssNode } from '../ast/nodes.generated.js';
import { ADDITIONAL_DATA, additionalDataFor } from '../transform/additional-data.js';
import type { PassContext } from '../transform/context.js';
import { readImportRule } from '../transform/dependencies/import-rule.js';
import { CssModule } from '../transform/modules/css-module.js';
import { readDirectives } from '../transform/modules/directives.js';
import { modulesOf } from '../transform/modules/pass.js';
import { splitSheet } from '../transform/sheet-head.js';
import { readStyleSheet } from '../transform/stages.js';
import { describeFileError, readFileBytes } from '../validate/imports/node-files.js';
import { inheritedEncoding } from './encoding.js';
import { postorder, targetsOf, type Edge, type Graph, type Sheet } from './graph.js';
import { Budget } from './limits.js';
import type { BundleAsyncOptions } from './options.js';
import { andThen, attempt, orElse, type Outcome, type Pending } from './outcome.js';
import { identityOf, inputMapPath, isRemote, isRootRelative, pathsFromRoot, resolveOnDisk } from './resolve.js';

type Contents = string | Uint8Array;
type ReadFile = { name: string; identity: string; contents: Contents };
type Found = ReadFile | { external: string; isGuess?: true };

/** Something that was asked for, and what to do with the answer. */
interface Job {
  readonly outcome: Pending<unknown>;
  readonly take: (outcome: Outcome<unknown>) => void;
}

/**
 * Reads and parses every file once. A file is asked for as soon as it is known, but answers are taken in the order
 * of asking, so that neither the output nor the first error depends on timing.
 */
export class Loader {
  /** Taking a job may add more. */
  readonly jobs: Job[] = [];
  private readonly reads = new Map<string, Pending<Contents>>();
  private readonly sheets = new Map<string, Sheet>();
  /** Each text of additional data, with the files that have it. */
  private readonly data = new Map<string, { sheet: Sheet; users: Sheet[] }>();
  private readonly imports: Budget;

  constructor(
    private readonly options: BundleAsyncOptions,
    readonly context: PassContext,
  ) {
    this.imports = new Budget('maxImports', options, context);
    const { filename } = options;
    this.ask(this.read(filename), (outcome) => {
      if ('value' in outcome) return void this.sheetOf(outcome.value);
      const { error: cause } = outcome;
      const error = new Error(`Cannot read ${filename}: ${describeFileError(cause)}`, { cause });
      throw Object.assign(error, { fileName: filename, code: (cause as { code?: string } | null)?.code });
    });
  }

  /** The result, once every job is taken. */
  graph(): Graph {
    const files = [...this.sheets.values()];
    const data = [...this.data.values()].map(({ sheet }) => sheet);
    for (const { module } of postorder(data, targetsOf)) if (module) module.isShared = true;
    const sharedData: Sheet[] = [];
    for (const { sheet, users } of this.data.values()) {
      if (users.length > 1) sharedData.push(sheet);
      else users[0].edges.push({ rule: null, target: sheet, remote: null });
    }
    return { entry: files[0], sheets: [...data, ...files], sharedData };
  }

  private ask<Value>(outcome: Pending<Value>, take: (outcome: Outcome<Value>) => void): void {
    this.jobs.push({ outcome, take: take as Job['take'] });
  }

  private read(name: string): Pending<ReadFile> {
    const { resolver } = this.options;
    const identity = identityOf(name);
    if (!this.reads.has(identity))
      this.reads.set(
        identity,
        attempt(() => (resolver?.read ? resolver.read(name) : readFileBytes(name))),
      );
    return andThen(this.reads.get(identity)!, (contents): Outcome<ReadFile> =>
      typeof contents === 'string' || ArrayBuffer.isView(contents)
        ? { value: { name, identity, contents } }
        : { error: new TypeError('the resolver gave neither text nor bytes') },
    );
  }

  private find(url: string, from: string): Pending<Found> {
    if (isRemote(url)) return { value: { external: url } };
    const { options } = this;
    const { resolver } = options;
    if (!resolver?.resolve && isRootRelative(url)) return this.readFirst(pathsFromRoot(url, options), url);
    const resolved = attempt(() => (resolver?.resolve ? resolver.resolve(url, from) : resolveOnDisk(url, from)));
    return andThen(resolved, (resolution): Pending<Found> => {
      if (typeof resolution === 'string') return this.read(resolution);
      if (typeof resolution?.external === 'string') return { value: resolution };
      return { error: new TypeError('the resolver gave neither a name nor { external }') };
    });
  }

  /** An address that no file answers may still be one that the server knows. */
  private readFirst([path, ...rest]: string[], url: string): Pending<Found> {
    if (path === undefined) return { value: { external: url, isGuess: true } };
    return orElse<Found>(this.read(path), () => this.readFirst(rest, url));
  }

  private sheetOf({ name, identity, contents }: ReadFile, importer?: Sheet): Sheet {
    let sheet = this.sheets.get(identity);
    if (sheet) return sheet;
    this.sheets.set(identity, (sheet = this.parse(contents, name, name, importer)));
    this.addData(sheet);
    this.addInputMap(sheet);
    return sheet;
  }

  private parse(contents: Contents, name: string, base: string, importer?: Sheet): Sheet {
    const { context } = this;
    const environmentEncoding = importer && inheritedEncoding(contents, importer.file.encoding);
    const file = readStyleSheet(contents, name, context, { environmentEncoding });
    const module = this.options.cssModules ? new CssModule(file, modulesOf(context)) : null;
    if (module) readDirectives(module);
    const { imports, ...parts } = splitSheet(file.ast, context);
    const sheet: Sheet = { file, base, module, ...parts, edges: [] };
    for (const node of imports) {
      const rule = readImportRule(node, context);
      if (rule) this.follow(sheet, { rule, target: null, remote: null }, rule.address.value, node);
    }
    const requested = new Set<string>();
    for (const { from, node } of module?.requests ?? []) {
      if (!requested.has(from)) this.follow(sheet, { rule: null, target: null, remote: null }, from, node);
      requested.add(from);
    }
    return sheet;
  }

  private follow(sheet: Sheet, edge: Edge, url: string, place: CssNode): void {
    const { context } = this;
    this.imports.spend(1, place);
    sheet.edges.push(edge);
    this.ask(this.find(url, sheet.base), (outcome) => {
      if ('error' in outcome) {
        const message = `Cannot import "${url}": ${describeFileError(outcome.error)}`;
        if (this.options.errorRecovery) return context.warn('ResolverError', message, place);
        throw Object.assign(context.error('ResolverError', message, place), { cause: outcome.error });
      }
      if ('isGuess' in outcome.value)
        context.warn('UnresolvedImport', `No file answers "${url}", so it is left for the server`, place);
      if ('external' in outcome.value) return void (edge.remote = edge.rule && outcome.value.external);
      edge.target = this.sheetOf(outcome.value, sheet);
      if (!edge.rule && edge.target.module) sheet.module?.dependencies.set(url, edge.target.module);
    });
  }

  private addData(user: Sheet): void {
    const { filename } = user.file;
    const text = additionalDataFor(filename, this.context);
    if (text === '') return;
    if (!this.data.has(text)) {
      const name = this.data.size === 0 ? ADDITIONAL_DATA : `${ADDITIONAL_DATA}${this.data.size + 1}`;
      this.data.set(text, { sheet: this.parse(text, name, filename), users: [] });
    }
    this.data.get(text)!.users.push(user);
  }

  /** Packages often name a map that they do not ship, so a missing one only leaves the file as its own source. */
  private addInputMap({ file }: Sheet): void {
    const path = this.options.sourceMap && inputMapPath(file);
    if (!path) return;
    this.ask(this.read(path), (outcome) => {
      if ('error' in outcome) return;
      const { contents } = outcome.value;
      file.inputMap = typeof contents === 'string' ? contents : new TextDecoder().decode(contents);
    });
  }
}
