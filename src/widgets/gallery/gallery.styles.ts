import { css } from 'lit';

export const galleryStyles = css`
  :host {
    --_dialog-width: 52em;
  }

  .frame {
    position: relative;
    overflow: auto;
    block-size: 100%;
    outline: none;
  }

  .frame > .state {
    min-block-size: min(20em, 100vh);
    block-size: 100%;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(clamp(8em, 30%, 12em), 1fr));
    gap: 0.5em;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .tile {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35em;
    inline-size: 100%;
    padding: 0.35em;
    border: 0;
    border-radius: calc(var(--_radius) * 1.5);
    outline-offset: -2px;
    background: none;
    text-align: start;
    cursor: pointer;
  }

  .tile:hover {
    background: var(--_tint);
  }

  .tile ods-gallery-photo {
    aspect-ratio: 4 / 3;
    /* A click is lost if what was pressed goes away, as an image that fails does. */
    pointer-events: none;
  }

  .caption {
    display: -webkit-box;
    overflow: hidden;
    font-size: 0.93em;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    overflow-wrap: anywhere;
  }

  .footer {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1em;
    align-items: center;
    justify-content: center;
    padding: 0.75em;
    color: var(--_muted);
    font-size: 0.93em;
  }

  .footer .button {
    color: var(--_text);
  }

  .full {
    block-size: min(26em, 50dvh, 70vw);
    margin-block-end: 1em;
  }
`;
