// The views, the pages of each, and the page that a link names.

import type { Loader } from "./common/Part";

export interface Page {
  /** The link's `view`. The first page has none. */
  name?: string;
  title: string;
  /** The start of the title, which is all that a narrow screen has room for. */
  brief?: string;
  /** The first page is part of the first load, and has nothing to fetch. */
  load?: Loader;
}

export interface View {
  title: string;
  /** As for a page. */
  brief?: string;
  pages: [Page, ...Page[]];
}

export const VIEWS: [View, ...View[]] = [
  {
    title: "Element",
    pages: [
      { title: "Diagram" },
      { name: "words", title: "Shortest words", load: () => import("./element/WordsPage") },
      { name: "map", title: "Map and dynamics", brief: "Map", load: () => import("./dynamics/MapPage") },
      { name: "class", title: "Conjugacy", load: () => import("./dynamics/ClassPage") },
      { name: "knot", title: "Knot", load: () => import("./element/KnotPage") },
    ],
  },
  {
    title: "Two elements",
    brief: "Two",
    pages: [{ name: "pair", title: "Two elements", load: () => import("./pair/PairView") }],
  },
  {
    title: "Subgroups",
    pages: [
      { name: "subgroup", title: "The core", load: () => import("./subgroups/SubgroupView") },
      { name: "ball", title: "Other generators", load: () => import("./experiments/BallView") },
    ],
  },
  {
    title: "Counting",
    pages: [
      { name: "growth", title: "Elements", load: () => import("./growth/GrowthView") },
      { name: "geodesics", title: "Geodesics", load: () => import("./geodesics/GeodesicsView") },
      { name: "cogrowth", title: "Trivial words", brief: "Trivial", load: () => import("./experiments/CogrowthView") },
      { name: "formula", title: "Formula", load: () => import("./rate/FormulaView") },
      { name: "why", title: "Why (3 + √5)/2", brief: "Why", load: () => import("./rate/Certificate") },
      { name: "analysis", title: "Analyse a series", brief: "Analyse", load: () => import("./rate/Analysis") },
    ],
  },
  {
    title: "Experiments",
    pages: [
      { name: "sample", title: "Random elements", brief: "Random", load: () => import("./random/RandomView") },
      { name: "estimates", title: "Estimates", load: () => import("./random/Estimates") },
      { name: "escape", title: "Walks", load: () => import("./experiments/EscapeView") },
      { name: "sphere", title: "Spheres", load: () => import("./experiments/SphereView") },
      { name: "family", title: "Families", load: () => import("./experiments/FamilyView") },
      { name: "sheet", title: "A sheet of words", brief: "A sheet", load: () => import("./experiments/SheetView") },
    ],
  },
  {
    title: "Learn",
    pages: [
      { name: "learn", title: "What F is", load: () => import("./learn/WhatIsF") },
      { name: "lengths", title: "Length", load: () => import("./learn/LengthLesson") },
      { name: "shortest", title: "Shortest words", load: () => import("./learn/ShortestWordsLesson") },
      { name: "walk", title: "Counting by a walk", load: () => import("./learn/WalkLesson") },
      { name: "counting", title: "Counting by columns", load: () => import("./counting/CountingView") },
    ],
  },
];

/** A name that is no page's gives the Element view. */
export function placeNamed(name: string | undefined): { view: View; page: Page } {
  for (const view of VIEWS) {
    const page = view.pages.find((each) => each.name === name);
    if (page) return { view, page };
  }
  return { view: VIEWS[0], page: VIEWS[0].pages[0] };
}
