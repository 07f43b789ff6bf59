import { css } from 'lit';

export const editorStyles = css`
  :host {
    position: relative;
    container-type: inline-size;
  }

  .editor {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template:
      'menu menu' auto 'notices notices' auto
      'map panel' minmax(0, 1fr) / minmax(0, 1fr) auto;
  }

  .menu {
    display: flex;
    flex-wrap: wrap;
    grid-area: menu;
    gap: 0.4em 1em;
    padding: 0.5em 0.6em;
    border-block-end: 1px solid var(--_border);
  }

  .menu > .line {
    flex: 1 1 auto;
    gap: 0.4em;
    min-inline-size: 0;
  }

  .menu > .line:first-child {
    flex: 100 1 30em;
  }

  .menu > .line:last-child {
    flex-wrap: wrap;
  }

  .save .icon {
    display: none;
  }

  .menu .button,
  .status {
    white-space: nowrap;
  }

  .title {
    flex: 1;
    inline-size: 4em;
    font-weight: 650;
    text-overflow: ellipsis;
  }

  .title:not(:hover, :focus, :placeholder-shown) {
    border-color: var(--_border);
  }

  .status {
    flex: 1;
    min-inline-size: 7.5em;
    color: var(--_muted);
    font-size: 0.9em;
    text-align: end;
  }

  .status.unstored {
    color: var(--_danger);
  }

  .notices {
    grid-area: notices;
  }

  .notices .note {
    flex-wrap: wrap;
    align-items: center;
    border-radius: 0;
  }

  .notices .grow {
    min-inline-size: 12em;
  }

  .stage {
    position: relative;
    grid-area: map;
    container-type: size;
    overflow: hidden;
  }

  ods-map {
    position: absolute;
    inset: -1px;
    block-size: auto;
    min-block-size: 0;
  }

  .panel {
    display: grid;
    grid-area: panel;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    inline-size: clamp(21em, 28cqi, 24em);
    border-inline-start: 1px solid var(--_border);
  }

  .layers {
    overflow: auto;
    padding: 0.9em;
  }

  .layers h2 {
    margin: 0;
    font-size: 1.05em;
  }

  .card {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .card .line {
    gap: 0.3em;
    padding: 0.45em 0.35em;
    padding-inline-start: 0.65em;
  }

  .card li.line {
    margin-inline-start: 0.7em;
    padding-inline-start: 0;
    border-block-start: 1px solid var(--_border);
  }

  .card .badge {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.3em;
    margin-inline-end: 0.3em;
  }

  .card .swatch {
    inline-size: 1.1em;
    block-size: 1.1em;
  }

  .card.hidden b,
  .card.hidden .badge {
    color: var(--_muted);
    filter: grayscale(1);
  }

  .card b {
    font-weight: 600;
  }

  .card .edit {
    padding-inline: 0.45em;
  }

  .failed {
    color: var(--_danger);
  }

  .drop {
    position: absolute;
    z-index: 10;
    inset: 0.5em;
    display: grid;
    place-items: center;
    border: 2px dashed var(--_accent);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tint) 88%, transparent);
    font-size: 1.2em;
    pointer-events: none;
  }

  .wide {
    --_dialog-width: 64em;
  }

  .wide > dialog {
    block-size: 46em;
  }

  .wide > dialog > .dialog-body {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
  }

  .medium {
    --_dialog-width: 54em;
  }

  .question {
    --_dialog-width: 30em;
  }

  .printed {
    display: none;
  }

  @container (width < 54em) {
    .menu .spare {
      position: absolute;
      overflow: hidden;
      inline-size: 1px;
      clip-path: inset(50%);
    }
  }

  @container (width < 42em) {
    .editor {
      grid-template:
        'menu' auto 'notices' auto 'map' minmax(0, 1fr)
        'panel' auto / minmax(0, 1fr);
    }

    .editor.edition {
      grid-template-rows: auto auto minmax(0, 4fr) minmax(0, 5fr);
    }

    .panel {
      inline-size: auto;
      border-block-start: 1px solid var(--_border);
      border-inline-start: 0;
    }

    .menu .optional,
    .status {
      position: absolute;
      overflow: hidden;
      inline-size: 1px;
      min-inline-size: 0;
      clip-path: inset(50%);
    }

    .menu > .line:last-child {
      gap: 0.25em;
      justify-content: space-between;
    }

    .menu .button:not(.tool) {
      padding-inline: 0.55em;
    }

    /* It stands in for the status. */
    .save .icon {
      display: block;
    }
  }

  /* They would cover the little map that the panel leaves on a phone. Preview has them. */
  @container (height < 24em) {
    .edition ods-map::part(search),
    .edition ods-map::part(caption) {
      display: none;
    }
  }

  @media print {
    .menu,
    .notices,
    .panel {
      display: none;
    }

    .printed {
      display: block;
      grid-area: menu;
      margin: 0.5em;
    }
  }
`;
