import { DAY, EXCEL_EPOCH, SECOND, formatClock, formatDay, midnight, twoDigits } from '../../table/calendar.js';

/** What a cell's format makes of its number. Other formats only dress it, and are ignored. */
export type NumberFormat = 'date' | 'time' | 'duration' | { readonly digits: number } | undefined;

const EPOCHS = { 1900: EXCEL_EPOCH, 1904: midnight(1904) };
const LAST_DAY = 2_958_465;

/** `code` is absent for the formats that Excel has built in. */
export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    if (id === 46) return 'duration';
    if ((id >= 18 && id <= 21) || id === 45 || id === 47) return 'time';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : undefined;
  }
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'duration';
  const [bare = ''] = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '').split(';');
  if (/[dy]|^m+$/i.test(bare)) return 'date';
  if (/[hs]/i.test(bare)) return 'time';
  // Postcodes and telephone numbers are kept as numbers, and shown with their zeros.
  return /^0[0 -]*0$/.test(bare) ? { digits: bare.replace(/\D/g, '').length } : undefined;
}

/** A numeric cell as the publisher saw it. Dates are written in ISO 8601. */
export function numberCell(text: string, format: NumberFormat, epoch: 1900 | 1904): string | number {
  const number = Number(text);
  if (Number.isNaN(number) || /^\d{16,}$/.test(text)) return text;
  if (typeof format === 'object') return /^\d+$/.test(text) ? text.padStart(format.digits, '0') : number;
  // Excel shows fifteen digits. The two more that it stores are noise.
  if (!format || number > LAST_DAY || (number < 0 && format !== 'date')) {
    return text.length > 15 ? Number(number.toPrecision(15)) : number;
  }

  const time = Math.round((number * DAY) / SECOND) * SECOND;
  if (format === 'duration') return `${twoDigits(Math.floor((time / DAY) * 24))}${formatClock(time).slice(2)}`;
  if (format === 'time' && number <= 1) return formatClock(time);
  if (number === 0 && epoch === 1900) return number;
  // Excel counts a 29 February 1900 that never was.
  const correction = epoch === 1900 && number > 0 && number < 60 ? DAY : 0;
  const wallTime = EPOCHS[epoch] + time + correction;
  return time % DAY === 0 ? formatDay(wallTime) : `${formatDay(wallTime)}T${formatClock(wallTime)}`;
}
