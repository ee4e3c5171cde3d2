/** Writing even the same text would have the browser lay it out again, at each key. */
export function writeText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
