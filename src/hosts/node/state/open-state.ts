import { Accounts } from '../../../backend/accounts/accounts.js';
import type { Portal } from '../../../backend/portal/portal.js';
import { ApiError, messageOf } from '../../../protocol/errors.js';
import { makeStateFolder } from './durable-files.js';
import { FileJournal } from './file-journal.js';
import { tryLock } from './lock.js';
import { watchUsers } from './users-file.js';

const SAVE_MILLISECONDS = 5000;

export interface OpenState {
  readonly accounts: Accounts;
  readonly close: () => Promise<void>;
}

/** A portal's accounts, kept in a folder that no other server may use meanwhile. */
export async function openState(folder: string, portal: Portal): Promise<OpenState> {
  await makeStateFolder(folder);
  const unlock = await tryLock(folder, 'server');
  if (!unlock) throw new ApiError('file', `Another server is using ${folder}. Stop it, or choose another --state.`);
  try {
    const users = watchUsers(folder);
    await users();
    const journal = await FileJournal.open(folder);
    const accounts = new Accounts(portal, { journal, users });
    const save = () => accounts.save().catch((error: unknown) => console.error(messageOf(error)));
    const timer = setInterval(() => void save(), SAVE_MILLISECONDS).unref();
    return {
      accounts,
      async close() {
        clearInterval(timer);
        await save();
        await journal.close();
        await unlock();
      },
    };
  } catch (error) {
    await unlock();
    throw error;
  }
}
