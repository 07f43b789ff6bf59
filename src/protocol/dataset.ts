export type FieldType =
  'text' | 'int' | 'double' | 'date' | 'datetime' | 'boolean' | 'geo_point_2d' | 'geo_shape' | 'file';

/** A setting on a field, such as `facet` or `unit`. */
export interface Annotation {
  readonly name: string;
  readonly args?: readonly (string | number)[];
}

export interface Field {
  readonly name: string;
  readonly label: string;
  readonly type: FieldType;
  readonly description?: string | null;
  readonly annotations?: readonly Annotation[];
}

export interface Metas {
  readonly title?: string;
  /** HTML written by the publisher: sanitise it before showing it. */
  readonly description?: string;
  readonly publisher?: string;
  readonly license?: string;
  readonly language?: string;
  readonly modified?: string;
  readonly timezone?: string;
  readonly records_count?: number;
  readonly theme?: string | readonly string[];
  readonly keyword?: string | readonly string[];
  readonly [key: string]: unknown;
}

/** How the publisher wants the dataset shown. */
export interface VisualizationMetas {
  readonly table_fields?: readonly string[];
  readonly table_default_sort_field?: string;
  readonly table_default_sort_direction?: string;
  readonly map_marker_color?: string;
  readonly map_marker_picto?: string;
  readonly map_marker_hidemarkershape?: boolean;
  readonly map_tooltip_disabled?: boolean;
  readonly map_tooltip_title?: string;
  readonly map_tooltip_fields?: readonly string[];
  readonly map_tooltip_html?: string;
  readonly map_tooltip_html_enabled?: boolean;
  readonly map_tooltip_sort_field?: string;
  readonly map_tooltip_sort_direction?: string;
  readonly [key: string]: unknown;
}

export interface ExtraMetas {
  readonly visualization?: VisualizationMetas;
  readonly explore?: Readonly<Record<string, unknown>>;
  readonly asset_content_configuration?: {
    readonly facets?: readonly { readonly field_name: string; readonly facetsort?: string }[];
  };
  readonly [key: string]: unknown;
}

export interface Attachment {
  readonly id: string;
  readonly title: string;
  readonly mimetype: string;
  /** An internal name. Fetch the file by its `id`. */
  readonly url: string;
  readonly description?: string;
}

/** A dataset's description, as the catalog gives it. */
export interface Dataset {
  readonly datasetid: string;
  readonly metas: Metas;
  readonly fields: readonly Field[];
  readonly features?: readonly string[];
  readonly has_records?: boolean;
  readonly data_visible?: boolean;
  readonly attachments?: readonly Attachment[];
  readonly alternative_exports?: readonly Attachment[];
  readonly extra_metas?: ExtraMetas;
  readonly interop_metas?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}
