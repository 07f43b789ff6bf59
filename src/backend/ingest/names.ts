import { fold } from '../../protocol/fold.js';
import type { RawColumn } from './raw/raw-table.js';
import type { ListedField } from './settings.js';
import { plainDigits } from './values/digits.js';

export const FIELD_NAME = /^[a-z_][a-z0-9_]*$/;

/** Names that queries, or every JavaScript object, already have. */
const RESERVED = ['recordid', 'record_timestamp', 'constructor'];
const LONGEST_NAME = 64;

const alphabet = (letters: string, sounds: string) =>
  sounds.split(' ').map((sound, index) => [letters.charAt(index), sound.replace('-', '')] as const);

/** Rough, but it keeps a name tied to its header when columns move, as a number would not. */
const LATIN_OF_LETTER = new Map([
  ...alphabet(
    'ابتثجحخدذرزسشصضطظعغفقكلمنهويىةءپچژگکی',
    'a b t th j h kh d dh r z s sh s d t z a gh f q k l m n h w y a a - p ch zh g k y',
  ),
  ...alphabet(
    'абвгдежзиклмнопрстуфхцчшщъыьэюяіє',
    'a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch - y - e yu ya i ye',
  ),
  ...alphabet('αβγδεζηθικλμνξοπρστυφχψω', 'a v g d e z i th i k l m n x o p r s t y f ch ps o'),
]);

/** Lower-case ASCII letters and digits, with a joiner for all else. Empty for a script that has no table here. */
export function slug(text: string, joiner: '_' | '-'): string {
  const latin = fold(plainDigits(text)).replace(/[^ -~]/gu, (letter) => LATIN_OF_LETTER.get(letter) ?? ' ');
  const words = latin.replaceAll('%', ' pct ').split(joiner === '_' ? /[^a-z0-9]+/ : /[^a-z0-9_]+/);
  return words.filter(Boolean).join(joiner).slice(0, LONGEST_NAME);
}

/** Takes a name, with a number after it if need be. */
export function claim(wanted: string, taken: Set<string>, joiner: '_' | '-'): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${joiner}${number}`;
  taken.add(name);
  return name;
}

export interface NamedColumn {
  readonly raw: RawColumn;
  readonly name: string;
  readonly label: string;
  readonly words: string;
  readonly listed: ListedField | undefined;
}

/** Gives each column a name that is safe in queries and markup, and finds its entry among the listed fields. */
export function nameColumns(columns: readonly RawColumn[], fields: readonly ListedField[]): NamedColumn[] {
  const labels = columns.map(
    ({ header }, index) => header.replace(/\s*[\r\n]\s*/g, ' ').trim() || `Column ${index + 1}`,
  );
  const guessedNames = new Set(RESERVED);
  const names = labels.map((label, index) =>
    claim(slug(label, '_').replace(/^(?=\d)/, '_') || `column_${index + 1}`, guessedNames, '_'),
  );

  const listedAt = new Map<number, ListedField>();
  for (const field of fields) {
    const key = field.column ?? field.name;
    const index = [names.indexOf(key), labels.indexOf(key)].find((found) => found >= 0 && !listedAt.has(found));
    if (index !== undefined) listedAt.set(index, field);
  }

  const chosenName = (field: ListedField | undefined) =>
    field && FIELD_NAME.test(field.name) ? field.name : undefined;
  const taken = new Set([...listedAt.values()].flatMap((field) => chosenName(field) ?? []));
  return columns.map((raw, index) => {
    const listed = listedAt.get(index);
    const name = chosenName(listed) ?? claim(names[index]!, taken, '_');
    return { raw, name, label: labels[index]!, words: headerWords(labels[index]!), listed };
  });
}

function headerWords(header: string): string {
  return fold(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}
