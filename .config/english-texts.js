import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

/** Every text of the widgets, by family and key: what a translator starts from. */
export async function englishTexts() {
  const files = readdirSync('src', { recursive: true }).filter((file) => /^(ui|widgets)\b.*messages\.ts$/.test(file));
  const texts = {};
  for (const file of files.sort()) {
    const { module } = await runnerImport(resolve('src', file), { logLevel: 'warn' });
    for (const { family, english } of Object.values(module)) texts[family] = english;
  }
  return texts;
}
