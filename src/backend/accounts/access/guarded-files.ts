import { listedPaths, type Entry } from '../../portal/settings.js';

/** One spelling for the paths that a file system may take for the same. */
export function comparablePath(path: string): string {
  const steps: string[] = [];
  for (const step of path.normalize('NFC').toLowerCase().split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** Tells whether a path is that of the settings, or of a file that a restricted dataset lists. */
export function guardedPaths(entries: readonly Entry[], settingsFile = 'portal.json'): (path: string) => boolean {
  const paths = entries.filter(({ restricted }) => restricted).flatMap(listedPaths);
  // A shapefile's records are in the files beside it.
  const whole = (path: string) => comparablePath(path).replace(/\.(dbf|shx|prj|cpg)$/, '.shp');
  const guarded = new Set(['portal.json', settingsFile, ...paths].map(whole));
  return (path) => guarded.has(whole(path));
}
