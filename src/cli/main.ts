#!/usr/bin/env node
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { counted, suggestion } from '../backend/ingest/messages.js';
import { ApiError, messageOf } from '../protocol/errors.js';
import { build } from './build.js';
import { init } from './init.js';
import { serve } from './serve.js';
import { UsageError } from './usage-error.js';
import { addUser, changePassword, listUsers, removeUser, updateUser } from './users.js';

const HELP = `Usage: open-data-widgets COMMAND [OPTIONS]

PATH is a data file, or a folder of them with or without a portal.json.

Commands:
  serve PATH      Serve the portal's pages and API over HTTP
    --port N        8080 by default; 0 takes any free port
    --host H        127.0.0.1 by default
    --state DIR     Where to keep accounts and pushed records; read-only without it
    --public-url U  Its address behind a reverse proxy, whose X-Forwarded-For is then trusted
  build PATH      Write the portal as a static site
    --out DIR       The folder to write it in
  init PATH       Write a portal.json of what was guessed about the files

Users, each with --state DIR. A running server sees the change at once:
  user add NAME       Add a user. The password is asked for, or read from a pipe
    --name TEXT         The name to show
    --admin             Sees and publishes everything, and approves reuses
    --group G           A group that they are in; may be repeated
    --attr KEY=VALUE    An attribute for #attr; may be repeated
  user update NAME    Replace their rights with those that the same options give; --name alone keeps them
  user password NAME  Change their password
  user remove NAME    Remove them, with their keys and applications
  user list           List the users

Options:
  -h, --help      Show this help
  -v, --version   Show the version`;

const OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  state: { type: 'string' },
  'public-url': { type: 'string' },
  out: { type: 'string' },
  name: { type: 'string' },
  admin: { type: 'boolean' },
  group: { type: 'string', multiple: true },
  attr: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** This file is built into a folder beside the script tag's files. */
const LIBRARY = dirname(dirname(fileURLToPath(import.meta.url)));

function readArguments(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const fault = messageOf(error).split(/\.\s/)[0]!;
    const unknown = /^Unknown option '(--.+)'/.exec(fault)?.[1];
    const flags = Object.keys(OPTIONS).map((flag) => `--${flag}`);
    throw new UsageError(`${fault}.${(unknown && suggestion(unknown, flags)) ?? ''} See --help.`);
  }
}

function readPort(text = '8080'): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`--port takes a number from 0 to 65535, not "${text}".`);
}

function readPublicUrl(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (/^https?:\/\/[^?#]+$/i.test(text) && URL.canParse(text)) return new URL(text).href.replace(/\/?$/, '/');
  throw new UsageError(`--public-url takes an address such as https://data.example.org/, not "${text}".`);
}

type Flags = ReturnType<typeof readArguments>['values'];

interface Command {
  readonly flags: readonly string[];
  /** What follows the command's name, if anything does. A PATH unless it is given. */
  readonly operand?: 'NAME' | false;
  run(operand: string, flags: Flags): Promise<void>;
}

const PROFILE_FLAGS = ['name', 'admin', 'group', 'attr'];

function userCommand(
  act: (state: string, name: string, flags: Flags) => Promise<string>,
  flags: string[] = [],
): Command {
  return {
    flags: ['state', ...flags],
    operand: 'NAME',
    async run(name, given) {
      if (!given.state) throw new UsageError('Users are kept with the server’s state: give --state DIR.');
      console.log(await act(given.state, name, given));
    },
  };
}

const COMMANDS = new Map<string, Command>([
  [
    'serve',
    {
      flags: ['port', 'host', 'state', 'public-url'],
      async run(path, { port, host = '127.0.0.1', state, 'public-url': publicUrl }) {
        const options = { port: readPort(port), host, state, publicUrl: readPublicUrl(publicUrl), library: LIBRARY };
        const { url, close } = await serve(path, options);
        // The latest counts of calls and views are saved on the way out.
        const stop = () => void close().finally(() => process.exit());
        if (state) process.once('SIGINT', stop).once('SIGTERM', stop);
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
  ['user add', userCommand(addUser, PROFILE_FLAGS)],
  ['user update', userCommand(updateUser, PROFILE_FLAGS)],
  ['user password', userCommand(changePassword)],
  ['user remove', userCommand(removeUser)],
  ['user list', { ...userCommand(listUsers), operand: false }],
]);

async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args);
  const name = positionals.splice(0, positionals[0] === 'user' ? 2 : 1).join(' ');
  if (values.version || values.help || !name || name === 'help') {
    console.log(values.version ? version : HELP);
    return;
  }
  const command = COMMANDS.get(name);
  if (name === 'user') throw new UsageError('user needs one of add, update, password, remove and list. See --help.');
  if (!command)
    throw new UsageError(`There is no command "${name}".${suggestion(name, [...COMMANDS.keys()])} See --help.`);
  const { operand = 'PATH: a data file or a folder' } = command;
  const [given = ''] = positionals;
  if (name === 'build' && positionals.length === 2 && !values.out)
    throw new UsageError('build takes one PATH, and the folder to write in after --out.');
  if (operand ? !given || positionals.length > 1 : given) {
    throw new UsageError(operand ? `${name} takes one ${operand}.` : `${name} takes only options.`);
  }
  const stray = Object.keys(values).find((flag) => !command.flags.includes(flag));
  if (stray) throw new UsageError(`${name} does not take --${stray}. See --help.`);
  await command.run(given, values);
}

run(process.argv.slice(2)).catch((error: unknown) => {
  const isExpected = error instanceof UsageError || error instanceof ApiError;
  console.error(isExpected ? `open-data-widgets: ${error.message}` : error);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
