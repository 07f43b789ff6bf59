import { fold } from '../../protocol/fold.js';
import type { Tab } from '../../protocol/pages.js';
import { DOWNLOAD } from '../../ui/icons.js';

const CIRCLE = 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0';
const FRAME = 'M5 4h14a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2';

export const TAB_ICONS: Readonly<Record<Tab, string>> = {
  information: `${CIRCLE}M12 11v5M12 7.8v.1`,
  table: `${FRAME}M3 9.5h18M3 14.5h18M9 9.5V20`,
  map: 'M3 6.5L9 4l6 2.5L21 4v13.5L15 20l-6-2.5L3 20zM9 4v13.5M15 6.5V20',
  analyze: 'M4 4v16h16M9 16v-4M13.5 16V7M18 16v-6',
  images: `${FRAME}M3 17l5.5-5.5L17 20M14 16.5l2.5-2.5L21 18M15.5 8.5v.1`,
  calendar: 'M4 6h16v14H4zM4 11h16M8 3.5v4M16 3.5v4',
  export: DOWNLOAD,
  api: 'M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14',
};

const DATA = 'M4 6c0-4 16-4 16 0S4 10 4 6v12c0 4 16 4 16 0V6M4 12c0 4 16 4 16 0';

/** Publishers name their own themes, so these go by how words start in English, French, Spanish and Arabic. */
const THEME_PICTOGRAMS: readonly (readonly [words: RegExp, path: string])[] = [
  [
    /(^|\s)(weather|climat|clima|meteo|air\b)|طقس|مناخ/,
    'M7 19a4.5 4.5 0 0 1-.5-9 6 6 0 0 1 11.6 1.1A4 4 0 0 1 17.5 19z',
  ],
  [
    /(^|\s)(environ|ambient|natur|agric|wildlife|biodiv|waste|water)|بيئ|زراع/,
    'M6 17C2 9 9 4 20 4c0 11-5 17-13 14M4 20L14 10',
  ],
  [
    /(^|\s)(transport|mobil|movil|traffic|travel|deplacement)|نقل|مواصلات/,
    'M7 4h10a2 2 0 0 1 2 2v11H5V6a2 2 0 0 1 2-2M5 11h14M7.5 17v3M16.5 17v3M8.5 14v.1M15.5 14v.1',
  ],
  [
    /(^|\s)(popul|poblac|demogra|soci|people|communit|census)|سكان|مجتمع/,
    'M12.5 8a3.5 3.5 0 1 1-7 0 3.5 3.5 0 0 1 7 0M3 20c0-7 12-7 12 0M16 5c3 1 3 5 0 6M18 15c2 1 3 3 3 5',
  ],
  [
    /(^|\s)(econom|financ|budget|business|employ|emplo|trade|commerc|labou?r|work)|اقتصاد|مالي|تجار/,
    'M3 8h18v12H3zM9 8V4.5h6V8M3 13.5h18',
  ],
  [/(^|\s)(health|sante|salud|medic)|صح[ةه]/, 'M9 4h6v5h5v6h-5v5H9v-5H4V9h5z'],
  [/(^|\s)(educa|school|scien|research|ensei)|تعليم/, 'M2 9l10-5 10 5-10 5zM6 11.5V17c3 3 9 3 12 0v-5.5'],
  [
    /(^|\s)(sport|deport|leisure|loisir)|رياض/,
    'M7 4h10v6a5 5 0 0 1-10 0zM7 6H3c0 4 2 5 4 5M17 6h4c0 4-2 5-4 5M12 15v5M8 20h8',
  ],
  [
    /(^|\s)(cultur|herit|patrim|touris|turis|arts?\b)|ثقاف|سياح/,
    'M12 6.5C10 4.5 6 4.5 3 5v14c3-.5 7-.5 9 1.5 2-2 6-2 9-1.5V5c-3-.5-7-.5-9 1.5v14',
  ],
  [/(^|\s)(energ|electri|utilit)|طاق[ةه]/, 'M13 3L5 14h6l-1 7 9-11h-6z'],
  [/(^|\s)(safety|secur|segur|justic|crime|police|hazard)|عدل/, 'M12 3l8 3c0 8-2 12-8 15-6-3-8-7-8-15z'],
  [
    /(^|\s)(hous|urban|planning|logement|vivienda|construc)|اسكان|عمران/,
    'M3 11l9-7 9 7M5.5 9.5V20h13V9.5M10 20v-6h4v6',
  ],
  [/(^|\s)(govern|gouvern|gobiern|admin|elect|politi)|حكوم/, 'M3 9l9-5 9 5zM6 12v5M12 12v5M18 12v5M3 20h18'],
  [/(^|\s)(geogra|boundar|territo|region|map)|جغراف/, `${CIRCLE}M3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18`],
];

/** The path of a pictogram for the first theme that has one, or else of a plain one. */
export function themePictogram(themes: readonly string[]): string {
  const found = themes.map((theme) => THEME_PICTOGRAMS.find(([words]) => words.test(fold(theme)))).find(Boolean);
  return found?.[1] ?? DATA;
}
