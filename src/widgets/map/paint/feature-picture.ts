import { layerGroup } from 'leaflet';
import type { SwatchCaption } from '../../../cartography/caption.js';
import { coloringOf, needsClasses, numbersOf, swatchesInUse, type Values } from '../../../cartography/coloring.js';
import type { Features } from '../../../cartography/features.js';
import type { Measure } from '../../../cartography/layer-style.js';
import { wrapLongitude } from '../../../cartography/view.js';
import { formatMeasured } from '../caption-text.js';
import { Pace } from '../data/pace.js';
import type { Job, Picture, Spot } from '../modes/mode.js';
import { isPaintable } from './colors.js';
import { frameOverlay } from './frame.js';
import { paintPoints } from './points.js';
import { paintShapes } from './shapes.js';
import { FeatureFinder, type Found } from './spots.js';
import { spriteOf } from './sprite.js';
import { surface } from './surface.js';
import { spotTarget } from './targets.js';

/** With more features in view than this, the list of records serves the keyboard better than a target on each. */
const MOST_TARGETS = 200;

interface Drawable {
  readonly features: Features;
  /** What the features' values are. */
  readonly measure: Measure;
  /** Selects a feature's records, where its place alone does not. */
  readonly filterOf?: (owner: number) => Spot['filter'];
}

/** Paints features one by one on a canvas, and answers for what is under the pointer. */
export async function featurePicture(job: Job, { features, measure, filterOf }: Drawable): Promise<Picture> {
  const { frame, style, text } = job;
  const column = (measure.field ?? measure.func) ? features : undefined;
  const coloring = coloringOf(await classedStyle(job, column), column, isPaintable, job.source.categoryColors);

  const pace = new Pace(job.signal);
  const pen = surface(frame.width * frame.density, frame.height * frame.density);
  if (features.xs.length > 0) {
    const image = pen.createImageData(pen.canvas.width, pen.canvas.height);
    await paintPoints(image, features, coloring, await spriteOf(style, frame.density), frame, pace);
    pen.putImageData(image, 0, 0);
  }
  if (features.shapes.length > 0) {
    const under = features.xs.length > 0 ? surface(pen.canvas.width, pen.canvas.height) : pen;
    await paintShapes(under, features, coloring, style, frame, pace);
    pen.globalCompositeOperation = 'destination-over';
    if (under !== pen) pen.drawImage(under.canvas, 0, 0);
  }

  if (pace.isDue) await pace.pause();
  const swatches = swatchesInUse(coloring, features.values);
  const hasOwnColors = swatches.some(({ kind }) => kind === 'own');
  const spotOf = ({ owner, ...place }: Found): Spot => {
    const value = features.values[owner]!;
    const written = features.texts?.[value] ?? formatMeasured(value, measure, job.dataset, text);
    const detail = column && !hasOwnColors ? written : undefined;
    return { ...place, name: features.names[owner], detail, filter: filterOf?.(owner) };
  };
  const finder = new FeatureFinder(features, frame, style.marker, style.lineWidth);
  const spots = job.isInteractive ? finder.inView(MOST_TARGETS).map(spotOf) : [];
  const targets = spots.map((spot) =>
    spotTarget(job, spot, labelOf(spot, spots, job), spot.shape ? 0 : style.marker.width),
  );

  return {
    layer: layerGroup([frameOverlay(pen.canvas, frame, job.pane), ...targets]),
    caption: { kind: 'swatches', measure, symbol: symbolOf(features), swatches },
    spotAt: (lat, lon) => {
      const found = finder.at(lat, lon);
      return found && spotOf(found);
    },
  };
}

async function classedStyle({ style }: Job, column: Values | undefined) {
  if (!column || !needsClasses(style)) return style;
  const numbers = numbersOf(column);
  // Texts that are not numbers have no classes: they are categories.
  if (column.texts && numbers.every(Number.isNaN)) return style;
  return (await import('../../../cartography/classed-style.js')).withClasses(style, numbers);
}

function symbolOf({ xs, shapes }: Features): SwatchCaption['symbol'] {
  if (xs.length >= shapes.length) return 'point';
  return shapes.filter(({ isArea }) => isArea).length * 2 >= shapes.length ? 'area' : 'line';
}

/** A name that no other target of the layer has. */
function labelOf(spot: Spot, all: readonly Spot[], { title }: Job): string {
  const isAlone = spot.name && !all.some((other) => other !== spot && other.name === spot.name);
  const place = isAlone
    ? ''
    : [spot.lat, wrapLongitude(spot.lon)].map((degrees) => Number(degrees.toFixed(5))).join(', ');
  return [spot.name || title, spot.detail, place].filter(Boolean).join(', ');
}
