// The gallery's elements, each with the reason to look at it.

export interface Example {
  title: string;
  word: string;
  why: string;
}

export const EXAMPLES: Example[] = [
  {
    title: "The first generator",
    word: "x0",
    why: "It has no carets: it only moves a pointer, shifting the line by 1.",
  },
  { title: "The second generator", word: "x1", why: "One caret. With x0 to move it about, it builds every forest." },
  {
    title: "The first relator",
    word: "[x0 x1^-1, x0^-1 x1 x0]",
    why: "Its two entries move different parts of the interval, so they commute. Play it to watch it collapse.",
  },
  {
    title: "The second relator",
    word: "[x0 x1^-1, x0^-2 x1 x0^2]",
    why: "Every relation in F follows from this one and the first.",
  },
  {
    title: "A dead end",
    word: "x0^2 x1 x6 x3^-1 x0^-2",
    why: "All four letters on the right shorten it, so no geodesic goes on from here.",
  },
  {
    title: "Many geodesics",
    word: "x60",
    why: "Its diagram is one caret, yet it has 2⁵⁸ shortest words: geodesics outgrow elements.",
  },
  {
    title: "A long way round",
    word: "[x0 x1^-1, x2^15]^3 x1",
    why: "Over a hundred letters that come to a single one. The timeline shows the three round trips.",
  },
  {
    title: "Order matters",
    word: "x1 x3 x4 x3",
    why: "Its length is 8, but read backwards it is 10. A tool that multiplies the other way gets this wrong.",
  },
];
