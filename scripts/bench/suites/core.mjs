import { frameworks } from '../../stylesheets.mjs';

const count = () => void (count.calls = (count.calls + 1) | 0);
/** Reading a character makes V8 join the pieces of a string. */
const print = (library, ast) => library.generate(ast).charCodeAt(0);

/** A job that takes the same code for each library. `prepare` is not timed. */
function job(name, run, { prepare = frameworks, others = [], ...options } = {}) {
  const setUp = (label) => async () => {
    const library = await import(label);
    const inputs = await Promise.resolve(prepare(library));
    return () => inputs.map((input) => run(library, input));
  };
  const contenders = Object.fromEntries(['css-grove', 'css-tree', ...others].map((label) => [label, setUp(label)]));
  return { name, contenders, ...options };
}

const trees = (library) => frameworks().map((css) => library.parse(css));
const textsOf = (type) => async () => {
  const { parse, findAll, generate } = await import('css-tree');
  return findAll(parse(frameworks()[0]), (node) => node.type === type).map((node) => generate(node));
};
const others = ['postcss', '@projectwallace/css-parser'];
const parseOnly = ({ parse }, css, options) => void parse(css, options);

export default [
  job('tokenize', ({ tokenize }, css) => tokenize(css, count), { rounds: 40 }),
  job('parse', parseOnly, { others }),
  job('parse Bootstrap alone', parseOnly, { prepare: () => frameworks().slice(0, 1), rounds: 40 }),
  job('parse ten Bootstraps in one file', parseOnly, { prepare: () => [frameworks()[0].repeat(10)], rounds: 4 }),
  job('parse with positions', (library, css) => parseOnly(library, css, { positions: true })),
  job("parse Bootstrap's selectors, one a call", (library, css) => parseOnly(library, css, { context: 'selector' }), {
    prepare: textsOf('Selector'),
    rounds: 20,
  }),
  job("parse Bootstrap's values, one a call", (library, css) => parseOnly(library, css, { context: 'value' }), {
    prepare: textsOf('Value'),
    rounds: 20,
  }),
  job('walk', ({ walk }, ast) => walk(ast, count), { prepare: trees, rounds: 20 }),
  job('generate', print, { prepare: trees }),
  job('parse, walk and generate', (library, css) => {
    const ast = library.parse(css);
    library.walk(ast, count);
    return print(library, ast);
  }),
  job('memory that the trees retain', ({ parse }, css) => parse(css), { others, memory: true }),
  job(
    'memory held after a 10 MB parse',
    (library, css) => parseOnly(library, ++count.calls > 2 ? css.repeat(40) : 'a{}'),
    { prepare: () => ((count.calls = 0), frameworks().slice(0, 1)), memory: true },
  ),
];
