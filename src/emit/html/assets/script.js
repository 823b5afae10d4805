// The page reads well without this. It adds the filter, and folds the contents on a phone.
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

contents.addEventListener('click', (event) => {
  if (event.target.closest('a')) fold();
});
narrow.addEventListener('change', fold);
addEventListener('beforeprint', () => {
  for (const details of document.querySelectorAll('main details')) details.open = true;
});
document.documentElement.classList.add('scripted');
fold();
