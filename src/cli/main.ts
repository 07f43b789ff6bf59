#!/usr/bin/env node
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { ApiError, messageOf } from '../protocol/errors.js';
import { serve } from './serve.js';
import { UsageError } from './usage-error.js';

const HELP = `Usage: open-data-widgets COMMAND PATH [OPTIONS]

PATH is a data file, or a folder of them with or without a portal.json.

Commands:
  serve PATH      Serve the portal's pages and API over HTTP
    --port N        8080 by default; 0 takes any free port
    --host H        127.0.0.1 by default

Options:
  -h, --help      Show this help
  -v, --version   Show the version`;

const OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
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

async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args);
  const [command, path, extra] = positionals;
  if (values.version) return console.log(version);
  if (values.help || !command) return console.log(HELP);
  if (command !== 'serve') throw new UsageError(`There is no command "${command}". See --help.`);
  if (!path || extra) throw new UsageError(`${command} takes one PATH: a data file or a folder.`);

  const { url } = await serve(path, {
    port: readPort(values.port),
    host: values.host ?? '127.0.0.1',
    library: LIBRARY,
  });
  console.log(`Serving ${path} at ${url}/`);
}

run(process.argv.slice(2)).catch((error: unknown) => {
  const isExpected = error instanceof UsageError || error instanceof ApiError;
  console.error(isExpected ? `open-data-widgets: ${error.message}` : error);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
