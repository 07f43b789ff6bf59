import type { Geometry, Position } from '../../../protocol/geometry.js';
import type { ReadingReport, ReadingWarning } from '../../../protocol/reading.js';
import type { PointColumn, ShapeColumn } from '../../table/table.js';
import type { Job } from '../job.js';
import { Occurrences, counted } from '../messages.js';
import { firstPosition, moved, positionsOf } from './geometry.js';
import { isDegrees, surveyOf, type Survey } from './survey.js';

const DEGREES_CRS = /^(?:.*(?:CRS:?84|EPSG.*[:/](?:4326|4979))|4326|WGS ?84)$|^GEOGCS\["(?:GCS_WGS_1984|WGS 84)"/i;
export const SET_CRS = 'Declare their coordinate system in portal.json, as in "crs": "EPSG:27700".';

export interface Points {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** Whether a row holds something, though it may not be a position. */
  readonly isWritten?: (row: number) => boolean;
}

/** Brings coordinates into degrees, and leaves off the map, with a warning, those that cannot be. */
export class Locator {
  readonly warnings: ReadingWarning[] = [];
  readonly findings: { -readonly [Key in 'crs' | 'unplaced']?: ReadingReport[Key] } = {};
  readonly #lines: Uint32Array;
  readonly #job: Job;

  constructor(lines: Uint32Array, job: Job) {
    this.#lines = lines;
    this.#job = job;
  }

  /** Takes over the arrays. Gives nothing if the numbers as a whole are not degrees. `subject` names them in warnings. */
  async points(
    { xs, ys, isWritten }: Points,
    crs: string | undefined,
    subject: string,
  ): Promise<PointColumn | undefined> {
    const survey = surveyOf(xs, ys);
    const project = await this.#projection(crs, survey, subject);
    if (!project && !this.#areDegrees(survey, subject)) return undefined;
    const wraps = !project && survey.pastAntimeridian >= Math.max(3, survey.count / 4) && survey.western === 0;
    if (wraps) this.warnings.push({ message: `The longitudes in ${subject} were taken to run from 0 to 360.` });

    const [bad, atZero] = [new Occurrences(), new Occurrences()];
    await this.#job.inSlices(xs.length, (start, end) => {
      for (let row = start; row < end; row++) {
        const isPair = !Number.isNaN(xs[row]! + ys[row]!);
        if (isPair && xs[row] === 0 && ys[row] === 0) atZero.add(this.#lines[row]!);
        if (isPair && project) [xs[row] = NaN, ys[row] = NaN] = project([xs[row]!, ys[row]!]);
        if (wraps && xs[row]! > 180 && xs[row]! <= 360) xs[row]! -= 360;
        if (isDegrees(xs[row]!, ys[row]!)) continue;
        if (isPair || isWritten?.(row)) bad.add(this.#lines[row]!);
        xs[row] = ys[row] = NaN;
      }
    });
    this.leaveOff(bad, subject);
    if (atZero.count > 0) {
      const message = `The position in ${subject} is 0, 0 in ${counted(atZero.count, 'row')}. If that stands for "unknown", empty those cells.`;
      this.warnings.push(atZero.warning(message));
    }
    return { kind: 'point', latitudes: ys, longitudes: xs };
  }

  /** Gives nothing if the shapes as a whole are not in degrees. */
  async shapes(
    shapes: readonly (Geometry | null)[],
    crs: string | undefined,
    subject: string,
  ): Promise<ShapeColumn | undefined> {
    const firsts = shapes.map((shape) => shape && firstPosition(shape));
    const axis = (index: number) => Float64Array.from(firsts, (position) => position?.[index] ?? NaN);
    const survey = surveyOf(axis(0), axis(1));
    const project = await this.#projection(crs, survey, subject);
    if (!project && !this.#areDegrees(survey, subject)) return undefined;

    const bad = new Occurrences();
    const geometries: (Geometry | null)[] = [];
    for (const written of shapes) {
      const shape = written && project ? moved(written, project) : written;
      // A shape that crosses the 180th meridian may be drawn on past it.
      const isBad =
        shape && !positionsOf(shape).every(([x, y]) => isDegrees(x!, y!, shape.type === 'Point' ? 180 : 360));
      if (isBad) bad.add(this.#lines[geometries.length]!);
      geometries.push(isBad ? null : shape);
      if (this.#job.isDueToPause) await this.#job.pause();
    }
    this.leaveOff(bad, subject);
    return { kind: 'shape', geometries };
  }

  leaveOff(rows: Occurrences, subject: string): void {
    if (rows.count === 0) return;
    this.countUnplaced(rows.count);
    const [are, their] = rows.count === 1 ? ['is', 'its'] : ['are', 'their'];
    const message =
      `${counted(rows.count, 'row')} ${are} in the table but left off the map: ` +
      `${their} position in ${subject} is incomplete, unreadable or out of range.`;
    this.warnings.push(rows.warning(message));
  }

  countUnplaced(rows: number): void {
    if (rows > 0) this.findings.unplaced = Math.min(this.#lines.length, (this.findings.unplaced ?? 0) + rows);
  }

  async #projection(
    crs: string | undefined,
    survey: Survey,
    subject: string,
  ): Promise<((position: Position) => Position) | undefined> {
    if (!crs || DEGREES_CRS.test(crs.trim())) return undefined;
    const { projectionOf } = await import('./projection.js');
    const { name, isInDegrees, isRough, project } = projectionOf(crs);
    if (!isInDegrees && survey.count > 0 && survey.inRange === survey.count) {
      this.warnings.push({
        message: `The coordinates in ${subject} are too small for ${name}, and were read as degrees.`,
      });
      return undefined;
    }
    if (isRough) {
      this.warnings.push({
        message:
          `The datum of ${name} is not one that is built in, so positions may be hundreds of metres off. ` +
          `Set "crs" to a PROJ string with +towgs84, or save the file in WGS 84.`,
      });
    }
    if (name) this.findings.crs = name;
    return project;
  }

  /** A few projected or swapped positions may fall within range by chance, so the majority decides for all. */
  #areDegrees({ count, inRange, farOff, swapped, pastAntimeridian }: Survey, subject: string): boolean {
    const areProjected = farOff > count / 2 || (count > 0 && inRange + swapped + pastAntimeridian === 0);
    if (areProjected) {
      this.warnings.push({
        message: `The coordinates in ${subject} are not degrees, so they are not on the map. ${SET_CRS}`,
      });
    } else if (swapped > count / 2) {
      const advice = 'Correct the file, or set "coordinates" (for two columns) or "point_order" (for one).';
      this.warnings.push({
        message: `Latitude and longitude seem to be swapped in ${subject}, so they are not on the map. ${advice}`,
      });
    }
    const areDegrees = !areProjected && swapped <= count / 2;
    if (!areDegrees) this.countUnplaced(count);
    return areDegrees;
  }
}
