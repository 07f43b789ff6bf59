#!/usr/bin/env node
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { counted } from '../backend/ingest/messages.js';
import { ApiError, messageOf } from '../protocol/errors.js';
import { build } from './build.js';
import { init } from './init.js';
import { serve } from './serve.js';
import { UsageError } from './usage-error.js';

const HELP = `Usage: open-data-widgets COMMAND PATH [OPTIONS]

PATH is a data file, or a folder of them with or without a portal.json.

Commands:
  serve PATH      Serve the portal's pages and API over HTTP
    --port N        8080 by default; 0 takes any free port
    --host H        127.0.0.1 by default
  build PATH      Write the portal as a static site
    --out DIR       The folder to write it in
  init PATH       Write a portal.json of what was guessed about the files

Options:
  -h, --help      Show this help
  -v, --version   Show the version`;

const OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  out: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** This file is built into a folder beside the script tag's files. */
const LIBRARY = dirname(dirname(fileURLToPath(import.meta.url)));

function readArguments(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0]!}. See --help.`);
  }
}

function readPort(text = '8080'): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`--port takes a number from 0 to 65535, not "${text}".`);
}

type Flags = ReturnType<typeof readArguments>['values'];

interface Command {
  readonly flags: readonly string[];
  run(path: string, flags: Flags): Promise<void>;
}

const COMMANDS = new Map<string, Command>([
  [
    'serve',
    {
      flags: ['port', 'host'],
      async run(path, { port, host = '127.0.0.1' }) {
        const { url } = await serve(path, { port: readPort(port), host, library: LIBRARY });
        console.log(`Serving ${path} at ${url}/`);
      },
    },
  ],
  [
    'build',
    {
      flags: ['out'],
      async run(path, { out }) {
        if (!out) throw new UsageError('build needs --out DIR: the folder to write the site in.');
        const count = await build(path, { out, library: LIBRARY });
        console.log(`Wrote a portal of ${counted(count, 'dataset')} to ${out}. Put that folder on any static host.`);
      },
    },
  ],
  ['init', { flags: [], run: async (path) => console.log(`Wrote ${await init(path)}`) }],
]);

async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args);
  const [name, path, extra] = positionals;
  if (values.version || values.help || !name) {
    console.log(values.version ? version : HELP);
    return;
  }
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command "${name}". See --help.`);
  if (!path || extra) throw new UsageError(`${name} takes one PATH: a data file or a folder.`);
  const stray = Object.keys(values).find((flag) => !command.flags.includes(flag));
  if (stray) throw new UsageError(`${name} does not take --${stray}. See --help.`);
  await command.run(path, values);
}

run(process.argv.slice(2)).catch((error: unknown) => {
  const isExpected = error instanceof UsageError || error instanceof ApiError;
  console.error(isExpected ? `open-data-widgets: ${error.message}` : error);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
