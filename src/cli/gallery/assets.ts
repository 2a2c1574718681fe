export const STYLE = `
:root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif; }
body { margin: 0; }
[hidden] { display: none; }
header {
  position: sticky; top: 0; z-index: 1;
  display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1.5rem;
  padding: 0.75rem 1rem; background: Canvas; border-bottom: 1px solid #8884;
}
h1 { margin: 0; font-size: 1.2rem; }
input { flex: 0 1 24rem; padding: 0.4rem 0.6rem; font: inherit; }
main {
  display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr));
  gap: 1rem; padding: 1rem;
}
article {
  padding: 0.6rem; border: 1px solid #8884; border-radius: 6px; overflow-wrap: anywhere;
  content-visibility: auto; contain-intrinsic-size: auto 15rem;
}
.preview { display: grid; place-items: center; height: 11rem; background: white; color: #666; }
.preview img { width: 100%; height: 11rem; padding: 0.4rem; box-sizing: border-box; object-fit: contain; }
h2 { margin: 0.5rem 0 0.1rem; font-size: 0.9rem; }
nav a { margin-right: 0.4rem; }
ul { margin: 0.4rem 0 0; padding: 0; list-style: none; font-size: 0.8rem; }
li { margin-top: 0.3rem; padding-left: 0.5rem; border-left: 3px solid #39c; }
li.warning { border-color: #e90; }
li.error { border-color: #d33; }
small { display: block; opacity: 0.75; }
`;

/** A card is shown if its name and warnings hold every word of the filter. */
export const SCRIPT = `
const filter = document.getElementById('filter');
const cards = Array.from(document.querySelectorAll('article'), (element) => {
  const texts = Array.from(element.querySelectorAll('h2, li'), (part) => part.textContent);
  return { element, text: texts.join(' ').toLowerCase() };
});
function applyFilter() {
  const words = filter.value.toLowerCase().split(' ').filter(Boolean);
  for (const { element, text } of cards) {
    element.hidden = !words.every((word) => text.includes(word));
  }
  const shown = cards.filter(({ element }) => !element.hidden).length;
  document.getElementById('shown').value = words.length > 0 ? shown + ' shown' : '';
}
filter.addEventListener('input', applyFilter);
addEventListener('pageshow', applyFilter);
`;
