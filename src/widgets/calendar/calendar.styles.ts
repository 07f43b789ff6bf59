import { css } from 'lit';

export const calendarStyles = css`
  :host {
    --_event: #c32d1c;
    --_line: 24px;

    block-size: 47em;
    container-type: inline-size;
  }

  .frame {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    block-size: 100%;
    outline: none;
  }

  .state,
  .sheet {
    flex: 1;
    min-block-size: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .sheet {
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: hidden auto;
    font-size: 0.87em;
    isolation: isolate;
  }

  .scroller {
    flex: 1;
    overflow: auto;
    min-block-size: 8em;
    outline-offset: -2px;
  }

  p {
    margin: 0;
  }

  .toolbar,
  .footer {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1em;
    align-items: center;
    justify-content: space-between;
  }

  #period {
    flex: 1;
    font-size: 1.2em;
    font-weight: 600;
  }

  .joined {
    display: flex;
  }

  .joined > :not(:first-child) {
    margin-inline-start: -1px;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }

  .joined > :not(:last-child) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  .joined > :focus-visible {
    z-index: 1;
  }

  .joined > [aria-pressed='true'] {
    background: var(--_tint);
    box-shadow: inset 0 -2px var(--_accent);
    color: var(--_accent);
  }

  .footer {
    gap: 0 0.5em;
    justify-content: start;
    min-block-size: 2em;
    color: var(--_muted);
    font-size: 0.9em;
  }

  .when {
    margin-block-end: 0.75em;
    font-weight: 600;
  }

  @container (inline-size < 36em) {
    #period {
      flex-basis: 100%;
      order: -1;
      font-size: 1.1em;
    }

    .toolbar {
      column-gap: 0.25em;
    }

    .joined .button {
      padding-inline: 0.5em;
    }
  }
`;

export const eventStyles = css`
  .event,
  .more,
  .day {
    padding: 0 0.4em;
    border: 0;
    border-radius: 4px;
    outline-offset: -2px;
    background: none;
    text-align: start;
    cursor: pointer;
  }

  .event {
    display: flex;
    gap: 0 0.4em;
    align-items: center;
    overflow: hidden;
    min-block-size: var(--_line);
    border-inline-start: 3px solid var(--_event);
    background: color-mix(in srgb, var(--_event) 14%, var(--_surface)) padding-box;
  }

  .event:hover {
    background-color: color-mix(in srgb, var(--_event) 24%, var(--_surface));
  }

  .event bdi {
    overflow: hidden;
    max-inline-size: 100%;
    text-overflow: ellipsis;
  }

  .time {
    flex: none;
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
  }

  .bar {
    white-space: nowrap;
  }

  .bar bdi,
  .block bdi {
    font-weight: 600;
  }

  .more {
    min-block-size: var(--_line);
    color: var(--_accent);
    white-space: nowrap;
  }

  .more:hover {
    text-decoration: underline;
  }

  .heading {
    padding: 0.5em 0.4em;
    font-weight: 600;
  }

  .heading[aria-current='date'] {
    color: var(--_accent);
    text-decoration: underline 2px;
    text-underline-offset: 0.3em;
  }

  .day-list {
    padding: 0.25em 0.5em 0.5em;
  }

  .day-list + .day-list {
    border-block-start: 1px solid var(--_border);
  }

  .day-list ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    margin: 0.25em 0 0;
    padding: 0;
    list-style: none;
  }

  .line {
    flex-wrap: wrap;
    inline-size: 100%;
    padding-block: 0.35em;
    overflow-wrap: break-word;
  }

  .line .time {
    min-inline-size: min(10.5em, 100%);
    max-inline-size: 100%;
  }

  .none {
    padding-inline: 0.4em;
    color: var(--_muted);
  }

  .abreast {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
  }

  .abreast .day-list {
    padding-inline: 3px;
    border-block-start: 0;
  }

  .abreast .day-list + .day-list {
    border-inline-start: 1px solid var(--_border);
  }

  .abreast .line bdi {
    flex-basis: 100%;
  }
`;
