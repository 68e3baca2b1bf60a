// Without this script the form stays hidden, and the page shows every statement.
const form = document.getElementById("filters");
const fields = ["q", "paper", "outcome"].map((name) => form.elements[name]);
const rows = [...document.querySelectorAll(".statement")];
const papers = new Set(rows.map((row) => row.dataset.paper));
const exceptions = ["fails", "holds once corrected", "unclear"];

// "Fig. 8" and "Figure 8" become the one word "fig8", and α_c becomes αc.
const plain = (text) =>
  text.normalize("NFKC").toLowerCase().replaceAll("_", "")
    .replace(/\b(fig|eq|sec)(?:ure|uation|tion)?s?\.?\s*([a-z]?)0*(?=\d)/g, "$1$2");
const texts = new Map(rows.map((row) => [row, plain(`${row.closest(".group").dataset.about} ${row.textContent}`)]));

// A paper's key or an outcome means just that. Any other word must begin a word, and 8 is not 80.
function test(word) {
  if (papers.has(word)) return (row) => row.dataset.paper === word;
  if (["holds", "fails", "unclear", "finding"].includes(word)) return (row) => row.dataset.outcome.startsWith(word);
  const literal = word.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  const pattern = new RegExp(`(?<![a-z0-9])${literal}${/\d$/.test(word) ? "(?!\\d)" : ""}`);
  return (row) => pattern.test(texts.get(row));
}

function filter() {
  const [search, paper, outcome] = fields.map((field) => field.value);
  const tests = plain(search).split(/\s+/).filter(Boolean).map(test);
  const outcomes = outcome === "does not simply hold" ? exceptions : [outcome];
  for (const row of rows) {
    const isChosen = (!paper || row.dataset.paper === paper) && (!outcome || outcomes.includes(row.dataset.outcome));
    row.hidden = !(isChosen && tests.every((passes) => passes(row))) && location.hash !== `#${row.id}`;
  }
  for (const group of document.querySelectorAll(".group, .group section")) {
    group.hidden = !group.querySelector(".statement:not([hidden])");
  }
  form.querySelector("output").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
}

function followAddress() {
  const asked = new URLSearchParams(location.search);
  for (const field of fields) field.value = asked.get(field.name) ?? "";
  filter();
}

form.hidden = false;
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => {
  // So that the address of a filtered view can be sent.
  const chosen = fields.filter((field) => field.value).map((field) => [field.name, field.value]);
  history.replaceState(null, "", `?${new URLSearchParams(chosen)}`);
  filter();
  const top = document.getElementById("results");
  if (top.getBoundingClientRect().top < 0) top.scrollIntoView();
});
// After Back, the browser restores the fields by itself, later than this script runs.
for (const name of ["pageshow", "popstate"]) addEventListener(name, () => setTimeout(followAddress));
addEventListener("hashchange", () => {
  followAddress();
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
});
followAddress();
