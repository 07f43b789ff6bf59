import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsMediaGallery } from './gallery.js';

define('ods-media-gallery', OdsMediaGallery);

declare global {
  interface HTMLElementTagNameMap {
    'ods-media-gallery': OdsMediaGallery;
  }
}

export { OdsMediaGallery };
