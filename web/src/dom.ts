type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing that a user typed is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export function graphic(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export const note = (text: string): HTMLElement => element("p", { className: "note" }, text);

const FIRST_PAGE = 12;
const PAGE = 50;

/** Fills a list a page at a time, and returns the button that shows the next. */
export function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  render: (item: Item, i: number) => Node,
): HTMLElement {
  const more = element("button", { type: "button", onclick: () => show(PAGE) });
  const show = (count: number): void => {
    const start = list.children.length;
    list.append(...items.slice(start, start + count).map((item, i) => render(item, start + i)));
    const rest = items.length - list.children.length;
    more.textContent = `Show ${Math.min(PAGE, rest)} more of ${rest}`;
    more.hidden = rest === 0;
  };
  show(FIRST_PAGE);
  return more;
}
