// Tells a worker that has died from one that has refused a question, and puts either in words.

export class Death extends Error {}

/** Whether the worker is of no more use, as opposed to having refused a question. */
export function isDeath(error: unknown): boolean {
  return error instanceof Death || (error instanceof Error && error.name === "RuntimeError");
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === "RuntimeError" ? `a worker died (${error.message})` : error.message;
}
