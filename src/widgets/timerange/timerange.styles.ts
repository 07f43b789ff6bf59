import { css } from 'lit';

export const timerangeStyles = css`
  :host {
    margin-block-end: 0.6em;
  }

  .ends {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 0.6em;
  }

  .end {
    flex: 1 1 auto;
    max-inline-size: 22em;
  }

  label,
  p {
    display: block;
    margin: 0 0 0.15em;
    color: var(--_muted);
    font-size: 0.9em;
  }

  p {
    margin: 0.3em 0 0;
  }

  [role='alert'] {
    color: var(--_danger);
  }

  .inputs {
    display: flex;
    gap: 0.3em;
  }

  .day {
    position: relative;
    display: grid;
    flex: 1;
    align-items: center;
  }

  .input {
    padding-inline: 0.5em;
  }

  .input[aria-invalid='true'] {
    border-color: var(--_danger);
  }

  .input:disabled {
    opacity: 0.55;
  }

  /* A native input takes no format and no placeholder, so the author's lies over it until it is edited. */
  .cover {
    position: absolute;
    inset-inline: 1px 2.1em;
    overflow: hidden;
    padding-inline-start: 0.5em;
    background: var(--_surface);
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }

  .cover.placeholder {
    color: var(--_muted);
  }

  .day:focus-within .cover {
    display: none;
  }
`;
