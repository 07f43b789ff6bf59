import type { Variables } from './variables.js';

/** Where a directive stands in the page. */
export interface Site {
  readonly element: Element;
  /** What stays in the page: the element itself, or the comment that marks the place of a repeated one. */
  readonly node: Element | Comment;
  readonly variables: Variables;
  /** The element's attributes as their author wrote them, by plain name. */
  readonly attributes: ReadonlyMap<string, string>;
}

/** What an attribute, or a tag, of some name does. Attributes that start with `NAME-` are its companions. */
export interface Directive {
  /** What it and the markup inside it assign is not seen outside. It runs before directives that open no scope. */
  readonly opensScope?: boolean;
  /** The markup inside is not for the page to compile. */
  readonly ownsContent?: boolean;
  /** The variables that it gives. If `ng-repeat` or `ng-if` on its element reads one, it runs before them. */
  readonly provides?: (value: string) => readonly string[];
  readonly link: (site: Site, value: string) => void;
}

export type Directives = Readonly<Record<string, Directive>>;

/** Binds an attribute of an `ods-*` element, given by its plain name and as it is spelt. */
type WidgetBinder = (site: Site, name: string, spelling: string) => void;

export const registry = {
  directives: new Map<string, Directive>(),
  bindWidgetAttribute: undefined as WidgetBinder | undefined,
};

export function defineDirectives(directives: Directives): void {
  for (const [name, directive] of Object.entries(directives)) registry.directives.set(name, directive);
}
