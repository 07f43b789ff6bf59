import { css } from 'lit';

export const monthStyles = css`
  .month {
    flex: 1;
    inline-size: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  th {
    block-size: 2.3em;
    background: var(--_subtle);
    color: var(--_muted);
    font-weight: 600;
  }

  td {
    position: relative;
    block-size: calc(4 * (var(--_line) + 1px) + 2px);
    padding: 1px 2px;
    border-block-start: 1px solid var(--_border);
    vertical-align: top;
  }

  td + td {
    border-inline-start: 1px solid var(--_border);
  }

  .outside {
    background: var(--_subtle);
    background-clip: padding-box;
    color: var(--_muted);
  }

  .day {
    display: grid;
    place-items: center;
    min-inline-size: var(--_line);
    block-size: var(--_line);
    padding: 0;
  }

  .number {
    min-inline-size: 22px;
    border-radius: 11px;
    line-height: 22px;
    text-align: center;
  }

  .day:hover {
    background: var(--_tint);
  }

  .day[aria-current='date'] .number {
    background: var(--_accent);
    color: var(--_on-accent);
  }

  td > .bar,
  td > .more {
    position: absolute;
    z-index: 1;
    inset-block-start: calc((var(--lane, 2) + 1) * (var(--_line) + 1px) + 1px);
    inset-inline-start: 2px;
    inline-size: calc(var(--length, 1) * (100% + 1px) - 5px);
    block-size: var(--_line);
  }

  td > .bar {
    color: var(--_text);
  }

  .compact {
    flex: none;
    border-block-end: 1px solid var(--_border);
  }

  .compact td {
    block-size: 3.6em;
    padding: 0;
  }

  .compact .day {
    align-content: start;
    gap: 1px;
    inline-size: 100%;
    block-size: 3.5em;
    padding-block-start: 2px;
    border-radius: 0;
  }

  .compact .chosen {
    background: var(--_tint);
    box-shadow: inset 0 0 0 1px var(--_accent);
  }

  .count {
    padding-inline: 0.4em;
    border-radius: 4px;
    background: color-mix(in srgb, var(--_event) 20%, var(--_surface));
    color: var(--_text);
    font-size: 0.85em;
    font-weight: 600;
  }

  @container (inline-size < 62em) {
    td > .bar .time {
      display: none;
    }
  }
`;

export const hoursStyles = css`
  .heads,
  .columns {
    display: grid;
    grid-template-columns: 56px repeat(var(--days), minmax(0, 1fr));
  }

  .heads {
    position: sticky;
    z-index: 1;
    inset-block-start: 0;
    border-block-end: 1px solid var(--_border);
    background: var(--_subtle);
  }

  .heads .heading {
    grid-row: 1;
    text-align: center;
  }

  .heads .bar {
    margin: 0 2px 2px;
  }

  .all-day,
  .hour {
    padding: 0.2em 0.5em;
    color: var(--_muted);
    font-size: 0.87em;
    text-align: end;
  }

  .all-day {
    grid-area: 2 / 1;
  }

  .hour {
    block-size: 48px;
  }

  .column {
    position: relative;
    border-inline-start: 1px solid var(--_border);
    background: linear-gradient(transparent 47px, var(--_border) 0) 0 0 / 100% 48px;
  }

  .block {
    position: absolute;
    flex-direction: column;
    align-items: start;
    border-block-end: 1px solid var(--_surface);
    border-inline-end: 2px solid transparent;
    line-height: 1.3;
    scroll-margin-block-start: 8em;
  }

  .block bdi {
    flex: 0 1 auto;
    order: -1;
  }

  .block .time {
    white-space: nowrap;
  }
`;
