import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { COMMAND } from './support.js';

const run = (line: string) => spawnSync(process.execPath, [COMMAND, ...line.split(' ')], { encoding: 'utf8' });

it.each(['--help', 'help', 'help serve', 'serve --help'])('"%s" shows the help', (line) => {
  expect(run(line)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: /) });
});

it.each([
  ['serv data', 'There is no command "serv". Did you mean "serve"? See --help.'],
  ['publish data', 'There is no command "publish". See --help.'],
  ['serve data --prot 1', `Unknown option '--prot'. Did you mean "--port"? See --help.`],
  ['serve data -x', `Unknown option '-x'. See --help.`],
  ['build data site', 'build takes one PATH, and the folder to write in after --out.'],
  ['user', 'user needs one of add, update, password, remove and list. See --help.'],
])('"%s" gets one clear line', (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: `open-data-widgets: ${message}\n` });
});
