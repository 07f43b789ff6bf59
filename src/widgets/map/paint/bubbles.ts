import { Marker, type DivIcon } from 'leaflet';
import { fractionOf, rangeOf } from '../../../cartography/aggregate.js';
import type { BubbleCaption } from '../../../cartography/caption.js';
import type { Measure } from '../../../cartography/layer-style.js';
import { MISSING_COLOR } from '../../../cartography/palettes.js';
import { nearestCopy } from '../../../cartography/view.js';
import type { Cluster, Range } from '../../../protocol/responses.js';
import { clamp } from '../../../ui/clamp.js';
import { formatNumber } from '../../../ui/format.js';
import { formatMeasured, formatRounded, measureLabel } from '../caption-text.js';
import { valueOf } from '../data/layer-source.js';
import type { MapText } from '../messages.js';
import type { Job, Spot } from '../modes/mode.js';
import { inkOn, withOpacity } from './colors.js';
import { targetIcon } from './targets.js';

const PIXELS_PER_STEP = 15;
const ZOOM_STEP = 2;

/** How near two records must be to share a bubble, in pixels of the whole zoom. Large bubbles need room. */
export function bubbleReach({ style: { sizeMin, sizeMax }, frame }: Job): number {
  return Math.round(Math.max(50, ((sizeMin + sizeMax) / 2) * PIXELS_PER_STEP) / frame.stretch);
}

/** The look of one view's bubbles, whoever grouped the records. */
export class Bubbles {
  readonly #job: Job;
  readonly #measure: Measure;
  readonly #range: Range | undefined;
  readonly caption: BubbleCaption;

  /** `values` are those of all the bubbles in view, between whose extremes the sizes are scaled. */
  constructor(job: Job, measure: Measure, values: readonly number[]) {
    this.#job = job;
    this.#measure = measure;
    this.#range = rangeOf(values);
    const missingColor = values.some(Number.isNaN) ? MISSING_COLOR : undefined;
    this.caption = { kind: 'bubbles', measure, color: job.style.baseColor, range: this.#range, missingColor };
  }

  label(count: number, value: number, name?: string): string {
    const { text, dataset, title } = this.#job;
    const figure = formatMeasured(value, this.#measure, dataset, text);
    const measured = `${measureLabel(this.#measure, dataset, text)}: ${figure}`;
    return [name || text.say('records', { count }), this.#measure.field && measured, title].filter(Boolean).join(', ');
  }

  diameter(value: number): number {
    const { sizeMin, sizeMax, sizeFunction } = this.#job.style;
    const range = this.#range;
    const share = range && range.min < range.max && !Number.isNaN(value) ? fractionOf(value, range, sizeFunction) : 0;
    return Math.round((sizeMin + share * (sizeMax - sizeMin)) * PIXELS_PER_STEP);
  }

  icon(count: number, value: number, name?: string): DivIcon {
    const { style, text } = this.#job;
    const diameter = this.diameter(value);
    const color = Number.isNaN(value) ? MISSING_COLOR : style.baseColor;
    const figure = shortNumber(value, text);
    const disc = Object.assign(document.createElement('span'), { textContent: figure });
    Object.assign(disc.style, {
      width: `${diameter}px`,
      height: `${diameter}px`,
      border: `${style.borderSize}px solid ${withOpacity(style.borderColor, style.borderOpacity)}`,
      backgroundColor: withOpacity(color, style.pointOpacity),
      color: inkOn(color, style.pointOpacity),
      fontSize: `${clamp((diameter * 1.35) / figure.length, 9, 11 + diameter / 20)}px`,
    });
    const element = Object.assign(document.createElement('div'), { className: 'bubble' });
    element.append(disc);
    return targetIcon(this.label(count, value, name), diameter, 0, element);
  }

  /** A marker for a cluster of the API. */
  marker(cluster: Cluster): Marker {
    const job = this.#job;
    const lat = cluster.cluster_center[0];
    const lon = nearestCopy(cluster.cluster_center[1], job.frame.lon);
    const value = valueOf(cluster, this.#measure);
    const marker = new Marker([lat, lon], {
      icon: this.icon(cluster.count, value),
      pane: job.pane,
      autoPanOnFocus: false,
    });
    const slack = cluster.count > 1 ? bubbleReach(job) : 1;
    return marker.on('click', () =>
      enterBubble(job, cluster.count, { lat, lon, slack, lift: this.diameter(value) / 4 }),
    );
  }
}

/** A click on a bubble zooms in. It also shows the records once they are one, or cannot be split further. */
export function enterBubble({ map, frame, activate, canMove }: Job, count: number, spot: Spot): void {
  const canZoom = canMove && !frame.isTopZoom;
  if (canZoom) map.setView([spot.lat, spot.lon], frame.zoom + ZOOM_STEP, count === 1 ? { animate: false } : {});
  if (count === 1 || !canZoom) activate(spot);
}

function shortNumber(value: number, text: MapText): string {
  if (Number.isNaN(value)) return '–';
  if (Math.abs(value) >= 10_000) return formatNumber(value, text.locale, { notation: 'compact' });
  return formatRounded(value, text);
}
