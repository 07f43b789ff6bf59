import { svg } from 'lit';
import { boxPath, label, labelLength, mark, shorten, type Drawing, type Scene } from './scene.js';
import { figureOf, sharesOf, type Share } from './shares.js';
import { squarify, type Tile } from './squarify.js';

const outlineOf = ({ x, y, width, height }: Tile) => boxPath([x, y], [x + width, y + height]);

export function drawTreemap(scene: Scene): Drawing {
  const shares = sharesOf(scene).sort((a, b) => b.value - a.value);
  const tiles = squarify(
    shares.map(({ value }) => value),
    scene.width,
    scene.height,
  );
  const tileAt = (at: number) => tiles[shares.findIndex(({ point }) => point.at === at)];
  return {
    picture: svg`${shares.map((share, index) => mark(outlineOf(tiles[index]!), share.point, scene, 'tile'))}
      ${shares.map((share, index) => tileLabels(share, tiles[index]!, scene))}`,
    anchorOf: (at) => {
      const { x = 0, y = 0, width = 0, height = 0 } = tileAt(at) ?? {};
      return [x + width / 2, y + height / 2];
    },
    highlight: (at) => tileAt(at) && svg`<path class="outline" d=${outlineOf(tileAt(at)!)} />`,
  };
}

function tileLabels(share: Share, { x, y, width, height }: Tile, scene: Scene) {
  const { em, measure } = scene;
  const room = width - em;
  if (room < em * 1.5) return undefined;
  const figure = figureOf(share, scene);
  return [shorten(share.name, room, scene, labelLength(scene)), ...(measure(figure) <= room ? [figure] : [])]
    .slice(0, Math.max(Math.floor((height - em * 0.6) / (em * 1.3)), 0))
    .map((text, line) =>
      label(text, [x + em * 0.6, y + em * (1.05 + 1.3 * line)], {
        anchor: 'start',
        kind: 'inside',
        on: share.point.color,
      }),
    );
}
