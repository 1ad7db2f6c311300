// Every σ of a length in one table, to sort and filter. Its counts fill in as they are found.

import { html, nothing } from "lit-html";
import { choiceField, pager, textField, unknownChoice } from "../../parts/controls.js";
import { runLink } from "../../parts/letters.js";
import { answered, status } from "../../parts/status.js";
import { numbered, reachFields } from "./choices.js";
import { HAT, PLAIN } from "./theorems.js";

/**
 * @typedef {import("../../stage.js").Context} Context
 * @typedef {import("../../link.js").Parameter} Parameter
 * @typedef {import("./types.d.ts").Row & {counts: string[]}} Row
 */

const PAGE_ROWS = 75;
/** Shorter words say nothing about σ: there are too few of them. */
const FIRST_LENGTH = 3;

/** @type {Record<string, [label: string, keeps: (row: Row) => boolean]>} */
const FILTERS = {
  all: ["Every σ", () => true],
  class: ["Classes", (row) => row.isClass],
  "not-class": ["Not classes", (row) => !row.isClass],
  bijective: ["Bijective", (row) => row.bijective],
  "not-bijective": ["Not bijective", (row) => !row.bijective],
};

/** What each order compares. @type {Record<string, (row: Row) => string[]>} */
const KEYS = {
  sigma: (row) => [row.sigma],
  hat: (row) => [row.hat],
  class: (row) => [row.isClass ? "0" : "1"],
  bijective: (row) => [row.bijective ? "0" : "1"],
  count: (row) => [...row.counts].reverse(),
};

/** @type {Parameter} */
const SIZE = { name: "size", initial: "3", choices: numbered(2, 3, 4, 5) };
/** @type {Parameter} */
const ONLY = {
  name: "only",
  initial: "all",
  choices: Object.fromEntries(Object.entries(FILTERS).map(([name, [label]]) => [name, label])),
};
/** A minus sign reverses an order. @type {Parameter} */
const ORDER = {
  name: "order",
  initial: "sigma",
  choices: Object.fromEntries(
    Object.keys(KEYS).flatMap((key) => [key, `-${key}`].map((o) => [o, o])),
  ),
};

export const ATLAS_PARAMETERS = [
  SIZE,
  ONLY,
  ORDER,
  { name: "containing", initial: "" },
  { name: "page", initial: "1" },
];

/**
 * The rows that the filter keeps, in order. Those whose counts are still to come go last.
 * @param {Row[]} rows
 * @param {import("../../link.js").State} state
 */
function arranged(rows, { only, order }) {
  const [, keeps] = FILTERS[Object.hasOwn(FILTERS, only) ? only : ONLY.initial];
  const name = order.replace(/^-/, "");
  const keyOf = KEYS[Object.hasOwn(KEYS, name) ? name : ORDER.initial];
  const sign = name === order ? 1 : -1;
  return rows
    .filter(keeps)
    .map((row) => ({ row, key: keyOf(row).map(Number) }))
    .sort(({ key: a }, { key: b }) => {
      const difference = a.map((value, i) => value - b[i]).find(Boolean) ?? 0;
      return b.length - a.length || sign * difference;
    })
    .map(({ row }) => row);
}

/**
 * @param {Context} context
 * @param {string} key
 * @param {unknown} label
 * @param {{across?: number, down?: number}} [span]
 */
function heading({ state, set }, key, label, { across = 1, down = 2 } = {}) {
  const direction = { [key]: "ascending", [`-${key}`]: "descending" };
  const sort = Object.hasOwn(direction, state.order) ? direction[state.order] : nothing;
  const next = state.order === key ? `-${key}` : key;
  return html`<th scope="col" colspan=${across} rowspan=${down} aria-sort=${sort}>
    <button type="button" data-order=${key} @click=${() => set({ order: next })}>${label}</button>
  </th>`;
}

/**
 * @param {Context} context
 * @param {Row} row
 * @param {number[]} lengths
 */
