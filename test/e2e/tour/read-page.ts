/** These run inside the page, and so use nothing from outside themselves. */

/** All that a person could read or have read out, folded away or not. */
export function textsOnPage() {
  const texts = [document.title];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) texts.push(walker.currentNode.textContent!);
  const attributes = [
    'aria-label',
    'aria-description',
    'aria-roledescription',
    'aria-valuetext',
    'title',
    'placeholder',
    'alt',
    'data-suffix',
  ];
  for (const name of attributes) {
    for (const element of document.querySelectorAll(`[${name}]`)) texts.push(element.getAttribute(name)!);
  }
  for (const { type, value } of document.querySelectorAll('input')) if (type === 'text') texts.push(value);
  return [...new Set(texts.map((text) => text.replace(/\s+/g, ' ').trim()))].filter(Boolean);
}

/** Text that is cut short or sticks out of its box, in whatever is in front. */
export function clippedOnPage() {
  const SLACK = 1.5;
  const inFront = [...document.querySelectorAll('[role=dialog], [role=menu]')].at(-1) ?? document.body;
  const pen = document.createElement('canvas').getContext('2d')!;

  function faultOfField(field: HTMLInputElement | HTMLSelectElement, text: string) {
    const { fontWeight, fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(field);
    pen.font = `${fontWeight} ${fontSize} ${fontFamily}`;
    const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    return pen.measureText(text).width > room + SLACK ? 'is cut short in its field' : undefined;
  }

  function faultOfText(node: Node) {
    const range = document.createRange();
    range.selectNodeContents(node);
    const text = range.getBoundingClientRect();
    const halfLine = parseFloat(getComputedStyle(node.parentElement!).fontSize) / 2;
    for (let box = node.parentElement; box; box = box.parentElement) {
      const { display, overflowX, overflowY, position } = getComputedStyle(box);
      if (display === 'inline' || display === 'contents') continue;
      const { left, right, top, bottom } = box.getBoundingClientRect();
      const isTooWide = text.right > right + SLACK || text.left < left - SLACK;
      const hint = node.parentElement!.closest('[title]') ? ', with a tooltip' : '';
      if (isTooWide && overflowX === 'visible') return 'sticks out';
      // The grid of parts is meant to scroll sideways.
      if (isTooWide && overflowX === 'auto')
        return node.parentElement!.closest('[role=grid]') ? undefined : 'needs scrolling sideways';
      if (isTooWide) return `is cut short${hint}`;
      if (['auto', 'scroll'].includes(overflowY) || position === 'fixed') return undefined;
      // A font's own height is more than a tight line's.
      if (text.bottom > bottom + halfLine || text.top < top - halfLine) return `is too tall for its box${hint}`;
      // It may lie over what is around it.
      if (position === 'absolute') return undefined;
    }
    return undefined;
  }

  const faults: string[] = [];
  const note = (text: string, fault?: string) => fault && faults.push(`“${text.replace(/\s+/g, ' ').trim()}” ${fault}`);
  const isShown = (element: Element) => element.checkVisibility() && !element.closest('.visually-hidden, svg, select');
  const walker = document.createTreeWalker(inFront, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.textContent!.trim() && isShown(node.parentElement!)) note(node.textContent!, faultOfText(node));
  }
  for (const field of inFront.querySelectorAll<HTMLInputElement | HTMLSelectElement>('select, input[placeholder]')) {
    const text =
      field instanceof HTMLSelectElement ? field.selectedOptions[0]?.text : !field.value && field.placeholder;
    if (text && field.checkVisibility()) note(text, faultOfField(field, text));
  }
  return faults;
}
