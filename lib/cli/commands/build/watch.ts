import { setTimeout as sleep } from 'node:timers/promises';
import { ExitStatus, UsageError } from '../../command.js';
import { safeText } from '../../terminal.js';
import { buildAll, type Build } from './build-all.js';
import { versionOf, type Settings } from './compile.js';
import type { Job, Plan } from './jobs.js';

// Files are polled. Events from the system miss editors that save by renaming, folders that do not exist yet, and
// network or container mounts.
const POLL_MS = 100;
/** An editor may empty a file before it fills it. */
const SETTLE_MS = 30;
const POLLS_PER_SEARCH = 10;

const keyOf = ({ input, output }: Job): string => `${input}\0${output}`;

/** The builds that read a file which has changed since. */
function staleAmong(builds: Iterable<Build>): Build[] {
  const now = new Map<string, string>();
  const hasChanged = ([path, version]: [string, string]): boolean => {
    if (!now.has(path)) now.set(path, versionOf(path));
    return now.get(path) !== version;
  };
  return [...builds].filter(({ sources }) => [...sources.versions].some(hasChanged));
}

/** Builds, then builds again what each change touches, until the process is interrupted. */
export async function watch(jobs: Job[], plan: () => Promise<Plan>, settings: Settings): Promise<ExitStatus> {
  const builds = new Map<string, Build>();

  async function run(due: Job[]): Promise<void> {
    if (due.length === 0) return;
    for (const job of due) builds.delete(keyOf(job));
    for (const build of await buildAll(due, settings, [...builds.values()])) {
      builds.set(keyOf(build.job), build);
      const verb = build.status === ExitStatus.Fine ? 'Built' : 'Could not build';
      process.stderr.write(`${verb} ${safeText(build.job.output ?? '')}\n`);
    }
  }

  /** A folder or a glob may have gained or lost files. */
  async function search(): Promise<void> {
    const found = await plan().catch((error: unknown) => {
      if (error instanceof UsageError) return { jobs: [] };
      throw error;
    });
    if (found.jobs.length === 0) return;
    const keys = new Set(found.jobs.map(keyOf));
    for (const key of builds.keys()) if (!keys.has(key)) builds.delete(key);
    await run(found.jobs.filter((job) => !builds.has(keyOf(job))));
  }

  // With a handler, a signal cannot end the process in the middle of a write.
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  await run(jobs);
  process.stderr.write('Watching for changes. Press Ctrl+C to stop.\n');
  for (let polls = 1; !stop.signal.aborted; polls++) {
    await sleep(POLL_MS);
    if (polls % POLLS_PER_SEARCH === 0) await search();
    if (staleAmong(builds.values()).length === 0) continue;
    await sleep(SETTLE_MS);
    await run(staleAmong(builds.values()).map(({ job }) => job));
  }
  return ExitStatus.Fine;
}
