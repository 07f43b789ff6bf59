import type { Job } from '../job.js';
import { Occurrences, counted, fileError, quote, quoteSome } from '../messages.js';
import { ValueCursor, readGrid } from '../raw/grid.js';
import { chooseParts, type RawTable, type ReadContext } from '../raw/raw-table.js';
import { numberFormat, type NumberFormat } from './xlsx-numbers.js';
import { CellText, sheetRows, type Shared } from './xlsx-sheet.js';
import { unescapeXml, walkXml } from './xml-stream.js';
import type { Zip } from './zip.js';

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** Reads each visible sheet, a row at a time. */
export async function readWorkbook(zip: Zip, context: ReadContext): Promise<RawTable[]> {
  const { settings, job } = context;
  const { sheets, epoch } = await readOutline(zip, job);
  const shared: Shared = { epoch, strings: await readStrings(zip, job), formats: await readFormats(zip, job) };
  const hidden = settings.sheet === undefined ? sheets.filter(({ isHidden }) => isHidden) : [];
  const notice = `Hidden sheets are left out: ${quoteSome(hidden.map(({ name }) => name))}. To publish one, name it in "sheet".`;

  const tables: RawTable[] = [];
  for (const sheet of chooseParts(sheets, settings, 'sheet').filter((chosen) => !hidden.includes(chosen))) {
    const xml = await zip.read(sheet.path);
    if (!xml) throw fileError(`It is damaged: the sheet ${quote(sheet.name)} is missing.`);
    const table = await readSheet(xml, sheet.name, shared, context);
    tables.push(hidden.length > 0 ? { ...table, warnings: [...table.warnings, { message: notice }] } : table);
  }
  return tables;
}

async function readSheet(xml: Uint8Array, sheet: string, shared: Shared, context: ReadContext): Promise<RawTable> {
  let uncalculated = new Occurrences();
  const open = () => {
    uncalculated = new Occurrences();
    return new ValueCursor(sheetRows(xml, shared, (line) => uncalculated.add(line)));
  };
  const { columns, lines, warnings, headerLine } = await readGrid(open, context);
  const message = `No result was saved for ${counted(uncalculated.count, 'formula')}, left empty. Open the workbook in a spreadsheet program and save it.`;
  return {
    source: { format: 'xlsx', sheet, headerLine },
    columns,
    lines,
    warnings: uncalculated.count > 0 ? [...warnings, uncalculated.warning(message)] : warnings,
  };
}

async function readOutline(zip: Zip, job: Job): Promise<{ sheets: Sheet[]; epoch: Shared['epoch'] }> {
  const paths = new Map<string | undefined, string>();
  await walkXml(await zip.read('xl/_rels/workbook.xml.rels'), job, {
    open(_tag, attributes) {
      const { Id: id, Type: type, Target: target = '' } = attributes();
      if (type?.endsWith('/worksheet')) paths.set(id, target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    },
  });
  const outline = { sheets: [] as Sheet[], epoch: 1900 as Shared['epoch'] };
  await walkXml(await zip.read('xl/workbook.xml'), job, {
    open(tag, attributes) {
      const all = attributes();
      if (tag === 'workbookPr' && /^(1|true)$/.test(all.date1904 ?? '')) outline.epoch = 1904;
      const path = tag === 'sheet' && paths.get(all[Object.keys(all).find((key) => key.endsWith(':id')) ?? '']);
      if (path) {
        outline.sheets.push({ name: unescapeXml(all.name ?? ''), path, isHidden: /hidden/i.test(all.state ?? '') });
      }
    },
  });
  return outline;
}

async function readStrings(zip: Zip, job: Job): Promise<string[]> {
  const strings: string[] = [];
  const content = new CellText();
  await walkXml(await zip.read('xl/sharedStrings.xml'), job, {
    open: (tag) => content.open(tag),
    text: (text) => content.text(text),
    close(tag) {
      content.close(tag);
      if (tag === 'si') strings.push(content.take());
    },
  });
  return strings;
}

async function readFormats(zip: Zip, job: Job): Promise<NumberFormat[]> {
  const codes = new Map<string | undefined, string>();
  const formats: NumberFormat[] = [];
  let isAmongCellStyles = false;
  await walkXml(await zip.read('xl/styles.xml'), job, {
    open(tag, attributes) {
      const { numFmtId: id, formatCode: code = '' } = attributes();
      if (tag === 'numFmt') codes.set(id, unescapeXml(code));
      if (tag === 'cellXfs') isAmongCellStyles = true;
      if (tag === 'xf' && isAmongCellStyles) formats.push(numberFormat(Number(id), codes.get(id)));
    },
    close(tag) {
      if (tag === 'cellXfs') isAmongCellStyles = false;
    },
  });
  return formats;
}
