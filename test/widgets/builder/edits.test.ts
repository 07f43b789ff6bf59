import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { MapDocument } from '../../../src/cartography/document.js';
import { layersOf } from '../../../src/widgets/builder/formats/layer-data.js';
import * as edits from '../../../src/widgets/builder/model/edits.js';
import { History } from '../../../src/widgets/builder/model/history.js';

const layer = (title: string) => ({ data: { dataset: title }, title });
const abcd = [...'abcd'].reduce((map, title) => edits.addLayer(map, layer(title)), edits.BLANK_MAP);

/** Each group as the titles of its layers, in brackets if it is hidden. */
const outline = ({ groups }: MapDocument) =>
  groups
    .map((group) => [group.layers.map(({ title }) => title).join(''), edits.isDisplayed(group)] as const)
    .map(([titles, isShown]) => (isShown ? titles : `(${titles})`))
    .join(' ');

describe('edits', () => {
  it('adds a layer over the others or beneath them', () => {
    expect(outline(edits.addLayer(abcd, layer('e')))).toBe('a b c d e');
    expect(outline(edits.addLayer(abcd, layer('e'), true))).toBe('e a b c d');
  });

  it('keeps zero and false, but drops a setting that is emptied', () => {
    const changed = edits.changeLayer(abcd, 1, { title: '', borderSize: 0, caption: false });
    expect(layersOf(changed)[1]).toStrictEqual({ data: { dataset: 'b' }, borderSize: 0, caption: false });
  });

  it('groups where the first member stood, moves, and splits', () => {
    const grouped = edits.groupTogether(abcd, [3, 1], 'Both');
    expect(outline(grouped)).toBe('a bd c');
    expect(outline(edits.moveGroup(grouped, 1, 2))).toBe('a c bd');
    expect(outline(edits.moveWithinGroup(grouped, 1, 1, 0))).toBe('a db c');
    expect(outline(edits.splitGroups(edits.showGroup(grouped, 1, false), [1]))).toBe('a (b) (d) c');
    expect(edits.groupTogether(grouped, [0, 1], 'Other').groups[0]?.title).toBe('Both');
  });

  it('dissolves a group that is left with one layer', () => {
    const removed = edits.removeLayer(edits.groupTogether(abcd, [1, 2], 'Both'), 2);
    expect(removed.groups).toEqual([...'abd'].map((title) => ({ layers: [layer(title)] })));
  });

  it('loses no layer, and shows one group of a monolayer map, whatever is done', () => {
    const index = fc.nat(3);
    const step = fc.tuple(fc.nat(3), index, index);
    const run = (steps: [number, number, number][]) => {
      let map = edits.setMonolayer(abcd, true);
      for (const [kind, one, other] of steps) {
        const [a, b] = [one % map.groups.length, other % map.groups.length];
        map = [
          edits.moveGroup(map, a, b),
          edits.groupTogether(map, [a, b], 'Group'),
          edits.splitGroups(map, [a]),
          edits.showGroup(map, a, true),
        ][kind]!;
      }
      expect(new Set(layersOf(map))).toEqual(new Set(layersOf(abcd)));
      expect(layersOf(map)).toHaveLength(4);
      expect(map.groups.filter(edits.isDisplayed)).toHaveLength(1);
    };
    fc.assert(fc.property(fc.array(step), run), { seed: 7 });
  });
});

describe('the history', () => {
  it('undoes a gesture as one step, and forgets what was undone once something else is done', () => {
    const history = new History(0);
    for (const value of [1, 2, 3]) history.record(value, 'drag');
    history.endGesture();
    history.record(4, 'drag');
    const after = (step: 'undo' | 'redo') => (history[step](), history.present);
    expect([after('undo'), after('undo'), after('undo'), after('redo')]).toEqual([3, 0, 0, 3]);
    history.record(5, 'drag');
    expect([history.canRedo, after('undo')]).toEqual([false, 3]);
  });
});
