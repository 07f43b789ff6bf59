import { names, parcels, parcelSize } from 'virtual:map/icons';
import { nearestIcon } from '../../cartography/pictos.js';

/** The names of the icons, which are Maki's (CC0). */
export const ICON_NAMES = names;

/** The path data, on a 15 by 15 grid, of the icon nearest to a picto name. Absent if none is near. */
export async function loadIcon(picto: string): Promise<string | undefined> {
  const index = names.indexOf(nearestIcon(picto, names) ?? '');
  const parcel = await parcels[Math.floor(index / parcelSize)]?.();
  return parcel?.default[index % parcelSize];
}
