/** Whether one element stands before another on the page. A widget's handle stands nowhere. */
export function comesBefore(a: object, b: object): boolean {
  const areNodes = typeof Node === 'function' && a instanceof Node && b instanceof Node;
  return areNodes && !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
}
