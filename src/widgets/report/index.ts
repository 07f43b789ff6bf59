import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsReadingReport } from './reading-report.js';

define('ods-reading-report', OdsReadingReport);

declare global {
  interface HTMLElementTagNameMap {
    'ods-reading-report': OdsReadingReport;
  }
}

export { OdsReadingReport };
