import type { MapDocument } from '../../../cartography/document.js';

const NOTE_VERSION = 1;

/** Which map a tab has open, and the edits that storage has not confirmed yet. */
export interface Note {
  readonly id: string;
  readonly revision: number;
  readonly unwritten?: MapDocument;
}

export interface NoteKeeper {
  read(): Note | undefined;
  write(note: Note | undefined): void;
}

/** Unlike IndexedDB, `sessionStorage` writes at once, so even a reload straight after an edit loses nothing. */
export function tabNote(key: string, storage: () => Storage = () => sessionStorage): NoteKeeper {
  return {
    read() {
      try {
        const note = JSON.parse(storage().getItem(key) ?? '{}') as Note & { version?: number };
        return note.version === NOTE_VERSION ? note : undefined;
      } catch {
        return undefined;
      }
    },
    write(note) {
      try {
        storage().removeItem(key);
        if (note) storage().setItem(key, JSON.stringify({ version: NOTE_VERSION, ...note }));
      } catch {
        // The map's own storage is the one whose failure is reported.
      }
    },
  };
}
