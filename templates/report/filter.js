// Hides rows by a class that only the screen's style sheet knows, so a print is always whole.
(function () {
  const form = document.getElementById("filter");
  const rows = Array.from(document.querySelectorAll("tr[data-status]"));
  const search = form.querySelector("[type=search]");
  const tally = form.querySelector("output");

  function apply() {
    const shown = Array.from(form.querySelectorAll(":checked"), (box) => box.value);
    const words = search.value.toLowerCase().split(/\s+/);
    let hidden = 0;
    for (const row of rows) {
      const text = row.textContent.toLowerCase();
      const wanted = shown.includes(row.dataset.status) && words.every((word) => text.includes(word));
      hidden += row.classList.toggle("filtered", !wanted);
    }
    for (const part of document.querySelectorAll("table, section section")) {
      part.classList.toggle("filtered", !!part.querySelector("tr.filtered") && !part.querySelector("tbody tr:not(.filtered), figure"));
    }
    tally.value = hidden ? tally.dataset.wording.replace("#", hidden) : "";
  }

  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = !rows.length;
})();
