/** Follows a mouse, pen or finger from a row's handle, and asks for the row to be moved whenever it passes another. */
export function dragRow(start: PointerEvent, move: (from: number, to: number) => void): void {
  const row = (start.currentTarget as Element).closest('li');
  if (!row || start.button !== 0) return;
  const drag = new AbortController();
  const follow = ({ clientY }: PointerEvent) => {
    const rows = [...(row.parentElement?.children ?? [])];
    const isPassed = (other: Element) => {
      const { top, height } = other.getBoundingClientRect();
      return other !== row && top + height / 2 < clientY;
    };
    const [from, to] = [rows.indexOf(row), rows.filter(isPassed).length];
    if (from !== to) move(from, to);
  };
  const stop = () => {
    drag.abort();
    row.toggleAttribute('data-dragged', false);
  };
  row.toggleAttribute('data-dragged', true);
  // A row that is moved loses any capture of the pointer, so the window listens.
  addEventListener('pointermove', follow, { signal: drag.signal });
  addEventListener('pointerup', stop, { signal: drag.signal });
  addEventListener('pointercancel', stop, { signal: drag.signal });
}
