import { css } from 'lit';
import { panelStyles } from './panels.styles.js';

/** Under this width in pixels, the controls rearrange themselves for a phone. */
export const NARROW = 560;

export const controlStyles = css`
  .controls {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template:
      'start . layers' minmax(34px, 1fr) 'start remarks caption' minmax(0, auto)
      'foot foot foot' auto / 34px minmax(0, 1fr) auto;
    gap: 4px 8px;
    padding: 8px 8px 0;
    font-size: 0.9em;
    pointer-events: none;
  }

  .card,
  .credits {
    pointer-events: auto;
  }

  .card {
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow:
      0 0 0 1px light-dark(#1018201f, #ffffff30),
      0 1px 4px #10182024;
  }

  .card b {
    font-weight: 650;
  }

  .card small {
    display: block;
    color: var(--_muted);
    font-size: 0.92em;
  }

  .start,
  .toolbar,
  .remarks,
  .notices,
  .notices > div {
    display: flex;
    flex-direction: column;
    gap: 6px;
    align-items: start;
  }

  .start {
    grid-area: 1 / 1 / 3 / 3;
    min-block-size: 0;
  }

  .toolbar {
    flex-wrap: wrap;
    min-block-size: 0;
  }

  .tools {
    display: grid;
  }

  .tools.across {
    z-index: 2;
    grid-auto-flow: column;
  }

  .tools button,
  .heading {
    border: 0;
    border-radius: inherit;
    outline-offset: -2px;
    background: none;
    cursor: pointer;
  }

  .tools button {
    inline-size: 32px;
    block-size: 32px;
    padding: 0;
    font-size: 15px;
  }

  .tools button:hover,
  .heading:hover,
  .group:hover {
    background: var(--_subtle);
  }

  .tools [aria-disabled='true'] .icon {
    opacity: 0.35;
  }

  .tools button:is([aria-pressed='true'], [aria-expanded='true']) {
    background: var(--_tint);
    color: var(--_accent);
  }

  ${panelStyles}

  .ends,
  .foot {
    display: flex;
    align-items: end;
    justify-content: space-between;
  }

  .remarks {
    z-index: 1;
    grid-area: remarks;
    justify-content: end;
    max-inline-size: 36em;
  }

  .notices > div:not(:has(p)) {
    margin-block-start: -6px;
  }

  .notice {
    margin: 0;
    padding: 0.4em 0.7em;
    overflow-wrap: anywhere;
  }

  .notice:is(.failure, .help) {
    flex-wrap: wrap;
  }

  .notice span {
    flex: 1 1 12em;
  }

  .notice .button {
    flex: none;
  }

  .failure > .icon {
    color: var(--_danger);
  }

  .foot {
    grid-area: foot;
    margin-inline-end: -8px;
    color: #3c4654;
    font-size: 11px;
  }

  .leaflet-control-scale-line {
    margin-block-end: 5px;
    padding-inline: 4px;
    border: solid;
    border-width: 0 1px 1px;
    background: #ffffffd9;
    white-space: nowrap;
  }

  .credits {
    border-start-start-radius: 4px;
    background: #ffffffd9;
  }

  .credits span {
    padding-inline: 5px;
  }

  .credits a {
    color: inherit;
  }

  .credits a:not(:hover) {
    text-decoration-color: #0004;
  }

  @container (width < ${NARROW}px) {
    .controls {
      grid-template:
        'start . layers' minmax(34px, 1fr)
        '. remarks remarks' auto 'caption caption caption' auto 'foot foot foot' auto / 34px minmax(0, 1fr) auto;
    }

    .layers {
      z-index: 4;
    }

    .start:has(+ .layers) {
      grid-column-end: 4;
      padding-inline-end: 7.8em;
    }

    .caption {
      justify-self: stretch;
      max-inline-size: none;
      max-block-size: 12em;
      font-size: 0.92em;
    }

    .key ul {
      display: flex;
      flex-wrap: wrap;
    }

    .caption:has(~ .remarks .help) {
      display: none;
    }

    .has-popup ~ .controls > :not(.foot) {
      visibility: hidden;
    }
  }

  @media print {
    .start,
    .layers {
      display: none;
    }
  }
`;
