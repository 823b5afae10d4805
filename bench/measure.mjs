import { spawnSync } from 'node:child_process';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

// An awaited result would stay alive through the next run, which would then pay to collect it.
function complete(task) {
  const result = task();
  return result instanceof Promise ? result.then(() => {}) : undefined;
}

/** The median milliseconds of each task. They take turns, so that a busy moment slows them alike. */
export async function sideBySide(tasks, { warmUps, runs }) {
  const times = Object.keys(tasks).map(() => []);
  for (let run = -warmUps; run < runs; run++) {
    for (const [index, task] of Object.values(tasks).entries()) {
      const start = performance.now();
      await complete(task);
      if (run >= 0) times[index].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.keys(tasks).map((name, index) => [name, median(times[index])]));
}

/**
 * Times a heavy task against a light one, and returns the round with the median ratio. They take
 * turns in batches, or the light one would pay for collecting the heavy one's garbage.
 */
export async function inRounds(heavy, light) {
  const rounds = [];
  for (let round = 0; round < 11; round++) {
    const { baseline } = await sideBySide({ baseline: light }, { warmUps: 10, runs: 15 });
    const { time } = await sideBySide({ time: heavy }, { warmUps: 2, runs: 5 });
    rounds.push([time, baseline]);
  }
  return rounds.sort((a, b) => a[0] / a[1] - b[0] / b[1])[rounds.length >> 1];
}

/** Runs Node and returns its standard error. */
export function runNode(...args) {
  // An empty environment, because some variables slow Node's own start and so flatter the ratio.
  const result = spawnSync(process.execPath, args, {
    env: {},
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (result.status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${result.stderr}`);
  return String(result.stderr);
}

const lastNumberIn = (text) => Number(text.trim().split('\n').at(-1));

export function peakMegabytes(...args) {
  const report = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  return lastNumberIn(runNode('--import', `data:text/javascript,${report}`, ...args)) / 1024;
}

/** Runs a whole process that imports the library and parses a file once. */
export function importAndParse(file) {
  const script = `
    import { readFileSync } from 'node:fs';
    import { parse } from 'rapid-ml';
    parse(readFileSync(process.argv[1]));`;
  runNode('--input-type=module', '-e', script, file);
}
