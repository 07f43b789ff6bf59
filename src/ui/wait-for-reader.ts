/**
 * A browser prints without waiting for requests, and the keyboard skips a widget that has nothing in it yet. So once a
 * reader has stayed this long, the widgets still waiting load one after another.
 */
const PATIENCE_MILLISECONDS = 15_000;
const TURN_MILLISECONDS = 400;

let waitingCount = 0;

/** Calls `arrive` once: when the element nears the window, the page is printed, or the reader has stayed. */
export function waitForReader(element: Element, lookAhead: number, signal: AbortSignal, arrive: () => void): void {
  if (signal.aborted) return;
  const stopped = new AbortController();
  const finish = () => {
    stopped.abort();
    arrive();
  };
  const handleSight = (entries: IntersectionObserverEntry[]) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) finish();
  };
  // In a frame, the margin counts only if the root is named.
  const observer = new IntersectionObserver(handleSight, { root: document, rootMargin: `${lookAhead}px` });
  observer.observe(element);
  const timer = setTimeout(finish, PATIENCE_MILLISECONDS + TURN_MILLISECONDS * waitingCount++);
  addEventListener('beforeprint', finish, { signal: stopped.signal });
  signal.addEventListener('abort', () => stopped.abort());
  stopped.signal.addEventListener('abort', () => {
    observer.disconnect();
    clearTimeout(timer);
    waitingCount--;
  });
}
