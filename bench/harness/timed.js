/** Times `work`, then prints the time and the answer that `summarize` makes of its result. */
export async function timed(work, summarize = (result) => result) {
  const start = performance.now();
  const result = await work();
  const ms = performance.now() - start;
  console.log(JSON.stringify({ ms, answer: await summarize(result) }));
}

/** Sums taken in another order differ in their last digits. */
export const rounded = (sum) => Number(sum).toPrecision(9);
