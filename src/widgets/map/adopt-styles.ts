import type { CSSResult } from 'lit';

/** Adds the styles of a part that was loaded on demand to the shadow root that holds a node. */
export function adoptStyles(node: Node, ...styles: CSSResult[]): void {
  const root = node.getRootNode() as ShadowRoot;
  root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...styles.map((style) => style.styleSheet!)])];
}
