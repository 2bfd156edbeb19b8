// The local page allows this script by its hash, so it is one text in all languages, and takes its words from the body's data.
const tip = Object.assign(document.createElement('div'), { id: 'tip', hidden: true });
document.body.append(tip);

function showTip(event) {
  const text = event.target.dataset?.tip;
  tip.hidden = !text;
  if (text) {
    tip.textContent = text;
    tip.style.left = Math.max(4, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20)) + 'px';
    tip.style.top = Math.max(4, event.clientY - tip.offsetHeight - 10) + 'px';
  }
}
addEventListener('pointermove', showTip);
addEventListener('pointerdown', showTip);
addEventListener('scroll', () => { tip.hidden = true; });
addEventListener('beforeprint', () => document.querySelectorAll('details').forEach(table => { table.open = true; }));
// The local page shows a report in a frame, and must know which one it is in order to save the right document.
addEventListener('pageshow', () => { if (parent !== window && location.protocol === 'http:') parent.postMessage(location.href, location.origin); });

// The page draws a chart's margins and legend around it; a file of its own needs them inside.
function standalone(figure) {
  const plot = figure.querySelector('.plot > svg');
  const place = (node, attributes) => {
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    return node;
  };
  const make = (tag, attributes, text = '') =>
    Object.assign(place(document.createElementNS(plot.namespaceURI, tag), attributes), { textContent: text });
  const keys = [...figure.querySelectorAll('.legend li')];
  const svg = make('svg', { width: 760, height: 440 + 20 * keys.length, 'font-family': 'sans-serif', 'font-size': 12 });
  svg.append(make('rect', { width: '100%', height: '100%', fill: '#fff' }),
    make('text', { x: 16, y: 24, 'font-size': 16 }, figure.querySelector('h3').textContent),
    make('text', { x: 16, y: 52, fill: '#55616e' }, figure.querySelector('.up').textContent),
    make('text', { x: 410, y: 411, fill: '#55616e', 'text-anchor': 'middle' }, figure.querySelector('.across').textContent),
    place(plot.cloneNode(true), { x: 100, y: 64, width: 620, height: 310, overflow: 'visible' }));
  keys.forEach((key, i) => svg.append(place(key.querySelector('svg').cloneNode(true), { x: 70, y: 426 + 20 * i }),
    make('text', { x: 98, y: 436 + 20 * i }, key.textContent)));
  return new XMLSerializer().serializeToString(svg);
}

document.querySelectorAll('figure').forEach(figure => {
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: document.body.dataset.save });
  button.addEventListener('click', () => Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([standalone(figure)], { type: 'image/svg+xml' })),
    download: figure.querySelector('h3').textContent.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-') + '.svg',
  }).click());
  figure.append(button);
});
// The list of many stocks sorts by any column, and is searched as one types.
document.querySelectorAll('.stocks table').forEach(table => {
  const rows = [...table.tBodies[0].rows];
  const label = Object.assign(document.createElement('label'), { textContent: document.body.dataset.find });
  const search = label.appendChild(Object.assign(document.createElement('input'), { type: 'search' }));
  table.parentElement.before(label);
  search.addEventListener('input', () => rows.forEach(row => {
    row.hidden = ![...row.cells].some(cell => cell.textContent.toLowerCase().includes(search.value.trim().toLowerCase()));
  }));
  const heads = [...table.tHead.rows[0].cells];
  heads.forEach((head, column) => {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: head.textContent });
    head.replaceChildren(button);
    button.addEventListener('click', () => {
      const way = head.ariaSort === 'ascending' ? -1 : 1;
      heads.forEach(other => other.removeAttribute('aria-sort'));
      head.ariaSort = way > 0 ? 'ascending' : 'descending';
      const number = row => parseFloat(row.cells[column].dataset.order);
      const text = row => row.cells[column].textContent;
      table.tBodies[0].append(...[...rows].sort((a, b) => Number.isFinite(number(b)) - Number.isFinite(number(a))
        || way * (number(a) - number(b) || text(a).localeCompare(text(b), document.documentElement.lang, { numeric: true }))));
    });
  });
}); 
