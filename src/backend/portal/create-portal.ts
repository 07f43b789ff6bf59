import { FilePortal } from './file-portal.js';
import type { Portal, PortalOptions } from './portal.js';

/** A portal over files. Nothing is opened until it is needed. */
export function createPortal(options: PortalOptions): Portal {
  const portal = new FilePortal(options);
  // Plain functions, so that a portal can be spread into another that adds to it.
  return {
    settingsFile: portal.settingsFile,
    title: () => portal.title(),
    catalog: () => portal.catalog(),
    dataset: (id) => portal.dataset(id),
    asset: (datasetId, kind, id) => portal.asset(datasetId, kind, id),
    readings: () => portal.readings(),
    settings: () => portal.settings(),
    entryOf: (datasetId) => portal.entryOf(datasetId),
    refreshSettings: () => portal.refreshSettings(),
    refresh: () => portal.refresh(),
  };
}
