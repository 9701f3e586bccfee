import { createElement, StrictMode, type ComponentType } from 'react';
import { createRoot } from 'react-dom/client';

/** Renders a React component into an element, and returns what removes it. */
export function mount(element: HTMLElement, component: unknown, props: object): () => void {
  const root = createRoot(element);
  root.render(createElement(StrictMode, null, createElement(component as ComponentType, props)));
  return () => root.unmount();
}
