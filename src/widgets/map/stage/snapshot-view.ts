type Pen = CanvasRenderingContext2D;

/** Copies tiles, canvases and bubbles as they lie on the screen, from the bottom of the stack up. */
export async function drawView(pen: Pen, container: HTMLElement, top: number): Promise<void> {
  const origin = container.getBoundingClientRect();
  const depthOf = (element: Element) =>
    [element.closest('.leaflet-pane'), element.closest('.leaflet-layer, .bubble')].reduce(
      (depth, holder) => depth * 1e9 + ((holder && parseInt(getComputedStyle(holder).zIndex)) || 0),
      0,
    );
  const elements = [...container.querySelectorAll<HTMLElement>('canvas, img.leaflet-tile-loaded, .bubble > span')];
  const parts = await Promise.all(
    elements
      .sort((a, b) => depthOf(a) - depthOf(b))
      .map(async (element) => ({ element, box: element.getBoundingClientRect(), image: await imageOf(element) })),
  );

  pen.save();
  pen.translate(-origin.x, top - origin.y);
  pen.beginPath();
  pen.rect(origin.x, origin.y, origin.width, origin.height);
  pen.clip();
  fill(pen, getComputedStyle(container).backgroundColor, origin.x, origin.y, origin.width, origin.height);
  for (const { element, box, image } of parts) {
    pen.filter = getComputedStyle(element.closest('.leaflet-layer') ?? element).filter;
    if (image) pen.drawImage(image, box.x, box.y, box.width, box.height);
    else if (element.localName === 'span') drawBubble(pen, element, box);
  }
  pen.restore();
}

/** A tile is asked for again with CORS. One that its server does not share is left out, or the canvas could not be saved. */
async function imageOf(element: HTMLElement): Promise<CanvasImageSource | undefined> {
  if (!(element instanceof HTMLImageElement)) return element instanceof HTMLCanvasElement ? element : undefined;
  const image = Object.assign(new Image(), {
    crossOrigin: 'anonymous',
    referrerPolicy: element.referrerPolicy,
    src: element.src,
  });
  return image.decode().then(
    () => image,
    () => undefined,
  );
}

function drawBubble(pen: Pen, element: HTMLElement, { x, y, width }: DOMRect): void {
  const style = getComputedStyle(element);
  const centreX = x + width / 2;
  const centreY = y + width / 2;
  const border = parseFloat(style.borderTopWidth);
  pen.beginPath();
  pen.arc(centreX, centreY, Math.max(width - border, 0) / 2, 0, 2 * Math.PI);
  Object.assign(pen, { fillStyle: style.backgroundColor, strokeStyle: style.borderTopColor, lineWidth: border });
  pen.fill();
  if (border > 0) pen.stroke();
  const font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  Object.assign(pen, { font, fillStyle: style.color, textAlign: 'center', textBaseline: 'middle' });
  pen.fillText(element.textContent, centreX, centreY);
}

export function fill(pen: Pen, color: string, x: number, y: number, width: number, height: number): void {
  pen.fillStyle = color;
  pen.fillRect(x, y, width, height);
}
