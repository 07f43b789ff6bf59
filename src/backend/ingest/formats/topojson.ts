import { feature } from 'topojson-client';
import { isObject } from '../../is-object.js';
import { fileError } from '../messages.js';
import { crsOf, isGeometryType } from '../places/geometry.js';
import { chooseParts, type RawTable, type ReadContext } from '../raw/raw-table.js';
import { RecordBuilder } from '../raw/record-builder.js';

type Topology = Parameters<typeof feature>[0];

/** Each of a topology's objects is a layer. */
export async function readTopology(root: unknown, { settings, job }: ReadContext): Promise<RawTable[]> {
  if (!isObject(root) || !isObject(root.objects)) throw fileError('It is TopoJSON without "objects".');
  const topology = root as unknown as Topology;
  const layers = Object.entries(topology.objects).map(([name, object]) => ({ name, object }));
  const tables: RawTable[] = [];
  for (const { name, object } of chooseParts(layers, settings, 'layer')) {
    const builder = new RecordBuilder(job);
    const members = object.type === 'GeometryCollection' ? object.geometries : [object];
    for (const member of members) {
      // Wrapped, so that a member which is itself a collection stays one record.
      const decoded = feature(topology, { type: 'GeometryCollection', geometries: [member] }).features[0]!;
      // The library gives null for a type that it does not know, which should be counted as malformed instead.
      builder.addFeature(member.type && !isGeometryType(member.type) ? { ...decoded, geometry: member } : decoded);
      if (job.isDueToPause) await builder.pause(builder.rowCount / members.length);
    }
    const source = { format: 'topojson', layer: name };
    tables.push({ ...(await builder.finish()), source, crs: crsOf(root.crs), warnings: [] });
  }
  return tables;
}
