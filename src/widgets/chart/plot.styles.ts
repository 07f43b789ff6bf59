import { css } from 'lit';

export const swatchStyles = css`
  .swatch {
    flex: none;
    inline-size: 0.8em;
    block-size: 0.8em;
    border-radius: 2px;
    background: currentColor;
    forced-color-adjust: none;
    print-color-adjust: exact;
  }

  .swatch.stroke {
    inline-size: 1.1em;
    block-size: 3px;
  }
`;

export const plotStyles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
    font-size: 0.86em;
  }

  .titles,
  .titles > div,
  .titles span {
    display: flex;
    gap: 0 0.4em;
    align-items: center;
  }

  .titles {
    gap: 1em;
    align-items: end;
    justify-content: space-between;
    margin-block-end: 0.3em;
    font-size: 1.08em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .titles > div {
    flex-flow: row-reverse wrap;
    column-gap: 1em;
    justify-content: start;
  }

  .titles > div + div {
    flex-direction: row;
    justify-content: end;
  }

  .surface {
    position: relative;
    flex: 1;
    overflow: hidden auto;
    border-radius: 2px;
    scrollbar-width: thin;
  }

  .pickable {
    cursor: pointer;
  }

  svg {
    position: absolute;
    fill: currentColor;
    font-variant-numeric: tabular-nums;
  }

  svg:dir(rtl),
  :host(:dir(rtl)) text {
    scale: -1 1;
  }

  text,
  .highlight {
    pointer-events: none;
  }

  .tick,
  .scale {
    fill: var(--_muted);
  }

  .name,
  .figure {
    fill: var(--_text);
  }

  .figure,
  .scale {
    paint-order: stroke;
    stroke: var(--_surface);
    stroke-linejoin: round;
    stroke-width: 3;
  }

  /* Black or white, whichever stands out from the mark. */
  .inside {
    fill: #fff;
    fill: lch(from currentColor calc((52 - l) * 999) 0 0);
  }

  .grid,
  .baseline,
  .leader,
  .rule,
  .line,
  .median,
  .outline {
    fill: none;
    stroke: currentColor;
  }

  .grid {
    stroke: var(--_border);
  }

  .baseline,
  .leader {
    stroke: var(--_control-border);
  }

  .grid,
  .baseline,
  .rule {
    shape-rendering: crispEdges;
  }

  g > .grid {
    shape-rendering: auto;
  }

  .line,
  .rule,
  .outline {
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 2;
  }

  .line.thin {
    stroke-width: 1.25;
  }

  .constant {
    stroke-dasharray: 5 5;
  }

  .area,
  .box {
    fill-opacity: 0.2;
  }

  .area.piled {
    fill-opacity: 0.9;
  }

  .box {
    stroke: currentColor;
    stroke-width: 1.25;
  }

  .median {
    stroke-width: 3;
  }

  .dot,
  .tile {
    stroke: var(--_surface);
    stroke-linejoin: round;
    stroke-width: 1.5;
  }

  .speck {
    fill-opacity: 0.75;
  }

  .band {
    fill: var(--_muted);
    fill-opacity: 0.12;
  }

  .dimmed {
    opacity: 0.35;
  }

  .tooltip {
    position: absolute;
    z-index: 6;
    inline-size: max-content;
    max-inline-size: min(24em, 100%);
    padding: 0.5em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    overflow-wrap: break-word;
    pointer-events: none;
  }

  .row {
    display: flex;
    gap: 0.4em;
    align-items: baseline;
    margin-block-start: 0.15em;
  }

  .row b {
    margin-inline-start: auto;
    padding-inline-start: 0.75em;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    text-align: end;
  }
`;
