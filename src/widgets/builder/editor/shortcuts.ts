import type { ReactiveController, ReactiveElement } from 'lit';

type Commands = Readonly<Record<'undo' | 'redo' | 'save', () => void>>;

/** The usual keys for undo, redo and save, while the focus is in an element or was last there. */
export class Shortcuts implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #commands: Commands;
  #wasFocused = false;

  constructor(host: ReactiveElement, commands: Commands) {
    this.#host = host;
    this.#commands = commands;
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('keydown', this.#handleKey);
    addEventListener('focusin', this.#handleFocus);
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this.#handleKey);
    removeEventListener('focusin', this.#handleFocus);
  }

  readonly #handleFocus = (event: FocusEvent) => (this.#wasFocused = event.composedPath().includes(this.#host));

  readonly #handleKey = (event: KeyboardEvent) => {
    const command = commandOf(event);
    const path = event.composedPath();
    const isOurs = path.includes(this.#host) || (this.#wasFocused && path[0] === document.body);
    const within = (tag: string) => path.some((node) => node instanceof Element && node.localName === tag);
    // What is typed in a dialog or in the map's search box is not yet a part of the map.
    const hasOwnUndo = within('dialog') || (within('ods-map') && within('input'));
    if (!command || !isOurs || (hasOwnUndo && command !== 'save')) return;
    event.preventDefault();
    this.#commands[command]();
  };
}

function commandOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): keyof Commands | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // On a keyboard without Latin letters, the key's place decides.
  const letter = (/^[a-z]$/i.test(key) ? key : code.replace(/^Key/, '')).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (shiftKey) return undefined;
  return letter === 'y' ? 'redo' : letter === 's' ? 'save' : undefined;
}
