import { enableStandalone } from '../entries/standalone.js';
import { registerTranslation, type Translation } from '../ui/translations.js';
import { configure, type PageSettings } from '../widgets/context/sources.js';

export interface ScriptSettings extends PageSettings {
  /** The address of a JSON file of texts, by language. */
  readonly translations?: string;
}

let translated: Promise<void> | undefined;

async function registerFile(address: string): Promise<void> {
  try {
    const byLanguage = (await (await fetch(address)).json()) as Record<string, Translation>;
    for (const [language, translation] of Object.entries(byLanguage)) registerTranslation(language, translation);
  } catch (error) {
    console.error(`open-data-widgets: cannot read the translations at ${address}.`, error);
  }
}

/** What the loader runs before any element is defined. */
export async function setUp({ translations, ...settings }: ScriptSettings, workerUrl: string): Promise<void> {
  configure(settings);
  enableStandalone(() => workerUrl);
  if (translations) await (translated ??= registerFile(translations));
}
