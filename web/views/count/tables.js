// Terms as tables, and as the files and links that carry them away.

import { html, nothing } from "lit-html";
import { copyButton } from "../../parts/clipboard.js";
import { download } from "../../parts/download.js";

/** @typedef {import("./types.d.ts").Sequence} Sequence */

const WHOLE_UP_TO = 18;
const FIRST_ROWS = 50;
const LAST_ROWS = 5;
const SEARCHED_TERMS = 12;

/** @param {string} digits */
export const grouped = (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ",");

/** @param {string} digits */
const number = (digits) =>
  digits.length <= WHOLE_UP_TO
    ? grouped(digits)
    : html`${digits.slice(0, 6)}…${digits.slice(-4)} <small>${digits.length} digits</small>`;

/**
 * @typedef {object} Table
 * @property {string} caption
 * @property {string[]} heads all but the first, which is the length
 * @property {(string | undefined)[][]} rows one for each length, from 1
 */

/**
 * A long table leaves out its middle rows until they are asked for, since they are slow to lay out.
 * @param {import("../../stage.js").Context} context
 * @param {Table} table
 */
export function shown({ memory, redraw }, { caption, heads, rows }) {
  const long = rows.length > FIRST_ROWS + 2 * LAST_ROWS;
  const hidden = long && !memory.everyRow ? rows.length - FIRST_ROWS - LAST_ROWS : 0;
  /** @param {number} from @param {number} [to] */
  const between = (from, to) =>
    rows.slice(from, to).map(
      (row, i) => html`<tr>
        <th scope="row">${from + i + 1}</th>
        ${row.map((cell) => html`<td>${cell === undefined ? nothing : number(cell)}</td>`)}
      </tr>`,
    );
  const gap = html`<tr><th scope="row">⋮</th><td colspan=${heads.length}></td></tr>`;
  const toggle = () => {
    memory.everyRow = !memory.everyRow;
    redraw();
  };
  return html`
    <div class="scroll count-table" tabindex="0" role="region" aria-label=${caption}>
      <table data-testid="counts">
        <thead>
          <tr>
            <th scope="col">Length</th>
            ${heads.map((head) => html`<th scope="col">${head}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${between(0, FIRST_ROWS)} ${hidden ? gap : nothing} ${between(FIRST_ROWS + hidden)}
        </tbody>
      </table>
    </div>
    <p class="muted" ?hidden=${!long}>
      <button type="button" class="quiet" @click=${toggle}>
        ${hidden ? `Show the ${hidden} rows left out` : "Show fewer rows"}
      </button>
    </p>`;
}

/**
 * @param {Table} table
 * @param {string} name
 */
export function csvButton({ heads, rows }, name) {
  const save = () => {
    const quoted = ["length", ...heads].map((head) => `"${head.replaceAll('"', '""')}"`);
    const lines = [quoted, ...rows.map((row, i) => [i + 1, ...row])];
    download(`${name}.csv`, lines.map((cells) => `${cells.join(",")}\r\n`).join(""), "text/csv");
  };
  return html`<button type="button" ?disabled=${rows.length === 0} @click=${save}>Save CSV</button>`;
}

/**
 * How a sequence was counted, and how well that is established.
 * @param {Sequence} sequence
 */
export const method = ({ method, standing, remark, detail }) => html`
  <p class="muted">
    <span class="count-standing count-${standing}" data-testid="standing">${remark}</span>
    <strong>Method: ${method}.</strong> ${detail}
  </p>`;

/**
 * A sequence's terms as a comma list, as an OEIS b-file, and as a search of the OEIS.
 * @param {Sequence} sequence
 * @param {string} over
 */
export function takeAway({ name, terms, method, remark }, over) {
  if (terms.length === 0) return nothing;
  const totals = terms.map(({ total }) => total);
  const save = () => {
    const about = `${name}, over ${over}; method: ${method} (${remark})`.replace(/[^ -~]/g, "?");
    const lines = [`# ${about}`, ...totals.map((total, i) => `${i + 1} ${total}`), ""];
    download(
      `b-${name.replace(/\W+/g, " ").trim().replaceAll(" ", "-").slice(0, 60)}.txt`,
      lines.join("\n"),
    );
  };
  const search = `https://oeis.org/search?q=${totals.slice(0, SEARCHED_TERMS).join(",")}`;
  return html`<div class="row" role="group" aria-label="Terms of ${name}">
    ${copyButton("Copy list", () => totals.join(", "))}
    <button type="button" @click=${save}>Save b-file</button>
    <a href=${search} target="_blank" rel="noopener noreferrer">Search the OEIS</a>
  </div>`;
}
