import { css } from 'lit';

export const portalStyles = css`
  :host {
    --_gutter: max(clamp(0.8em, 3cqi, 2em), (100cqi - var(--ods-portal-width, 92em)) / 2);

    display: grid;
    container-type: inline-size;
  }

  .page {
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
    background: color-mix(in srgb, var(--_subtle) 70%, var(--_surface));
  }

  .masthead {
    display: flex;
    flex-wrap: wrap;
    gap: 0 2em;
    align-items: center;
    justify-content: space-between;
    padding: 0.5em var(--_gutter);
    border-block: 3px solid var(--_accent);
    border-block-end: 1px solid var(--_border);
    background: var(--_surface);
  }

  .home {
    display: flex;
    gap: 0.55em;
    align-items: center;
    min-block-size: 2.2em;
    color: inherit;
    font-size: 1.15em;
    font-weight: 650;
    text-decoration: none;
  }

  .home .icon {
    color: var(--_accent);
    font-size: 1.25em;
  }

  ::slotted([slot='logo']) {
    max-inline-size: 10em;
    block-size: 1.9em;
    object-fit: contain;
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.4em;
  }

  nav a,
  ::slotted([slot='links']) {
    padding-block: 0.45em;
    color: var(--_muted);
    font-weight: 500;
    text-decoration: none;
  }

  nav a:hover,
  ::slotted([slot='links']:hover) {
    text-decoration: underline;
  }

  nav a[aria-current] {
    color: var(--_accent);
  }

  .skip:not(:focus) {
    translate: 0 -200vh;
  }

  .skip {
    position: absolute;
    z-index: 10;
    margin: 0.6em;
  }

  main {
    flex: 1;
    outline: none;
  }

  .full main,
  main:has(> ods-map-builder) {
    position: relative;
  }

  .full main {
    min-block-size: 34em;
  }

  ods-map-builder {
    position: absolute;
    inset: -1px 0 0;
    block-size: auto;
    min-block-size: 0;
  }

  ods-map-builder::part(frame) {
    border-radius: 0;
  }

  .page:not(.bare, .full) main {
    padding: clamp(1em, 2.5cqi, 1.8em) var(--_gutter) 3em;
  }

  main > .state {
    min-block-size: 20em;
  }

  .intro {
    margin-block-end: clamp(0.8em, 2cqi, 1.5em);
  }

  h1 {
    margin: 0;
    color: var(--_text);
    font-size: clamp(1.4em, 4cqi, 1.9em);
    font-weight: 650;
    letter-spacing: -0.015em;
    line-height: 1.2;
  }

  ::slotted([slot='intro']) {
    max-inline-size: 52em;
    margin: 0.4em 0 0;
    color: var(--_muted);
    font-size: 1.05em;
  }

  ::slotted([slot='footer']) {
    margin: 0;
    padding: 1.2em var(--_gutter);
    border-block-start: 1px solid var(--_border);
    background: var(--_surface);
    color: var(--_muted);
  }
`;
