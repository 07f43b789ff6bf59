import { messageOf } from '../protocol/errors.js';
import type { ColorTable, Setting, SettingsTable, Stated } from './settings.js';

export interface AttributeReader {
  /** An attribute's text. */
  readonly read: (name: string) => string | undefined;
  readonly evaluate: (expression: string) => unknown;
  /** Gives a colour in a form that a canvas takes, or nothing for a text that is none. */
  readonly color?: (text: string) => string | undefined;
  /** Told of each attribute that cannot be understood. Its default is used. */
  readonly report: (problem: string) => void;
}

/** What a portal's generator writes for a value that it lacks. */
const NOTHING = /^\s*(undefined|null|NaN)?\s*$/;

export function attributeOf(setting: string): string {
  return setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The settings that an element's attributes state. One that awaits a `{{ }}` is left out until it is filled in. */
export function readSettings<Table extends SettingsTable>(table: Table, reader: AttributeReader): Stated<Table> {
  const stated: Record<string, unknown> = {};
  for (const [name, setting] of Object.entries(table)) {
    const text = reader.read(attributeOf(name));
    if (text === undefined || (setting.type !== 'colors' && /\{\{.*\}\}/s.test(text))) continue;
    const report = (problem: string) => reader.report(`${attributeOf(name)}: ${problem}`);
    try {
      const value = readValue(setting, text, { ...reader, report });
      if (value !== undefined) stated[name] = value;
    } catch (error) {
      report(messageOf(error));
    }
  }
  return stated as Stated<Table>;
}

function readValue(setting: Setting, text: string, reader: AttributeReader): unknown {
  const { evaluate } = reader;
  const { type, min = -Infinity, max = Infinity } = setting;
  if (type === 'flag' || type === 'condition') {
    if (/^\s*['"]?(false|0)['"]?\s*$/i.test(text)) return false;
    return type === 'flag' || /^\s*(true)?\s*$/i.test(text) || Boolean(evaluate(text));
  }
  if (type === 'text') return text || undefined;
  if (NOTHING.test(text)) return undefined;
  if (type === 'choice') return readChoice(setting, text.trim());
  if (type === 'color') return readColor(text, reader);
  if (type === 'colors') return readColors(evaluate(text), reader);
  if (type !== 'number') return text.trim();

  const number = Number.isFinite(Number(text)) ? Number(text) : Number(evaluate(text));
  if (!Number.isFinite(number)) throw new Error(`“${text}” is not a number.`);
  return Math.min(Math.max(number, min), max);
}

function readChoice({ options = [], aliases = {} }: Setting, text: string): string {
  const wanted = text.toLowerCase();
  const option = options.find((other) => other.toLowerCase() === wanted || other === aliases[wanted]);
  if (!option) throw new Error(`“${text}” is not one of ${options.join(', ')}.`);
  return option;
}

function readColor(text: string, { color = (stated) => stated }: AttributeReader): string {
  const read = color(text.trim());
  if (!read) throw new Error(`“${text}” is not a colour.`);
  return read;
}

/** One bad colour does not cost a layer the others: it is reported, and drawn black. */
function readColors(value: unknown, reader: AttributeReader): ColorTable | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'object' || Array.isArray(value)) throw new Error("Write it like {'value': '#1a5dab'}.");
  const readEntry = (text: string) => {
    try {
      return readColor(text, reader);
    } catch (error) {
      if (!NOTHING.test(text) && !text.includes('{{')) reader.report(messageOf(error));
      return text;
    }
  };
  return Object.fromEntries(Object.entries(value).map(([key, color]) => [key, readEntry(String(color))]));
}
