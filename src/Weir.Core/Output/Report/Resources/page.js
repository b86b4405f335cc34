// @ts-check
"use strict";

/** Sorts a table's rows by one column: by number where the cells have one, and else as text. Cells with no value go last.
 * @param {HTMLTableElement} table
 * @param {HTMLTableCellElement} header */
function sortBy(table, header) {
  const sign = header.ariaSort === "ascending" ? -1 : 1;
  table.querySelectorAll("[aria-sort]").forEach(other => other.removeAttribute("aria-sort"));
  header.ariaSort = sign > 0 ? "ascending" : "descending";
  const rows = [...table.tBodies[0].rows].sort((one, other) => {
    const [first, second] = [one.cells[header.cellIndex], other.cells[header.cellIndex]];
    const [x, y] = [first.dataset.number, second.dataset.number];
    if (x && y) return sign * (Number(x) - Number(y));
    if (x || y) return x ? -1 : 1;
    return sign * (first.textContent ?? "").localeCompare(second.textContent ?? "", document.documentElement.lang, { numeric: true });
  });
  table.tBodies[0].append(...rows);
}

for (const table of /** @type {NodeListOf<HTMLTableElement>} */ (document.querySelectorAll("table.sortable"))) {
  for (const header of /** @type {NodeListOf<HTMLTableCellElement>} */ (table.querySelectorAll("th[scope=col]"))) {
    const button = document.createElement("button");
    button.append(...header.childNodes);
    button.addEventListener("click", () => sortBy(table, header));
    header.append(button);
  }
}

// A link opens the fold that it points to, and printing opens them all. Those in tables stay shut: each analysis prints its own warnings.
function openTarget() {
  document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");
}

addEventListener("hashchange", openTarget);
openTarget();
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll("details")].filter(fold => !fold.open && !fold.closest("table"));
  closed.forEach(fold => { fold.open = true; });
  addEventListener("afterprint", () => closed.forEach(fold => { fold.open = false; }), { once: true });
});
