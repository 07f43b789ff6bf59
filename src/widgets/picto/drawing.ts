const SHAPES = 'path, polygon, circle, rect, ellipse, text';

/** An SVG file's drawing. Absent for another kind of image, or if its server does not let the page read it. */
export async function fetchDrawing(url: string): Promise<Element | undefined> {
  if (!/\.svg([?#]|$)|^data:image\/svg/i.test(url)) return undefined;
  const text = await fetch(url).then(
    (response) => (response.ok ? response.text() : ''),
    () => '',
  );
  const { documentElement } = new DOMParser().parseFromString(text, 'image/svg+xml');
  return documentElement instanceof SVGSVGElement ? documentElement : undefined;
}

/** The drawing in its colours, as an address for an `<img>`, where nothing in it can run or load. */
export function coloredImage(
  drawing: Element,
  color: string | undefined,
  byId: Readonly<Record<string, unknown>>,
): string {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  copy.style.removeProperty('display');
  copy.removeAttribute('hidden');
  copy.removeAttribute('display');
  for (const shape of copy.querySelectorAll<SVGElement>(SHAPES)) {
    const id = shape.closest('[data-fill-id]')?.getAttribute('data-fill-id') ?? '';
    const fill = Object.hasOwn(byId, id) ? String(byId[id]) : color;
    const isOutline = shape.getAttribute('fill') === 'none' || shape.style.fill === 'none';
    if (fill && !isOutline) shape.style.fill = fill;
  }
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
}

/** The name in the built-in library of one of a portal's own pictos, such as `/static/pictos/img/set-v3/pictos/tree.svg`. */
export function libraryName(url: string): string | undefined {
  const [, set, name] = /\/static\/pictos\/img\/set-v(\d)\/(?:[\w-]+\/)?([\w-]+)\.svg/.exec(url) ?? [];
  return name && (set === '3' ? `ods-${name}` : name);
}
