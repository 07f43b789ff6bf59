import { expect } from 'chai';
import { deleteDB, openDB } from 'idb';
import { BrowserStorage } from '../../../src/widgets/builder/storage/browser-storage.js';
import { checkStored } from '../../../src/widgets/builder/storage/storage.js';
import stored from '../../fixtures/formats/map-stored-1.json';

// The name and the stores are a part of the format, as much as the records are.
const NAME = 'open-data-widgets-maps';

after(() => deleteDB(NAME));

it('opens the maps and files of a database in format 1', async () => {
  await deleteDB(NAME);
  const database = await openDB(NAME, 1, {
    upgrade(fresh) {
      fresh.createObjectStore('maps', { keyPath: 'id' });
      fresh.createObjectStore('files');
    },
  });
  await database.put('maps', stored);
  await database.put('files', new Blob(['lat,lon\n1,2']), stored.files[0]);
  database.close();

  const storage = new BrowserStorage();
  expect((await storage.list()).map(checkStored)).to.eql([stored]);
  expect(await (await storage.readFile(stored.files[0]))?.text()).to.equal('lat,lon\n1,2');
});
