// Runs one engine, and times each call that the benchmark makes.
import { setTimeout } from 'node:timers/promises';

const engine = await import(`../engines/${process.argv[2]}.mjs`);

/** The JavaScript heap, typed arrays and WebAssembly memory. Buffers are freed a little after a collection. */
async function bytesInUse() {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await setTimeout(50);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const bytesAtStart = await bytesInUse();
const methods = { ...engine, megabytesKept: async () => ((await bytesInUse()) - bytesAtStart) / 1e6 };

/** On a busy machine, the processor time used is steadier than the time that passes. */
function now() {
  if (process.argv[3] !== 'cpu') return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

process.on('message', async ({ method, args }) => {
  const start = now();
  const value = await methods[method](...args);
  process.send({ value, milliseconds: now() - start });
});
process.send('ready');
