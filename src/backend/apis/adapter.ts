import type { Call, Route } from '../routes/route.js';

/** The module that speaks one protocol. */
export interface Adapter<Path extends string> {
  answer(call: Call, path: Path): Promise<Response>;
  /** Writes a failure as the protocol does. */
  refuse(error: unknown): Response;
}

/** A route for each path under a root. The adapter is loaded when one of them is first asked for. */
export function adapterRoutes<Path extends string>(
  root: string,
  paths: readonly Path[],
  load: () => Promise<Adapter<Path>>,
  settings: Omit<Route, 'path' | 'handle'> = {},
): Route[] {
  return paths.map((path) => ({
    ...settings,
    path: root + path,
    refuse: async (error) => (await load()).refuse(error),
    async handle(call) {
      const { answer, refuse } = await load();
      return answer(call, path).catch(refuse);
    },
  }));
}
