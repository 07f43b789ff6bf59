import { isObject, jsonOf } from './values.js';
import { warn } from './warn.js';

/** Keeps one part of the page in step with its variables, for as long as its node is in the page. */
interface Binding {
  /** Tells whether it changed anything. */
  update(): boolean;
  /** Its node has left the page. It may come back. */
  suspend?(): void;
}

/** A template that is still changing after this many rounds feeds on itself. */
const MOST_ROUNDS = 12;

const bindingsOfNode = new WeakMap<Node, Binding[]>();
const active = new Map<Binding, Node>();
const state = { isScheduled: false, isUpdating: false, hasAssigned: false, hasReadPending: false };

/** Applies a binding now, and after every change from now on. */
export function bind(node: Node, binding: Binding): void {
  bindingsOfNode.set(node, [...(bindingsOfNode.get(node) ?? []), binding]);
  active.set(binding, node);
  binding.update();
}

/** Calls `apply` with the value now, and whenever it differs, be it only in what it holds. */
export function watch<Value>(node: Node, read: () => Value, apply: (value: Value) => void): void {
  let last: { readonly print: unknown } | undefined;
  bind(node, {
    update() {
      const value = read();
      const print = isObject(value) ? `\0${jsonOf(value)}` : value;
      if (last && Object.is(last.print, print)) return false;
      last = { print };
      apply(value);
      return true;
    },
  });
}

/** Takes up the bindings of a node that is back in the page. */
export function resume(node: Node): void {
  for (const binding of bindingsOfNode.get(node) ?? []) {
    if (!active.has(binding)) noteChange();
    active.set(binding, node);
  }
}

/** Lets go of the bindings whose nodes have left the page. */
export function suspendRemoved(): void {
  for (const [binding, node] of active) {
    if (node.isConnected) continue;
    active.delete(binding);
    binding.suspend?.();
  }
}

/** Asks for an update, because something that an expression can read has changed. */
export function noteChange(): void {
  state.hasAssigned = true;
  if (state.isScheduled || state.isUpdating) return;
  state.isScheduled = true;
  queueMicrotask(() => {
    if (state.isScheduled) updateNow();
  });
}

/** Runs every binding, in rounds, until none has anything to change. */
export function updateNow(): void {
  if (state.isUpdating) return;
  state.isUpdating = true;
  state.isScheduled = false;
  try {
    let hasChanged = true;
    // Assignments that undo each other never come to rest, but do no harm while what is shown stays the same.
    for (let round = 0; round < MOST_ROUNDS && (hasChanged || state.hasAssigned); round++) {
      state.hasAssigned = false;
      hasChanged = runRound();
    }
    if (hasChanged) warn('a template never settles: one of its expressions changes each time that it is worked out.');
    suspendRemoved();
  } finally {
    state.isUpdating = false;
  }
}

function runRound(): boolean {
  let hasChanged = false;
  for (const [binding, node] of active) if (node.isConnected && binding.update()) hasChanged = true;
  return hasChanged;
}

/** Says that the value being read has yet to arrive. */
export function notePending(): void {
  state.hasReadPending = true;
}

/** Reads a value, and tells whether it was worked out from one that has yet to arrive. */
export function readAwaiting<Value>(read: () => Value): { value: Value; isPending: boolean } {
  state.hasReadPending = false;
  const value = read();
  return { value, isPending: state.hasReadPending };
}
