/** What clocks in a zone show at an instant, as `2024-03-09T08:15:00`. An unknown zone counts as UTC. */
export function wallTime(instant: number, timeZone: string): string {
  return new Date(instant + zoneOffset(instant, timeZone)).toISOString().slice(0, -5);
}

/** The milliseconds by which a zone is ahead of UTC at an instant. */
export function zoneOffset(instant: number, timeZone: string): number {
  try {
    const named = new Date(instant).toLocaleString('en', { timeZone, timeZoneName: 'longOffset' });
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([-+−])(\d+):(\d+)(?::(\d+))?/.exec(named) ?? [];
    return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * (sign === '+' ? 1000 : -1000);
  } catch {
    return 0;
  }
}

/** Moves a datetime that states its offset into a zone. Any other text is already as it should be shown. */
export function inZone(text: string, timeZone: string): string {
  const instant = /T.*(Z|[-+]\d\d:?\d\d)$/.test(text) ? Date.parse(text) : NaN;
  return Number.isNaN(instant) ? text : wallTime(instant, timeZone);
}
