import type { ReactiveController, ReactiveElement } from 'lit';

const holdsFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') ?? false;

/** Takes the files that are dropped on an element. */
export class FileDrop implements ReactiveController {
  /** Whether files are being dragged over it. */
  isOver = false;

  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement, take: (files: [File, ...File[]]) => void) {
    this.#host = host;
    host.addController(this);
    host.addEventListener('dragover', (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      this.#show(true);
    });
    host.addEventListener('dragleave', () => this.#show(false));
    host.addEventListener('drop', (event) => {
      const [first, ...others] = event.dataTransfer?.files ?? [];
      this.#show(false);
      if (!first) return;
      event.preventDefault();
      take([first, ...others]);
    });
  }

  hostDisconnected(): void {
    this.isOver = false;
  }

  #show(isOver: boolean): void {
    if (isOver !== this.isOver) this.#host.requestUpdate();
    this.isOver = isOver;
  }
}
