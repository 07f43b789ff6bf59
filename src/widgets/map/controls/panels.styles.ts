import { css } from 'lit';

/** The layer list and the caption. */
export const panelStyles = css`
  .layers,
  .caption {
    display: flex;
    flex-direction: column;
    justify-self: end;
    max-inline-size: 17em;
    overflow-wrap: anywhere;
  }

  .layers {
    grid-area: layers;
    align-self: start;
    max-block-size: 100%;
  }

  .layers > div,
  .key {
    overflow: auto;
    outline-offset: -2px;
  }

  .heading {
    display: flex;
    flex: none;
    gap: 0.5em;
    align-items: center;
    block-size: 32px;
    padding-inline: 0.7em;
    font-weight: 650;
  }

  .heading span {
    margin-inline-end: auto;
  }

  .heading[aria-expanded='true'] > :last-child {
    rotate: 180deg;
  }

  .group {
    display: flex;
    gap: 0.6em;
    padding: 0.45em 0.75em;
    border-block-start: 1px solid var(--_border);
    cursor: pointer;
  }

  .group input,
  .picto {
    flex: none;
    inline-size: 1.1em;
    block-size: 1.4em;
    fill: currentColor;
  }

  .group span {
    flex: 1;
  }

  .group b {
    font-weight: 500;
  }

  .group :not(:checked) + span {
    color: var(--_muted);
  }

  .caption {
    grid-area: caption;
    align-self: end;
    min-inline-size: 12em;
    max-inline-size: 20em;
    max-block-size: 17em;
  }

  .caption header,
  .pager,
  .key li,
  .notice {
    display: flex;
    gap: 0.45em;
    align-items: center;
  }

  .caption header {
    gap: 0.3em;
    padding-block-start: 0.35em;
    padding-inline: 0.75em 0.3em;
    line-height: 1.2;
  }

  .caption [aria-expanded='false'] {
    color: var(--_muted);
  }

  .caption header b {
    flex: 1;
  }

  .pager {
    gap: 0;
    color: var(--_muted);
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .key {
    padding: 0 0.75em 0.6em;
    font-variant-numeric: tabular-nums;
  }

  .key ul {
    display: grid;
    gap: 0.1em 0.9em;
    margin: 0.2em 0 0;
    padding: 0;
    list-style: none;
  }

  .key ul + small,
  .ends + small {
    margin-block-start: 0.4em;
  }

  .key .bubbles {
    display: flex;
  }

  .swatch {
    flex: none;
    inline-size: 0.95em;
    block-size: 0.95em;
    border-radius: 2px;
    background: currentColor;
    box-shadow: inset 0 0 0 1px #00000026;
    forced-color-adjust: none;
  }

  .swatch.dot {
    border-radius: 50%;
  }

  .swatch.pin {
    border-radius: 50% 50% 0;
    rotate: 45deg;
  }

  .swatch.line {
    block-size: 4px;
  }

  .swatch.large {
    font-size: 1.7em;
  }

  .ramp {
    block-size: 0.7em;
    margin-block-start: 0.35em;
    border-radius: 2px;
    forced-color-adjust: none;
  }
`;
