import { css } from 'lit';

/** The element's box, and as much of Leaflet's style sheet as the map uses. */
export const mapStyles = css`
  :host {
    position: relative;
    block-size: 400px;
    min-block-size: 200px;
  }

  .frame {
    position: absolute;
    z-index: 0;
    inset: 0;
    overflow: hidden;
    container-type: inline-size;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    print-color-adjust: exact;
  }

  .frame > .state {
    position: absolute;
    inset: 0;
    background: var(--_subtle);
  }

  .leaflet-container {
    --_ink: #1b2430;

    position: absolute;
    z-index: 0;
    inset: 0;
    overflow: hidden;
    outline: none;
    background: #dde6ec;
    cursor: grab;
    touch-action: pan-x pan-y;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  .leaflet-container.dark {
    --_ink: #fff;

    background: #11161d;
  }

  .leaflet-container:focus-visible ~ .controls {
    border-radius: inherit;
    box-shadow: inset 0 0 0 2px var(--_accent);
  }

  .pointing,
  .bubble {
    cursor: pointer;
  }

  .leaflet-pane,
  .leaflet-pane > *:not(.leaflet-popup),
  .leaflet-tile-container,
  .leaflet-tile,
  .leaflet-zoom-box {
    position: absolute;
    top: 0;
    left: 0;
  }

  .leaflet-pane > :is(canvas, svg),
  .leaflet-tile-container {
    pointer-events: none;
  }

  .leaflet-tile:not(.leaflet-tile-loaded),
  .leaflet-zoom-anim .leaflet-zoom-hide {
    visibility: hidden;
  }

  /* Closes the hairlines between tiles at a fractional zoom. */
  .leaflet-tile {
    mix-blend-mode: plus-lighter;
  }

  .leaflet-tile-pane {
    z-index: 200;
  }

  .leaflet-overlay-pane {
    z-index: 6000;
  }

  .leaflet-marker-pane {
    z-index: 6100;
  }

  .leaflet-popup-pane {
    z-index: 7000;
  }

  .leaflet-map-pane {
    z-index: 400;
  }

  .leaflet-zoom-animated {
    transform-origin: 0 0;
  }

  .leaflet-zoom-anim .leaflet-zoom-animated {
    transition: transform 0.25s cubic-bezier(0, 0, 0.25, 1);
    will-change: transform;
  }

  .leaflet-zoom-box {
    z-index: 800;
    border: 2px dashed var(--_ink);
  }

  .leaflet-layer.muted {
    filter: saturate(0.45) contrast(0.85) brightness(1.1);
  }

  .leaflet-layer.light {
    filter: grayscale(1) contrast(0.75) brightness(1.2);
  }

  .leaflet-layer.dark {
    filter: grayscale(1) invert(1) contrast(0.85) brightness(0.9);
  }

  .target {
    display: grid;
    place-content: center;
    border-radius: 50%;
    outline-color: var(--_ink);
    outline-offset: 1px;
  }

  .bubble > span {
    display: grid;
    place-content: center;
    border-radius: 50%;
    font-variant-numeric: tabular-nums;
    font-weight: 650;
    line-height: 1;
    white-space: nowrap;
    forced-color-adjust: none;
  }

  .bubble:is(:hover, :focus-visible) {
    z-index: 100000 !important;
  }

  .area,
  .traced {
    stroke: var(--_ink);
    stroke-width: 1.5;
  }

  .area {
    fill: var(--_ink);
    fill-opacity: 0.05;
    stroke-dasharray: 6 5;
  }

  .position {
    fill: #1a73e8;
    fill-opacity: 1;
    stroke: #fff;
  }

  .hover,
  .hint {
    position: absolute;
    z-index: 500;
    border-radius: var(--_radius);
    background: #1b2430ee;
    color: #fff;
    pointer-events: none;
  }

  .hover {
    max-width: 16em;
    padding: 0.3em 0.6em;
    font-size: 0.85em;
  }

  .hover > :first-child {
    font-weight: 650;
  }

  .hint {
    inset: 0;
    inline-size: fit-content;
    block-size: fit-content;
    margin: auto;
    padding: 0.6em 1em;
  }
`;
