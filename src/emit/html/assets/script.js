// The page reads well without this. It adds the filter and the copy buttons, marks the reader's
// place in the contents, and folds them on a phone.
const contents = document.getElementById('contents');
const filter = document.getElementById('filter');
const noMatch = document.getElementById('no-match');
const narrow = matchMedia('(max-width: 52rem)');

const wordsOf = (text) => text.split(/\s+/).filter(Boolean);

/**
 * Shows the entries that match, with those around them and those inside them, and returns those that
 * match. Each word may match the entry itself or one around it, so `POST /rides` finds a method.
 */
function show(list, words, outerTerms = []) {
  return [...(list?.children ?? [])].flatMap((entry) => {
    const link = entry.firstElementChild;
    const terms = [...outerTerms, ...wordsOf(`${link.textContent} ${entry.dataset.words ?? ''}`)];
    const text = terms.join(' ').toLowerCase();
    const matches = words.every((word) => text.includes(word.toLowerCase()));
    const found = [
      ...(matches ? [{ link, terms }] : []),
      ...show(entry.querySelector('ul'), words, terms),
    ];
    entry.hidden = found.length === 0;
    return found;
  });
}

/** An entry's own name counts most, then whole words, and the right letter case more than the wrong one. */
function scoreOf({ link, terms }, words) {
  const likeness = (a, b) => Number(a === b) + Number(a.toLowerCase() === b.toLowerCase());
  const parts = [...link.childNodes].filter((node) => !node.matches?.('.verb, small'));
  const name = parts
    .map((node) => node.textContent)
    .join('')
    .trim();
  const ofWords = words.map((word) => Math.max(...terms.map((term) => likeness(term, word))));
  return ofWords.reduce((sum, score) => sum + score, 2 * likeness(name, words.join(' ')));
}

function fold() {
  contents.open = !narrow.matches;
}

filter.hidden = false;
filter.addEventListener('input', () => {
  const words = wordsOf(filter.value);
  const found = show(contents.querySelector('ul'), words);
  noMatch.textContent = found.length > 0 || words.length === 0 ? '' : 'Nothing matches.';
});

document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === filter || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  contents.open = true;
  filter.focus();
  filter.select();
});

filter.addEventListener('keydown', (event) => {
  const words = wordsOf(filter.value);
  if (event.key !== 'Enter' || words.length === 0) return;
  const found = show(contents.querySelector('ul'), words);
  const scores = found.map((entry) => scoreOf(entry, words));
  found[scores.indexOf(Math.max(...scores))]?.link.click();
});

const links = new Map(
  [...contents.querySelectorAll('a')].map((link) => [link.getAttribute('href').slice(1), link]),
);
const inView = new Set();
let current;

/** Marks the innermost listed section that crosses a line near the top of the window. */
function markPlace(changes) {
  for (const { target, isIntersecting } of changes)
    inView[isIntersecting ? 'add' : 'delete'](target);
  const sections = [...inView];
  const innermost = sections.find(
    (one) => !sections.some((other) => other !== one && one.contains(other)),
  );
  if (!innermost) return;
  current?.removeAttribute('aria-current');
  current = links.get(innermost.id);
  current.setAttribute('aria-current', 'location');
  // scrollIntoView would also move where the Tab key goes next.
  const panel = contents.parentElement;
  const { top } = current.getBoundingClientRect();
  if (top < 90 || top > panel.clientHeight - 30) panel.scrollTop += top - panel.clientHeight / 2;
}

const watcher = new IntersectionObserver(markPlace, { rootMargin: '-9% 0px -89% 0px' });
for (const id of links.keys()) watcher.observe(document.getElementById(id));

for (const block of navigator.clipboard ? document.querySelectorAll('.curl') : []) {
  const button = Object.assign(document.createElement('button'), { textContent: 'Copy' });
  button.addEventListener('click', async () => {
    const copied = navigator.clipboard.writeText(block.querySelector('pre').textContent);
    button.textContent = await copied.then(
      () => 'Copied',
      () => 'Not copied',
    );
    setTimeout(() => {
      button.textContent = 'Copy';
    }, 1500);
  });
  block.append(button);
}

contents.addEventListener('click', (event) => {
  if (event.target.closest('a')) fold();
});
// A tap beside the open contents closes them, and does nothing else. A key's click has no detail.
let isClosing = false;
document.addEventListener('pointerdown', (event) => {
  isClosing = narrow.matches && contents.open && !event.target.closest('nav');
  if (isClosing) fold();
});
document.addEventListener(
  'click',
  (event) => {
    if (!isClosing || event.detail === 0) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);
narrow.addEventListener('change', fold);
addEventListener('beforeprint', () => {
  const closed = document.querySelectorAll('main details:not([open])');
  const place = { top: scrollY };
  for (const details of closed) details.open = true;
  const restore = () => {
    for (const details of closed) details.open = false;
    scrollTo(place);
  };
  addEventListener('afterprint', restore, { once: true });
});
document.documentElement.classList.add('scripted');
fold();
