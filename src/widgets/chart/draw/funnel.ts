import { svg } from 'lit';
import { shortFigure } from '../data/figures.js';
import { label, labelLength, largest, mark, pathThrough, shorten, type Drawing, type Scene } from './scene.js';
import { sharesOf } from './shares.js';

/** Stages one above the other, each as wide as its value. */
export function drawFunnel(scene: Scene): Drawing {
  const { width, em, measure, series, wording } = scene;
  const shares = sharesOf(scene);
  const names = shares.map(({ name }) => shorten(name, width * 0.3, scene, labelLength(scene)));
  const figures = shares.map(({ value }) => shortFigure(value, series[0]!, wording.locale));
  const [before, after] = [names, figures].map((texts) => largest(texts.map(measure)) + em) as [number, number];
  const reach = Math.min(width - before - after, em * 40) / 2;
  const middle = (before + width - after) / 2;
  const height = Math.max(scene.height, Math.ceil(shares.length * em * 1.6));
  const pitch = height / shares.length;
  const most = largest(shares.map(({ value }) => value));
  const halves = shares.map(({ value }) => Math.max((value / most) * reach, 0.75));

  const between = (top: number, topHalf: number, bottom: number, bottomHalf: number) =>
    `${pathThrough([
      [middle - topHalf, top],
      [middle + topHalf, top],
      [middle + bottomHalf, bottom],
      [middle - bottomHalf, bottom],
    ])}Z`;
  const stage = (index: number) =>
    between(pitch * (index + 0.15), halves[index]!, pitch * (index + 0.85), halves[index]!);
  const neck = (index: number) =>
    between(pitch * (index - 0.15), halves[index - 1]!, pitch * (index + 0.15), halves[index]!);
  const indexOf = (at: number) => shares.findIndex(({ point }) => point.at === at);

  return {
    height,
    picture: svg`${shares.map(({ point }, index) => [
      index > 0 ? svg`<path class="band" d=${neck(index)} />` : undefined,
      mark(stage(index), point, scene),
      label(names[index]!, [middle - reach - em * 0.75, pitch * (index + 0.5)], { anchor: 'end', kind: 'name' }),
      label(figures[index]!, [middle + halves[index]! + em * 0.5, pitch * (index + 0.5)], {
        anchor: 'start',
        kind: 'figure',
      }),
    ])}`,
    anchorOf: (at) => [middle, pitch * (indexOf(at) + 0.5)],
    categoryAt: ([, y]) => shares[Math.floor(y / pitch)]?.point.at,
    highlight: (at) => (indexOf(at) < 0 ? undefined : svg`<path class="outline" d=${stage(indexOf(at))} />`),
  };
}
