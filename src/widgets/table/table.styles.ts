import { css } from 'lit';

export const tableStyles = css`
  :host {
    --_row-height: round(2.4em, 1px);

    block-size: 400px;
    min-inline-size: 0;
  }

  .frame {
    position: relative;
    display: flex;
    flex-direction: column;
    block-size: 100%;
    max-block-size: 4000px;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    isolation: isolate;
  }

  .frame > .state {
    flex: 1;
    overflow: auto;
    justify-content: safe center;
  }

  /* The columns never widen the page's layout: they scroll. */
  .scroller {
    flex: 1;
    overflow: auto;
    overflow-anchor: none;
    contain: inline-size;
    scroll-padding-block-start: var(--_row-height);
  }

  .scroller.bare {
    flex: none;
  }

  table {
    min-inline-size: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  /* The row numbers take none of the spare width. */
  col:first-child {
    inline-size: 1%;
  }

  /* Headings that stuck one by one would leave hairlines between them. */
  thead {
    position: sticky;
    z-index: 1;
    inset-block-start: 0;
    background: var(--_subtle);
  }

  tr {
    block-size: var(--_row-height);
  }

  th,
  td {
    padding: 0 0.75em;
    border-block-end: 1px solid var(--_border);
    text-align: start;
  }

  td.text {
    max-inline-size: 24em;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  /* Units are on the right in Arabic too. */
  td.figure {
    text-align: right;
  }

  thead th {
    padding: 0;
    font-weight: 600;
  }

  th > :is(button, span) {
    display: flex;
    gap: 0.3em;
    align-items: center;
    inline-size: 100%;
    block-size: calc(var(--_row-height) - 1px);
    padding: 0 0.75em;
    border: 0;
    background: none;
  }

  /* The scroller would cut a ring that stood outside. */
  .scroller:focus-visible,
  th > :focus-visible {
    outline-offset: -2px;
  }

  th bdi {
    max-inline-size: 18em;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  th.figure > button {
    direction: rtl;
  }

  th > button,
  tr.record {
    cursor: pointer;
  }

  th .icon {
    color: var(--_control-border);
    font-size: 0.85em;
  }

  thead button:hover,
  th[aria-sort],
  th[aria-sort] .icon {
    color: var(--_accent);
  }

  tbody th {
    padding: 0;
    color: var(--_muted);
    font-weight: normal;
  }

  tbody th > button {
    justify-content: end;
  }

  tr.record:is(:hover, :focus-within) {
    background: var(--_tint);
  }

  tr.awaited td {
    background: linear-gradient(var(--_subtle) 0 0) center / calc(100% - 1.5em) 0.7em no-repeat;
  }

  tr.spacer td {
    padding: 0;
    border: 0;
  }

  .footer {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    align-items: center;
    justify-content: space-between;
    min-block-size: 2.3em;
    padding: 0.2em 0.85em;
    border-block-start: 1px solid var(--_border);
    background: var(--_subtle);
    color: var(--_muted);
    font-size: 0.875em;
  }

  .footer:has(> :only-child:empty) {
    visibility: hidden;
  }

  .footer .limit {
    color: var(--_text);
  }

  .footer > [role='alert'] {
    color: var(--_danger);
  }
`;
