import { css } from 'lit';

/** For the colour field and the icon field: a button that opens a grid of choices. */
export const pickerStyles = css`
  :host {
    --_dialog-width: 22em;

    min-inline-size: 0;
  }

  /* The place is measured on the screen, so it is not mirrored. */
  dialog {
    right: auto;
    left: clamp(0.5em, var(--_middle) - var(--_dialog-width) / 2, 100% - var(--_dialog-width) - 0.5em);
    margin-inline: 0;
  }

  /* A veil would falsify the colours that are being tried on the map. */
  dialog::backdrop {
    background: none;
  }

  @media (width < 42em) {
    dialog {
      max-block-size: 56dvh;
      margin-block-end: 0.5em;
    }
  }

  .opener {
    justify-content: start;
    inline-size: 100%;
    padding-inline: 0.5em;
    border-color: var(--_control-border);
  }

  .opener .grow {
    overflow: hidden;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  :host([compact]) .opener {
    justify-content: center;
    min-block-size: 2em;
    padding: 0.25em;
  }

  .grid {
    display: grid;
    grid-template-columns: repeat(8, 1fr);
    gap: 0.35em;
    margin-block-start: 0.4em;
  }

  .grid .option {
    display: grid;
    place-items: center;
    aspect-ratio: 1;
    border-radius: var(--_radius);
  }

  .grid .option:has(:checked) {
    box-shadow:
      0 0 0 2px var(--_surface),
      0 0 0 4px var(--_accent);
  }

  .grid .swatch {
    inline-size: 100%;
    block-size: 100%;
    border-radius: inherit;
  }
`;
