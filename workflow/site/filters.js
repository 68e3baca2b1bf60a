// Without this script the form stays hidden, and the page shows every statement.
const form = document.getElementById("filters");
const fields = ["q", "paper", "outcome"].map((name) => form.elements[name]);
const rows = [...document.querySelectorAll(".statement")];

function filter() {
  const [search, paper, outcome] = fields.map((field) => field.value);
  const words = search.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const text = row.textContent.toLowerCase();
    const isChosen = ["", row.dataset.paper].includes(paper) && ["", row.dataset.outcome].includes(outcome);
    row.hidden = !(isChosen && words.every((word) => text.includes(word)));
  }
  for (const group of document.querySelectorAll(".group")) {
    group.hidden = !group.querySelector(".statement:not([hidden])");
  }
  form.querySelector("output").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
}

const asked = new URLSearchParams(location.search);
for (const field of fields) field.value = asked.get(field.name) ?? "";
form.hidden = false;
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => {
  filter();
  // So that the address of a filtered view can be sent.
  const chosen = fields.filter((field) => field.value).map((field) => [field.name, field.value]);
  history.replaceState(null, "", `?${new URLSearchParams(chosen)}`);
});
filter();
