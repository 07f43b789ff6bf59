import { css } from 'lit';

/** Filters in a column beside their results, or above them where there is no room. */
export const browseStyles = css`
  :host {
    container-type: inline-size;
  }

  .browse {
    display: grid;
    grid-template: auto 1fr / 15em minmax(0, 1fr);
    grid-template-areas: 'count search' 'filters results';
    gap: 0.75em 1.5em;
    align-items: start;
  }

  .count {
    grid-area: count;
    align-self: center;
    font-size: 1.15em;
    font-weight: 650;
  }

  .search {
    grid-area: search;
    align-items: start;
  }

  ods-text-search {
    margin: 0;
  }

  .search select {
    inline-size: auto;
    max-inline-size: 40%;
  }

  .unfold {
    display: none;
    grid-area: unfold;
  }

  .filters > .check {
    padding-inline-start: 0.25em;
  }

  .filters {
    grid-area: filters;
  }

  .results {
    position: relative;
    grid-area: results;
  }

  .entry {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1em;
    align-items: center;
    padding-block: 0.75em;
    border-block-start: 1px solid var(--_border);
  }

  .entry > .grow {
    flex-basis: 15em;
  }

  @container (width < 38em) {
    .browse {
      grid-template: 'search search' 'count unfold' 'filters filters' 'results results' / minmax(0, 1fr) auto;
      gap: 0.5em;
    }

    .browse > .unfold {
      display: inline-flex;
    }

    .unfold[aria-expanded='false'] + .filters {
      display: none;
    }
  }
`;
