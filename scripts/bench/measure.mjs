// Measures one contender on one job, and prints milliseconds, or megabytes for a job that asks for `memory`.
// usage: node --expose-gc measure.mjs SUITE JOB CONTENDER
const [suite, jobName, contender] = process.argv.slice(2);
const { default: jobs } = await import(`./suites/${suite}.mjs`);
const { contenders, cold = false, memory = false, rounds = 8 } = jobs.find(({ name }) => name === jobName);
const run = await contenders[contender]();
const WARM_UP_ROUNDS = 2;

/** Garbage collection is part of the cost, so this is a mean and not a minimum. */
async function meanTime(count) {
  const start = performance.now();
  for (let round = 0; round < count; round++) await run();
  return (performance.now() - start) / count;
}

function usedBytes() {
  // Array buffers are given back one collection after they die.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

if (!cold) await meanTime(WARM_UP_ROUNDS);
if (memory) {
  const before = usedBytes();
  globalThis.retained = await run();
  console.log(Math.max(usedBytes() - before, 0) / 1e6);
} else {
  console.log(await meanTime(cold ? 1 : rounds));
}
