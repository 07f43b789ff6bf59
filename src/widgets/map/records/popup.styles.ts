import { css } from 'lit';

export const popupStyles = css`
  .leaflet-popup {
    position: absolute;
    margin-bottom: 10px;
    cursor: auto;
    user-select: text;
  }

  .leaflet-popup-tip {
    position: absolute;
    bottom: -6px;
    left: calc(50% - 6px);
    width: 12px;
    height: 12px;
    background: var(--_surface);
    box-shadow: 2px 2px 2px #0000001f;
    rotate: 45deg;
  }

  .popup {
    position: relative;
    display: flex;
    flex-direction: column;
    border-radius: calc(var(--_radius) * 1.5);
    outline: none;
    background: var(--_surface);
    box-shadow: var(--_shadow);
    font-size: 0.9em;
    white-space: normal;
  }

  .popup > .close {
    position: absolute;
    inset: 0.4em 0.4em auto auto;
    background: var(--_surface);
    color: var(--_muted);
  }

  .popup > .close:dir(rtl) {
    inset: 0.4em auto auto 0.4em;
  }

  .record {
    overflow: auto;
    min-block-size: 2.6em;
    padding: 0.7em 0.9em;
    outline-offset: -2px;
    overflow-wrap: anywhere;
    overscroll-behavior: contain;
  }

  .record-title {
    margin: 0 0 0.4em;
    font-size: 1.08em;
    font-weight: 650;
    line-height: 1.25;
  }

  .record > :first-child {
    margin-inline-end: 1.5em;
  }

  .published img {
    max-inline-size: 100%;
  }

  .published > * {
    margin-block: 0.3em;
  }

  .record dl {
    display: grid;
    grid-template-columns: fit-content(45%) 1fr;
    gap: 0.2em 0.9em;
    margin: 0;
  }

  .record dt {
    color: var(--_muted);
  }

  .record dd {
    margin: 0;
  }

  .popup > .pager {
    justify-content: center;
    padding: 0.2em;
    border-block-start: 1px solid var(--_border);
  }
`;
