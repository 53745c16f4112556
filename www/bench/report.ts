// Prints a measured figure, and whether it meets its target.

export function report(work: string, figure: number, unit: string, most?: number) {
  const goal = most === undefined ? "" : `at most ${most}: ${figure <= most ? "met" : "MISSED"}`;
  console.log(`  ${work.padEnd(46)} ${figure.toFixed(figure < 100 ? 3 : 0).padStart(9)} ${unit.padEnd(6)} ${goal}`);
}
