import { css } from 'lit';

export const builderStyles = css`
  :host {
    position: relative;
    block-size: min(46em, 92dvh);
    min-block-size: 14em;
  }

  .frame {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .frame.covering {
    position: fixed;
    z-index: 2147483647;
    border-radius: 0;
  }

  .frame > :last-child {
    flex: 1;
    block-size: auto;
    min-block-size: 0;
  }

  ods-map {
    margin: -1px;
  }

  header {
    display: flex;
    gap: 1em;
    align-items: center;
    padding: 0.5em 1em;
  }

  h2 {
    flex: 1;
    margin: 0;
    font-size: 1.15em;
    overflow-wrap: anywhere;
  }

  @media print {
    header .button {
      display: none;
    }
  }
`;
