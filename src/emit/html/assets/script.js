// The page reads well without this. It adds the filter and the copy buttons, marks the reader's
// place in the contents, and folds them on a phone.
const contents = document.getElementById('contents');
const filter = document.getElementById('filter');
const noMatch = document.getElementById('no-match');
const narrow = matchMedia('(max-width: 52rem)');

/** Shows the entries that match, with those around them and those inside them. */
function show(list, query) {
  let found = false;
  for (const entry of list?.children ?? []) {
    const words = `${entry.firstElementChild.textContent} ${entry.dataset.words ?? ''}`;
    const matches = words.toLowerCase().includes(query);
    const hasMatchInside = show(entry.querySelector('ul'), matches ? '' : query);
    entry.hidden = !matches && !hasMatchInside;
    found ||= !entry.hidden;
  }
  return found;
}

function fold() {
  contents.open = !narrow.matches;
}

filter.hidden = false;
filter.addEventListener('input', () => {
  const query = filter.value.trim().toLowerCase();
  const found = show(contents.querySelector('ul'), query);
  noMatch.textContent = found || !query ? '' : 'Nothing matches.';
});

document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === filter || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  contents.open = true;
  filter.focus();
});

filter.addEventListener('keydown', (event) => {
  const query = filter.value.trim().toLowerCase();
  if (event.key !== 'Enter' || !query) return;
  const shown = [...contents.querySelectorAll('li:not([hidden]) > a')];
  const nameOf = (link) => link.textContent.toLowerCase();
  (
    shown.find((link) => nameOf(link) === query) ??
    shown.find((link) => nameOf(link).includes(query))
  )?.click();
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
narrow.addEventListener('change', fold);
addEventListener('beforeprint', () => {
  for (const details of document.querySelectorAll('main details')) details.open = true;
});
document.documentElement.classList.add('scripted');
fold();
