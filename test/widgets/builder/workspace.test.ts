import { describe, expect, it } from 'vitest';
import { addLayer } from '../../../src/widgets/builder/model/edits.js';
import type { MapStorage, StoredMap } from '../../../src/widgets/builder/storage/storage.js';
import type { Note } from '../../../src/widgets/builder/storage/tab-note.js';
import { Workspace } from '../../../src/widgets/builder/storage/workspace.js';

function memoryStorage() {
  const [maps, files] = [new Map<string, StoredMap>(), new Map<string, Blob>()];
  const storage: MapStorage = {
    list: async () => [...maps.values()],
    read: async (id) => maps.get(id),
    readFile: async (key) => files.get(key),
    remove: async (id) => void maps.delete(id),
    async write(map, blobs) {
      if (maps.has(map.id) && maps.get(map.id)!.revision !== map.revision - 1) return false;
      maps.set(map.id, map);
      for (const [key, blob] of blobs) files.set(key, blob);
      return true;
    },
  };
  return { storage, maps };
}

/** Gives a workspace for each time that one tab loads the page. */
function tab() {
  let note: Note | undefined;
  return (storage: MapStorage) =>
    new Workspace(storage, { read: () => note, write: (next) => (note = next) }, () => {});
}

const rename = (workspace: Workspace, title: string) => workspace.edit((map) => ({ ...map, title }));
const titles = async (workspace: Workspace) => (await workspace.list()).map(({ draft }) => draft.title).sort();

describe('a workspace', () => {
  it('stores a draft from the first edit, and keeps the saved version apart from later ones', async () => {
    const workspace = tab()(memoryStorage().storage);
    expect(await titles(workspace)).toEqual([]);
    rename(workspace, 'One');
    expect([await titles(workspace), workspace.status]).toEqual([['One'], 'draft']);
    await workspace.save();
    expect(workspace.status).toBe('saved');
    rename(workspace, 'Two');
    expect(await workspace.list()).toMatchObject([{ draft: { title: 'Two' }, saved: { title: 'One' } }]);
    expect(workspace.status).toBe('changed');
    workspace.undo();
    expect([await titles(workspace), workspace.status]).toEqual([['One'], 'saved']);
  });

  it('brings back an edit that a reload kept from reaching storage, and the dropped files', async () => {
    const { storage } = memoryStorage();
    const load = tab();
    const before = load({
      ...storage,
      write: (map, files) => (map.draft.title ? new Promise(() => {}) : storage.write(map, files)),
    });
    const src = before.shelf.add('a.csv', new Blob(['x']));
    before.edit((map) => addLayer(map, { data: { src } }));
    await before.list();
    rename(before, 'Last words');

    const after = load(storage);
    expect(await after.open()).toBe(true);
    expect([after.id, await titles(after), after.shelf.sizeOf(src)]).toEqual([before.id, ['Last words'], 1]);
  });

  it('keeps both versions when two tabs edit one map', async () => {
    const { storage } = memoryStorage();
    const [first, second] = [tab()(storage), tab()(storage)];
    rename(first, 'Shared');
    await first.save();
    await second.open(first.id);
    rename(first, 'First');
    await first.list();
    rename(second, 'Second');
    expect(await titles(second)).toEqual(['First', 'Second']);
    expect([second.rivalId, first.rivalId, second.status]).toEqual([first.id, undefined, 'draft']);
  });

  it('reports storage that fails, survives a reload meanwhile, and catches up', async () => {
    const { storage } = memoryStorage();
    const refuse = () => Promise.reject(new Error('Forbidden'));
    const broken = { ...storage, write: refuse, read: refuse };
    const load = tab();
    const before = load(broken);
    rename(before, 'Precious');
    expect([await before.save(), before.status]).toEqual([false, 'unstored']);

    const after = load(broken);
    await after.open();
    expect([after.map.title, after.status]).toEqual(['Precious', 'unstored']);
    broken.write = storage.write as never;
    await after.store();
    expect([await titles(after), after.failure]).toEqual([['Precious'], undefined]);
  });

  it('sends the edits of a read-only map to a copy', async () => {
    const { storage, maps } = memoryStorage();
    const draft = { version: 1, title: 'Theirs', groups: [] } as const;
    maps.set('a', { version: 1, id: 'a', revision: 1, modified: '2026-01-01', draft, files: [], readOnly: true });
    const workspace = tab()(storage);
    await workspace.open('a');
    rename(workspace, 'Mine');
    expect(await titles(workspace)).toEqual(['Mine', 'Theirs']);
  });

  it('refuses an edit that could not be opened again', () => {
    const workspace = tab()(memoryStorage().storage);
    expect(() => workspace.edit((map) => addLayer(map, { data: {}, size: 99 }))).toThrow(/size/);
    expect([workspace.map.groups, workspace.history.canUndo]).toEqual([[], false]);
  });
});
