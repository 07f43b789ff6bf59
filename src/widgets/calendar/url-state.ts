export interface UrlState {
  readonly calendarview?: string;
  readonly calendardate?: string;
}

/** The vendor's library keeps its state in the fragment, so links made with it do too. */
export function readUrlState(): UrlState {
  const fragment = new URLSearchParams(location.hash.replace(/^#!?\/?/, ''));
  return Object.fromEntries([...fragment, ...new URLSearchParams(location.search)]);
}

export function writeUrlState(state: Required<UrlState>): void {
  const url = new URL(location.href);
  for (const [key, value] of Object.entries(state)) url.searchParams.set(key, value);
  try {
    history.replaceState(history.state, '', url);
  } catch {
    // The calendar works as well in a sandboxed frame, which may not change its address.
  }
}
