import { Task, TaskStatus } from '@lit/task';
import type { ReactiveController, ReactiveElement } from 'lit';
import { Approach } from '../../ui/approach.js';
import type { AnyContext } from './declarations.js';

interface Consumer<Of> {
  readonly first: Of | undefined;
  readonly fault: unknown;
}

interface TaskOptions<Of, Value> {
  /** All that the answer depends on, such as the query. It is compared as JSON, in which a `Query` is its text. */
  readonly key: (context: Of) => unknown;
  readonly load: (context: Of, signal: AbortSignal) => Promise<Value>;
  /** Loads nothing while the element is far off screen. Not for one that changes the query as it starts. */
  readonly waitsOffScreen?: boolean;
}

/**
 * Loads what an element shows from its context. A newer request cancels the one before, the old value stays while the
 * new one loads, and a removed element leaves no request running.
 */
export class ContextTask<Of extends AnyContext, Value> implements ReactiveController {
  readonly #consumer: Consumer<Of>;
  readonly #task: Task<readonly [Of | undefined, ...unknown[]], Value | undefined>;
  #interruptions = 0;

  /** Make it after its consumer, so that the context is resolved first. */
  constructor(host: ReactiveElement, consumer: Consumer<Of>, { key, load, waitsOffScreen }: TaskOptions<Of, Value>) {
    const approach = waitsOffScreen ? new Approach(host) : undefined;
    this.#consumer = consumer;
    this.#task = new Task(host, {
      args: () => {
        const context = host.isConnected && approach?.isNear !== false ? consumer.first : undefined;
        return [context, context?.revision, context && JSON.stringify(key(context)), this.#interruptions] as const;
      },
      task: ([context], { signal }) => context && load(context, signal),
    });
    host.addController(this);
  }

  /** The latest answer. It is absent before the first one, and after an error. */
  get value(): Value | undefined {
    return this.#task.value;
  }

  get isLoading(): boolean {
    return this.#task.status === TaskStatus.PENDING;
  }

  get error(): unknown {
    return this.#consumer.fault ?? (this.#task.status === TaskStatus.ERROR ? this.#task.error : undefined);
  }

  /** Has every widget of the context try again, since they usually fail together. */
  readonly retry = (): void => this.#consumer.first?.refresh();

  hostDisconnected(): void {
    if (!this.isLoading) return;
    this.#interruptions++;
    this.#task.abort();
  }
}
