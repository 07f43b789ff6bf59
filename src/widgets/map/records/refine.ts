import { withArea, type Area } from '../../../cartography/area.js';
import { outlineOf } from '../../../cartography/shapes.js';

import { resolveContexts } from '../../context/context-consumer.js';
import { refineByRecord } from '../../context/refine-on-click.js';
import { fieldNamed } from '../data/fields.js';
import type { Spot } from '../modes/mode.js';
import type { LayerView } from '../stage/layer-view.js';
import type { Stage } from '../stage/stage.js';
import { SpotRecords } from './spot-records.js';

/** An outline with more corners than this would make every request of the filtered widgets heavy. */
const MOST_CORNERS = 400;

/** Filters the contexts that a layer's `refine-on-click` names. The same click again undoes it. */
export async function refineFrom(stage: Stage, { layer }: LayerView, spot: Spot): Promise<void> {
  const records = new SpotRecords(layer, spot, stage.map.getZoom(), stage.signal);
  for (const { context: name, mapField, contextField, replace = false } of layer.layer.refineOnClick ?? []) {
    const context = resolveContexts(stage.host.element, name)[0]!;
    const recordField = mapField ?? contextField;
    if (!recordField) {
      const narrowed = withArea(context.query, areaAt(spot));
      context.query = narrowed.equals(context.query) ? withArea(narrowed, undefined) : narrowed;
      continue;
    }
    const { record, open } = await records.at(spot.page ?? 0);
    const field = fieldNamed(open.dataset, recordField)!;
    if (record) refineByRecord([{ context, contextField, recordField, replace }], record, [field]);
  }
}

function areaAt({ lat, lon, shape }: Spot): Area {
  if (!shape?.isArea) return { kind: 'circle', centre: [lat, lon], metres: 1 };
  const ring = outlineOf(shape)[0]!.slice(0, -1);
  const stride = Math.ceil(ring.length / MOST_CORNERS);
  return { kind: 'polygon', corners: ring.filter((_, index) => index % stride === 0) };
}
