import { Marker, type LatLng, type Layer } from 'leaflet';
import { MarkerClusterGroup } from 'leaflet.markercluster';
import { aggregate } from '../../../cartography/aggregate.js';
import type { Features } from '../../../cartography/features.js';
import type { Measure } from '../../../cartography/layer-style.js';
import { latOf, lonOf } from '../../../cartography/mercator.js';
import { nearestCopy } from '../../../cartography/view.js';
import { bubbleReach, Bubbles, enterBubble } from '../paint/bubbles.js';
import type { Job, Picture } from './mode.js';

/** More records at one place than this are paged through in a popup: a fan of them would fill the map. */
const WIDEST_FAN = 12;

// The plugin's own types are written for Leaflet 2. These are the parts of it that are used here.
interface Cluster extends Marker {
  getAllChildMarkers(): Marker[];
  spiderfy(): void;
}
interface ClusterGroup extends Layer {
  addLayers(markers: Marker[]): void;
  getVisibleParent(marker: Marker): Marker | Cluster | null;
  refreshClusters(): void;
}
const Group = MarkerClusterGroup as unknown as new (options: object) => ClusterGroup;

/** Clusters a few points with leaflet.markercluster, in the same bubbles as those of the API. */
export function fannedPicture(job: Job, features: Features, measure: Measure): Picture {
  const { map, pane, frame, style } = job;
  const { xs, ys, owners, values, names } = features;
  const markers = xs.map(
    (x, point) => new Marker([latOf(ys[point]!), nearestCopy(lonOf(x), frame.lon)], { pane, autoPanOnFocus: false }),
  );
  const ownerOf = new Map(markers.map((marker, point) => [marker, owners[point]!]));
  const membersOf = (bubble: Marker | Cluster) => ('spiderfy' in bubble ? bubble.getAllChildMarkers() : [bubble]);
  const valueOf = (bubble: Marker | Cluster) =>
    aggregate(
      measure.func ?? 'COUNT',
      membersOf(bubble).map((marker) => values[ownerOf.get(marker)!]!),
    );

  let bubbles = new Bubbles(job, measure, []);
  let isFanned = false;
  const dress = () =>
    markers.forEach((marker) => marker.setIcon(bubbles.icon(1, valueOf(marker), names[ownerOf.get(marker)!])));
  const group = new Group({
    clusterPane: pane,
    maxClusterRadius: bubbleReach(job),
    iconCreateFunction: (cluster: Cluster) => bubbles.icon(membersOf(cluster).length, valueOf(cluster)),
    clusterLabel: (cluster: Cluster) => bubbles.label(membersOf(cluster).length, valueOf(cluster)),
    spiderfyDistanceMultiplier: Math.max(style.sizeMin * 0.7, 1.2),
    animate: false,
    zoomToBoundsOnClick: false,
    spiderfyOnMaxZoom: false,
    showCoverageOnHover: false,
  });
  dress();
  group.addLayers(markers);

  // Sizes depend on the extremes in view, which are known only once the plugin has grouped the points.
  map.addLayer(group);
  const view = map.getBounds();
  const shown = [...new Set(markers.map((marker) => group.getVisibleParent(marker)))];
  bubbles = new Bubbles(
    job,
    measure,
    shown.flatMap((bubble) => (bubble && view.contains(bubble.getLatLng()) ? valueOf(bubble) : [])),
  );
  dress();
  group.refreshClusters();

  const spotAt = ({ lat, lng }: LatLng) => ({ lat, lon: lng, lift: bubbles.diameter(NaN) / 4 });
  // A fanned marker is moved off its place.
  const homes = markers.map((marker) => marker.getLatLng());
  markers.forEach((marker, point) => {
    const home = homes[point]!;
    marker.on('click', () => {
      const page = homes.slice(0, point).filter((other) => other.equals(home)).length;
      if (marker.getLatLng().equals(home)) enterBubble(job, 1, spotAt(home));
      else job.activate({ ...spotAt(home), page });
    });
  });
  group.on('spiderfied unspiderfied', ({ type }) => (isFanned = type === 'spiderfied'));
  group.on('clusterclick', (event) => {
    const cluster = (event as unknown as { layer: Cluster }).layer;
    const members = membersOf(cluster);
    const place = members[0]!.getLatLng();
    const isOnePlace = members.every((marker) => marker.getLatLng().equals(place));
    if (isFanned && cluster.getElement()?.ariaExpanded === 'true') return;
    if ((isOnePlace || frame.isTopZoom) && members.length <= WIDEST_FAN) cluster.spiderfy();
    else if (isOnePlace) job.activate(spotAt(place));
    else enterBubble(job, members.length, { ...spotAt(cluster.getLatLng()), slack: bubbleReach(job) });
  });
  return { layer: group, caption: bubbles.caption, isHeld: () => isFanned };
}
