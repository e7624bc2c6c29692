export type Child = Node | string | false | undefined;

const present = (children: Child[]): (Node | string)[] =>
  children.filter((child): child is Node | string => Boolean(child));

/** Every element is made here, and a string only ever becomes a text node. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...present(children));
  return made;
}

export const div = (className: string, ...children: Child[]): HTMLDivElement => element("div", className, ...children);

export const span = (className: string, ...children: Child[]): HTMLSpanElement =>
  element("span", className, ...children);

export const fill = (parent: Element, ...children: Child[]): void => parent.replaceChildren(...present(children));

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

export function titled<Made extends HTMLElement>(made: Made, title: string): Made {
  made.title = title;
  return made;
}