function tableRow(context, { sigma, hat, isClass, words, bijective, counts }, lengths) {
  const machine = { ...PLAIN, machine: "sigma", sigma };
  const [first, second] = words.map((word) => runLink(context, word, machine));
  return html`<tr class=${sigma === context.state.sigma ? "classify-chosen" : nothing}>
    <th scope="row">
      <a class="math" href=${context.href({ ...machine, tab: "machine" })}>${sigma}</a>
    </th>
    <td>${runLink(context, hat, machine)}</td>
    <td>${isClass ? "yes" : html`<span class="classify-no">no</span>`}</td>
    <td>${first}${second ? html`${isClass ? ", " : " inside "}${second}` : nothing}</td>
    <td>${bijective ? "yes" : html`<span class="classify-no">no</span>`}</td>
    ${lengths.map((n) => html`<td class="classify-count">${counts[n - 1] ?? "…"}</td>`)}
  </tr>`;
}

/**
 * @param {Context} context
 * @param {Row[]} rows
 * @param {number} total
 * @param {number} longest the last length that is counted, or 0
 */
function table(context, rows, total, longest) {
  const pages = Math.max(Math.ceil(rows.length / PAGE_ROWS), 1);
  const page = Math.min(Math.max(Number.parseInt(context.state.page, 10) || 1, 1), pages);
  const shown = rows.slice((page - 1) * PAGE_ROWS, page * PAGE_ROWS);
  const all = Array.from({ length: longest }, (_, i) => i + 1);
  const lengths = all.slice(Math.min(FIRST_LENGTH, longest) - 1);
  const counted = { across: lengths.length, down: 1 };
  const paged = { ...context, state: { ...context.state, page: String(page) } };
  return html`
    <p class="muted" role="status" data-testid="rows">
      ${rows.length} of ${total} patterns. Choose a <var>σ</var> to see why, or a heading to sort.
    </p>
    <div class="scroll" tabindex="0" role="group" aria-label="The atlas">
      <table class="classify-atlas">
        <thead>
          <tr>
            ${heading(context, "sigma", html`<var>σ</var>`)} ${heading(context, "hat", HAT)}
            ${heading(context, "class", "Class")}
            <th scope="col" rowspan="2">Basis, or <var>α</var> inside <var>β</var></th>
            ${heading(context, "bijective", "Bijective stack")}
            ${longest > 0 ? heading(context, "count", "Sortable words of length", counted) : nothing}
          </tr>
          <tr>${lengths.map((n) => html`<th scope="col" class="classify-count">${n}</th>`)}</tr>
        </thead>
        <tbody>${shown.map((row) => tableRow(context, row, lengths))}</tbody>
      </table>
    </div>
    ${pager(paged, "page", { more: page < pages })}`;
}

/** @param {Context} context */
export function atlas(context) {
  const { size, over, length, containing } = context.state;
  /** @type {import("../../answers.js").Answer<{total: number, rows: Row[]}>} */
  const listing = context.ask("classify.atlas", { size, over, containing });
  /** @type {import("../../answers.js").Answer<Record<string, string[]>>} */
  const counting = context.ask("classify.counts", { size, over, length });
  const counts = counting.value ?? Object.assign({}, ...counting.found);
  const error = listing.field === "containing" ? listing.error?.message : undefined;
  const longest = counting.error ? 0 : Math.min(Number(length || 6) || 0, 9);
  return html`<section class="card classify-card" aria-labelledby="classify-atlas">
    <h2 id="classify-atlas">Every <var>σ</var>-machine of one size</h2>
    <div class="fields">
      ${choiceField(context, SIZE, html`Length of <var>σ</var>`)}
      ${choiceField(context, ONLY, "Show")}
      ${textField(context, "containing", html`<var>σ</var> contains`, { error })}
      ${reachFields(context, "Count to length")}
    </div>
    ${unknownChoice(context, ONLY)} ${unknownChoice(context, ORDER)}
    <div class="answer">${listing.error && listing.field === counting.field ? nothing : status(counting)}</div>
    ${
      error
        ? nothing
        : answered(listing, ({ total, rows }) => {
            const counted = rows.map((row) => ({ ...row, counts: counts[row.sigma] ?? [] }));
            return table(context, arranged(counted, context.state), total, longest);
          })
    }
  </section>`;
}
