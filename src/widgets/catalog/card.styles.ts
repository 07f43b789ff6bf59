import { css } from 'lit';

export const cardStyles = css`
  :host {
    display: grid;
    container-type: inline-size;
  }

  article {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.7em;
    min-inline-size: 0;
    padding: 1.1em 1.1em 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    overflow-wrap: anywhere;
  }

  article:has(h3 a:hover) {
    border-color: var(--_accent);
    box-shadow: 0 2px 10px #00000014;
  }

  header {
    display: flex;
    gap: 0.75em;
    align-items: center;
  }

  .pictogram {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 2em;
    block-size: 2em;
    border-radius: var(--_radius);
    background: var(--_tint);
    color: var(--_accent);
    font-size: 1.35em;
  }

  .pictogram .icon {
    stroke-width: 1.7;
  }

  h3 {
    margin: 0;
    font-size: 1.12em;
    font-weight: 600;
    line-height: 1.25;
  }

  h3 a {
    color: inherit;
    text-decoration: none;
  }

  /* The whole card is the title's link. */
  h3 a::after {
    position: absolute;
    inset: 0;
    content: '';
  }

  header p {
    margin: 0.15em 0 0;
    color: var(--_muted);
    font-size: 0.87em;
  }

  .description {
    display: -webkit-box;
    overflow: hidden;
    margin: 0;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
  }

  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.15em 0.8em;
    margin: auto 0 0;
    font-size: 0.9em;
  }

  dt {
    color: var(--_muted);
  }

  dd {
    margin: 0;
  }

  .views {
    display: flex;
    flex-wrap: wrap;
    margin: 0.2em -1.1em 0;
    padding: 0.35em 0.6em;
    border-block-start: 1px solid var(--_border);
  }

  .views .button {
    position: relative;
    gap: 0.3em;
    padding: 0.4em 0.55em;
    font-size: 0.87em;
  }

  @container (width < 26em) {
    .views .button {
      flex: auto;
      flex-direction: column;
      gap: 0.1em;
      padding-inline: 0.3em;
    }
  }
`;

export const chipStyles = css`
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .chip {
    position: relative;
    display: flex;
    align-items: center;
    min-block-size: 24px;
    padding: 0 0.7em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--_subtle);
    color: inherit;
    font-size: 0.85em;
    text-decoration: none;
  }

  :is(a, button).chip:hover,
  .chip[aria-pressed='true'] {
    border-color: var(--_accent);
    color: var(--_accent);
    cursor: pointer;
  }
`;
