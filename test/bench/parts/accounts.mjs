// Fifty clients read, sign in and push over loopback, in rounds. The server's memory is read after each.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printTable, printTargets } from '../lib/report.mjs';

const [CLIENTS, ROUNDS, TURNS, ROWS] = [50, 6, 5, 5000];
const PASSWORD = 'for the benchmark';
const COMMAND = fileURLToPath(new URL('../../../dist/modules/cli.js', import.meta.url));

/** Loaded into the server, to say what it holds after a collection. */
const PROBE = `process.on('message', async () => {
  for (let pass = 0; pass < 3; pass++) await new Promise((resume) => setTimeout(resume, 50, gc()));
  const { heapUsed, external } = process.memoryUsage();
  process.send((heapUsed + external) / 1e6);
});`;

function writePortal(folder) {
  const rows = Array.from({ length: ROWS }, (_, row) => `r${row},region ${row % 10},${row}`);
  const entry = {
    file: 'visits.csv',
    fields: [{ name: 'ref', annotations: [{ name: 'id' }] }],
    restricted: true,
    grants: [
      { group: 'everyone', query: 'cost<100' },
      { group: 'signed-in', query: '#attr(region, region)' },
    ],
    publishers: [{ user: 'pia' }],
  };
  mkdirSync(folder);
  writeFileSync(join(folder, 'visits.csv'), ['ref,region,cost', ...rows].join('\n'));
  writeFileSync(join(folder, 'portal.json'), JSON.stringify({ quotas: { signed_in: 1e9 }, datasets: [entry] }));
}

export async function run(bench) {
  const [data, state] = ['data', 'state'].map((name) => join(bench.folder, `accounts-${name}`));
  writePortal(data);
  for (const user of [['pia'], ['ana', '--attr', 'region=region 3']]) {
    execFileSync(process.execPath, [COMMAND, 'user', 'add', ...user, '--state', state], { input: PASSWORD });
  }
  const node = ['--expose-gc', '--import', `data:text/javascript,${encodeURIComponent(PROBE)}`];
  const server = spawn(process.execPath, [...node, COMMAND, 'serve', data, '--port', '0', '--state', state], {
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  });
  try {
    const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
    await measure(url, async () => (server.send('measure'), (await once(server, 'message'))[0]));
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

async function measure(url, megabytes) {
  let [requests, failures] = [0, 0];
  const send = async (path, username, content) => {
    const headers = username ? { Authorization: `Basic ${btoa(`${username}:${PASSWORD}`)}` } : {};
    const reply = await fetch(`${url}api/${path}`, {
      headers,
      method: content ? 'POST' : 'GET',
      body: JSON.stringify(content),
    });
    requests++;
    if (!reply.ok) failures++;
    return reply.text();
  };
  const { key } = JSON.parse(await send('account/1.0/datasets/visits/push-keys', 'pia', {}));
  // Each client replaces a record of its own, so the data stays the same size.
  const work = async (_, client) => {
    for (let turn = 0; turn < TURNS; turn++) {
      await send(`push/1.0/visits/realtime/push/?pushkey=${key}`, '', { ref: `r${client}`, cost: requests });
      await send('account/1.0/session', '', { username: 'ana', password: PASSWORD });
      await send(`records/1.0/search/?dataset=visits&facet=region&q=cost>${requests % ROWS}`, 'ana');
      await send('records/1.0/download/?dataset=visits');
      await send('datasets/1.0/search/', 'pia');
    }
  };
  const rounds = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await Promise.all(Array.from({ length: CLIENTS }, work));
    rounds.push([round, String(requests), await megabytes()]);
  }
  printTable([['Round', 'Requests so far', 'MB held'], ...rounds]);
  printTargets([
    { name: 'Failed requests', value: failures, atMost: 0 },
    { name: 'Memory after the last round ÷ after the second', value: rounds.at(-1)[2] / rounds[1][2], atMost: 1.1 },
  ]);
}
