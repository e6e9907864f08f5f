import { type Cell, SHOPPERS, tableOne, tableTwo } from './paper-tables.ts';

const TOLERANCE = 0.01;

const beside = ({ computed, published }: Cell, decimals = 3) =>
  `${computed.toFixed(decimals)} (${published.toFixed(2)})`;

function print(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  console.log(`\n${title}\n`);
  for (const row of rows) console.log(row.map((text, column) => text.padStart(widths[column])).join('  '));
}

const [one, two] = [tableOne(), tableTwo()];
const columns = [
  'Stock',
  ...SHOPPERS.map(({ valueDecay, monitoringCost }) => `${valueDecay}, ${monitoringCost}`),
];

console.log('Chen and Farias, "Robust Dynamic Pricing with Strategic Customers": computed here (published).');
console.log('One arrival a day for ten days, with exponential values of mean 1.');
print('Table 1. The ladder at its best discount rate β', [
  ['Stock', 'β', 'Revenue', 'Share of bound'],
  ...one.map((row) => [
    String(row.stock),
    beside(row.discountRate),
    beside(row.revenue, 4),
    beside(row.shareOfBound),
  ]),
]);
print(
  "Table 2. A closing auction's virtual surplus over the ladder's revenue, by value decay and monitoring cost",
  [columns, ...two.map(({ stock, cells }) => [String(stock), ...cells.map((cell) => beside(cell))])],
);
print("The same with what the auction's winners would pay, which the paper does not report", [
  columns,
  ...two.map(({ stock, cells }) => [String(stock), ...cells.map(({ takings }) => takings.toFixed(3))]),
]);

const cells = [...one.flatMap((row) => [row.revenue, row.shareOfBound]), ...two.flatMap((row) => row.cells)];
const worst = Math.max(...cells.map(({ computed, published }) => Math.abs(computed - published)));
const agrees = worst <= TOLERANCE;
console.log(
  `\nThe largest difference in ${cells.length} cells is ${worst.toFixed(4)}: ${agrees ? 'within' : 'NOT within'} ${TOLERANCE}.`,
);
console.log('β is not compared, because revenue is nearly flat in it at high stock.');
if (!agrees) process.exitCode = 1;
